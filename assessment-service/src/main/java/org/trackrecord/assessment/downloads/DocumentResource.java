package org.trackrecord.assessment.downloads;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Costly;
import org.trackrecord.web.Params;
import org.trackrecord.web.ThisService;
import org.trackrecord.web.pages.Pdf;

@Path("/api")
@Tag(name = "Results")
public class DocumentResource {

    private final AssessorProvider assessors;
    private final CaseStore cases;
    private final @Nullable String notice;

    DocumentResource(AssessorProvider assessors, CaseStore cases, ThisService self) {
        this.cases = cases;
        this.assessors = assessors;
        this.notice = self.notice();
    }

    @GET
    @Path("assessments/{year}/report.pdf")
    @Costly
    @Operation(
            operationId = "downloadAnnualReport",
            summary =
                    "The annual report on live figures, or a state's chapter. With asOf, one release always gives the same file",
            description = """
            Only a draft or an edition has the Agency's commentary and the earlier years' cases.""")
    @APIResponse(description = "The report", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response report(
            String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String state,
            @BeanParam AsOfParams when) {
        DocumentScope scope = scope(year, set, when);
        return StateInput.optionalParameter(state)
                .map(code -> Pdf.download(
                        NationalChapter.pdf(scope, code, cases.all(when)), code + "-" + scope.fileName("pdf")))
                .orElseGet(() -> Pdf.download(AnnualReport.pdf(scope), scope.fileName("pdf")));
    }

    @GET
    @Path("assessments/{year}/report.xlsx")
    @Costly
    @Operation(
            operationId = "downloadAuditWorkbook",
            summary = "The audit workbook: a year's assessment as live formulas over the reported figures")
    @APIResponse(description = "The workbook", content = @Content(mediaType = Attachment.XLSX))
    public Response workbook(String year, @RestQuery @Nullable String set, @BeanParam AsOfParams when)
            throws IOException {
        DocumentScope scope = scope(year, set, when);
        return Attachment.of(AuditWorkbook.of(scope), Attachment.XLSX, scope.fileName("xlsx"));
    }

    @GET
    @Path("targets/{set}/proposal.pdf")
    @Costly
    @Operation(
            operationId = "downloadProposal",
            summary = "A set's computed NRVs and CSTs with their workings, as a proposal to the Commission")
    @APIResponse(description = "The proposal", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response proposal(String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        ReferenceSet proposed = Requested.set(assessor, set);
        return Pdf.download(
                ValuesProposal.pdf(assessor, proposed, notice),
                "proposal-set-%s-position-%d.pdf"
                        .formatted(proposed.id(), assessor.ledger().position()));
    }

    private DocumentScope scope(String year, @Nullable String set, AsOfParams when) {
        int assessed = Params.year(year);
        return DocumentScope.of(assessors.at(when), set, assessed, notice);
    }
}
