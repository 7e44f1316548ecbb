package org.trackrecord.crossing.sheets;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.workflow.Studies;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Params;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Roles;

/** Writes sheets of crossings and of options. */
@Path("/api/crossings")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Sheets")
public class CrossingExportResource {
    private final Studies studies;
    private final WorkloadLimiter workload;

    CrossingExportResource(Studies studies, WorkloadLimiter workload) {
        this.studies = studies;
        this.workload = workload;
    }

    @GET
    @Path("templates/{sheet}.{format}")
    @Operation(
            operationId = "downloadSheetTemplate",
            summary = "An empty table of crossings or of options to fill in, as csv or xlsx")
    @APIResponse(ref = "Table")
    public Response template(String sheet, String format) {
        return Attachment.of(named(sheet).of(Json.MAPPER.createArrayNode()), sheet + "-template", format);
    }

    @GET
    @Path("exports/{sheet}.{format}")
    @Operation(
            operationId = "exportStoredSheet",
            summary = "The crossings or the options of a stored study, as csv or xlsx")
    @APIResponse(ref = "Table")
    public Response stored(String sheet, String format, @RestQuery @Nullable String study) {
        String id = Params.optional(study).orElseThrow(() -> Refusal.badParameter("study", Message.of("required")));
        StudyState state = studies.get(id);
        return studies.withContent(
                state,
                state.latest(),
                content -> Attachment.of(named(sheet).of(content.path("crossings")), id + "-" + sheet, format));
    }

    @POST
    @StoresNothing
    @Path("exports/{sheet}.{format}")
    @Operation(
            operationId = "exportSheet",
            summary = "The crossings or the options of a study, or of an import's answer, as csv or xlsx")
    @RequestBody(ref = "Crossings")
    @APIResponse(ref = "Table")
    public Response export(String sheet, String format, InputStream body) {
        return workload.withStudies(body, 1, study -> {
            StudyLimits.check(study);
            RequestRules.check("PartialStudy", study).faults().check();
            return Attachment.of(named(sheet).of(study.path("crossings")), sheet, format);
        });
    }

    private static StudySheet named(String sheet) {
        return Params.choice("sheet", sheet, StudySheet.class);
    }
}
