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
import org.trackrecord.assessment.secondopinion.SecondOpinion;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Costly;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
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
        List<Result> results = select(assessor, filter, classification);
        long position = assessor.ledger().position();
        ListPage<Result> page = ListPage.of(results, request).withNext("asOf", position);
        return new Results(position, notice, page.items(), page.next());
    }

    @GET
    @Path("assessments/export.csv")
    @Costly
    @Operation(operationId = "exportResultsAsCsv", summary = "The list of results as a CSV table, whole")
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
    @Operation(operationId = "readResult", summary = "One result, with everything needed to redo it by hand")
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
            summary = "A reference set's NRVs and CSTs, computed beside adopted, with their workings")
    public TargetsAt targets(String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        return new TargetsAt(assessor.ledger().position(), assessor.targets(Requested.set(assessor, set)));
    }

    private Response export(Assessor assessor, ResultFilter filter, @Nullable String classification, String format) {
        List<Result> results = select(assessor, filter, classification);
        return Attachment.of(ResultSheet.of(results, assessor.ledger().position(), notice), "assessments", format);
    }

    private static List<Result> select(Assessor assessor, ResultFilter filter, @Nullable String classification) {
        Optional<Classification> onlyClass =
                Params.optionalChoice("classification", classification, Classification.class);
        return assessor.assessments(filter.orBinding(assessor))
                .map(Assessment::result)
                .filter(result -> onlyClass.orElse(result.classification()) == result.classification())
                .toList();
    }
}
