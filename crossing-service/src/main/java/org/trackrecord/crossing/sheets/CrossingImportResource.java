package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.sheets.SheetOverlay.ImportedCrossings;
import org.trackrecord.crossing.workflow.Studies;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Etags;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Roles;

/** Reads sheets of crossings and of options. */
@Path("/api/crossing-imports")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Sheets")
public class CrossingImportResource {
    private final Studies studies;

    CrossingImportResource(Studies studies) {
        this.studies = studies;
    }

    @POST
    @StoresNothing
    @Operation(
            operationId = "importCrossings",
            summary = "Read the crossings of one line from a file, alone or laid over a study. Nothing is stored")
    @RequestBody(ref = "File")
    public RestResponse<ImportedCrossings> crossings(
            @RestQuery @Nullable String line,
            @RestQuery @Nullable String fromKm,
            @RestQuery @Nullable String toKm,
            @RestQuery @Nullable String study,
            @BeanParam Upload upload,
            InputStream body) {
        LineSelection selection = LineSelection.of(line, fromKm, toKm);
        return upload.read(body, file -> {
            List<ObjectNode> crossings = CrossingFile.read(file, selection);
            return over(study, file.notes(), overlay -> overlay.withCrossings(crossings));
        });
    }

    @POST
    @StoresNothing
    @Path("options")
    @Operation(
            operationId = "importOptions",
            summary = "Read options and their costs from a file, alone or laid over a study. Nothing is stored")
    @RequestBody(ref = "File")
    public RestResponse<ImportedCrossings> options(
            @RestQuery @Nullable String study, @BeanParam Upload upload, InputStream body) {
        return upload.read(body, file -> {
            Map<String, List<ObjectNode>> options = OptionFile.read(file);
            return over(study, file.notes(), overlay -> overlay.withOptions(options));
        });
    }

    private RestResponse<ImportedCrossings> over(
            @Nullable String study, ImportNotes notes, Function<SheetOverlay, ImportedCrossings> lay) {
        if (study == null || study.isBlank()) {
            return RestResponse.ok(lay.apply(new SheetOverlay(null, notes)));
        }
        StudyState state = studies.get(study);
        return studies.withContent(
                state,
                state.latest(),
                content -> Etags.ok(lay.apply(new SheetOverlay((ObjectNode) content, notes)), state.revision()));
    }
}
