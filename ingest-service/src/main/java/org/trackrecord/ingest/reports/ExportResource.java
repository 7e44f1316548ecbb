package org.trackrecord.ingest.reports;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Costly;

@Path("/api")
@Tag(name = "Reports")
public class ExportResource {
    private final LedgerStore store;

    ExportResource(LedgerStore store) {
        this.store = store;
    }

    @GET
    @Path("templates/reports.{format}")
    @Operation(operationId = "downloadReportTemplate", summary = "An empty table of reports to fill in, as csv or xlsx")
    @APIResponse(ref = "Table")
    public Response template(String format) {
        return Attachment.of(ReportSheet.template(), "reports-template", format);
    }

    @GET
    @Path("exports/reports.{format}")
    @Costly
    @Operation(operationId = "exportReports", summary = "The reports as csv or xlsx, which imports again unchanged")
    @APIResponse(ref = "Table")
    public Response export(String format, @BeanParam ReportFilter filter) {
        return Attachment.of(ReportSheet.of(filter.select(store.ledger())), "reports", format);
    }
}
