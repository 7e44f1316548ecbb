package org.trackrecord.assessment.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Explanation;
import org.trackrecord.assessment.method.ReferenceValues;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.secondopinion.SecondOpinion;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Costly;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.StreamedPage;
import org.trackrecord.web.ThisService;

@Path("/api")
@Tag(name = "Results")
public class AssessmentResource {
    /** The notice is there when the installation has one, such as that its data is a sample. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Results(
            long position,
            @Nullable String notice,
            List<Result> items,
            @Nullable String next) {}

    public record Explained(
            @JsonUnwrapped Result result,
            long position,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String notice,

            Explanation explanation,
            @Nullable SecondOpinion secondOpinion) {}

    public record TargetsAt(long position, @JsonUnwrapped ReferenceValues targets) {}

    private final AssessorProvider assessors;
    private final @Nullable String notice;

    AssessmentResource(AssessorProvider assessors, ThisService self) {
        this.assessors = assessors;
        this.notice = self.notice();
    }

    @GET
    @Path("assessments")
    @Operation(
            operationId = "listResults",
            summary = "List results: those of one reference set, or else the binding ones")
    public Results list(
            @BeanParam ResultFilter filter,
            @RestQuery @Nullable String classification,
            @BeanParam AsOfParams when,
            UriInfo request) {
        Assessor assessor = assessors.at(when);
        long position = assessor.ledger().position();
        ListPage<Result> page = StreamedPage.of(select(assessor, filter, classification), request)
                .map(key -> assessor.result(key).orElseThrow())
                .withNext("asOf", position);
        return new Results(position, notice, page.items(), page.next());
    }

    @GET
    @Path("assessments/export.csv")
    @Costly
    @Operation(
            operationId = "exportResultsAsCsv",
            summary = "The list of results as a CSV table, whole",
            description = """
            Each result is one row in the API's own words, and an empty cell is a null. A second usable measure is in the \
            columns that end in 2.""")
    @APIResponse(content = @Content(mediaType = Attachment.CSV))
    public Response csv(
            @BeanParam ResultFilter filter, @RestQuery @Nullable String classification, @BeanParam AsOfParams when) {
        return export(assessors.at(when), filter, classification, "csv");
    }

    @GET
    @Path("assessments/export.xlsx")
    @Costly
    @Operation(operationId = "exportResultsAsXlsx", summary = "The list of results as a workbook, whole")
    @APIResponse(content = @Content(mediaType = Attachment.XLSX))
    public Response xlsx(
            @BeanParam ResultFilter filter, @RestQuery @Nullable String classification, @BeanParam AsOfParams when) {
        return export(assessors.at(when), filter, classification, "xlsx");
    }

    @GET
    @Path("assessments/{year}/{state}/{category}")
    @Operation(
            operationId = "readResult",
            summary = "One result, with everything needed to redo it by hand",
            description = """
            | In `explanation` | Holds |
            |---|---|
            | `targets` | For each measure the NRV with its base years, the CST with its two parts, and the target |
            | `measures` | Each year's figures with their report, its rate and its weight; the averages; each comparison; and any exclusion with its ceilings |
            | `step3` | The two earlier years, each with the set that judged it |
            | `step4` | Each year's count and train-km, the expected count, the bound and the probabilities on both sides of it |
            | `requests` | The periods that lack an accident, the accidents that are too large, and the missing figures |
            | `readings` | The readings of the Decision that this result relied on |""")
    public Explained read(
            String year, String state, String category, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        Assessment assessment = Requested.assessment(assessor, set, year, state, category);
        return new Explained(
                assessment.result(),
                assessor.ledger().position(),
                notice,
                assessment.explanation(),
                SecondOpinion.of(assessment).orElse(null));
    }

    @GET
    @Path("targets/{set}")
    @Operation(
            operationId = "readTargets",
            summary = "A reference set's NRVs and CSTs, computed beside adopted, with their workings",
            description = """
            `aboveCst` lists the states that need a timetable (article 4(3)).""")
    public TargetsAt targets(String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        return new TargetsAt(assessor.ledger().position(), assessor.targets(Requested.set(assessor, set)));
    }

    private Response export(Assessor assessor, ResultFilter filter, @Nullable String classification, String format) {
        List<Result> results = select(assessor, filter, classification)
                .flatMap(key -> assessor.result(key).stream())
                .toList();
        return Attachment.of(ResultSheet.of(results, assessor.ledger().position(), notice), "assessments", format);
    }

    /** Keys, so that a page works out no result but its own, unless the class is asked for. */
    private static Stream<ResultKey> select(Assessor assessor, ResultFilter filter, @Nullable String classification) {
        Optional<Classification> onlyClass =
                Params.optionalChoice("classification", classification, Classification.class);
        return assessor.keys().stream()
                .filter(filter.orBinding(assessor))
                .filter(key -> onlyClass.isEmpty()
                        || onlyClass.equals(assessor.result(key).map(Result::classification)));
    }
}
