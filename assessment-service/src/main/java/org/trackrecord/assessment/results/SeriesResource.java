package org.trackrecord.assessment.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Observation;
import org.trackrecord.assessment.method.ProvisionalReason;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;
import org.trackrecord.web.ThisService;

/** One state and category over the years, ready for a chart. */
@Path("/api/series/{state}/{category}")
@Tag(name = "Results")
public class SeriesResource {

    public record Series(
            long position,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String notice,

            String state,
            Category category,
            List<SeriesYear> items) {}

    /** @param year that of the assessment */
    public record SeriesYear(
            int year,
            String set,
            Classification classification,
            List<ProvisionalReason> provisional,
            List<SeriesPoint> measures) {

        static SeriesYear of(Assessment assessment) {
            Result result = assessment.result();
            return new SeriesYear(
                    result.year(),
                    result.set(),
                    result.classification(),
                    result.provisional(),
                    assessment.workings().stream().map(SeriesPoint::of).toList());
        }
    }

    /**
     * A number is null while a figure behind it is missing. The others are given all the same, unlike in a result.
     *
     * @param rateYear the latest year of the window, which the rate is of
     */
    public record SeriesPoint(
            Measure measure,
            int rateYear,
            @Nullable Double rate,
            @Nullable Double mwa,
            @Nullable Double target,
            Target.@Nullable Kind targetKind) {

        static SeriesPoint of(MeasureWorking working) {
            Observation latest = working.window().latest();
            Target target = working.target();
            return new SeriesPoint(
                    working.measure(),
                    latest.year(),
                    latest.rate(),
                    working.window().weightedAverage(),
                    target == null ? null : target.value(),
                    target == null ? null : target.kind());
        }
    }

    private final AssessorProvider assessors;
    private final @Nullable String notice;

    SeriesResource(AssessorProvider assessors, ThisService self) {
        this.assessors = assessors;
        this.notice = self.notice();
    }

    @GET
    @Operation(
            operationId = "readSeries",
            summary = "Each year's rate, MWA, target and class: under one reference set, or else the binding ones")
    public Series read(String state, String category, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        ResultFilter filter = new ResultFilter();
        filter.state = StateInput.parameter(state);
        filter.category = category;
        filter.set = set;
        Category risk = Params.choice("category", category, Category.class);
        Assessor assessor = assessors.at(when);
        List<SeriesYear> years = assessor.assessments(filter.orBinding(assessor))
                .map(SeriesYear::of)
                .sorted(Comparator.comparingInt(SeriesYear::year))
                .toList();
        return new Series(assessor.ledger().position(), notice, filter.state, risk, years);
    }
}
