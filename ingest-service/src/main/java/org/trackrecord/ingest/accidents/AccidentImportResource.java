package org.trackrecord.ingest.accidents;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.imports.Sender;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.Spreadsheet;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Roles;

@Path("/api")
@Tag(name = "Accidents")
public class AccidentImportResource {

    /**
     * @param accidents how many the file holds
     * @param changed how many of them are new, or differ from what is on record
     */
    public record AccidentImport(
            @JsonUnwrapped Importer.ImportOutcome outcome,
            int accidents,
            int changed,
            List<AccidentChange> changes,
            String declaration) {}

    /** @param replaces the revision on record, or null for a new accident */
    public record AccidentChange(
            String state,
            String id,
            LocalDate date,
            @Nullable AccidentType type,
            Map<Figure, Double> casualties,
            @Nullable Integer replaces) {}

    private final LedgerStore store;
    private final Importer importer;

    private final Clock clock;
    private final WriteAccess access;

    AccidentImportResource(LedgerStore store, Importer importer, Clock clock, WriteAccess access) {
        this.store = store;
        this.importer = importer;

        this.clock = clock;
        this.access = access;
    }

    @GET
    @Path("templates/accidents.{format}")
    @Operation(
            operationId = "downloadAccidentTemplate",
            summary = "An empty table of accidents to fill in, as csv or xlsx")
    @APIResponse(ref = "Table")
    public Response template(String format) {
        List<String> header = Stream.of(List.of("state", "id", "date"), Figure.CASUALTIES, List.of("type"))
                .flatMap(List::stream)
                .map(Object::toString)
                .toList();
        return Attachment.of(new Spreadsheet("Accidents", header, List.of()), "accidents-template", format);
    }

    @POST
    @Path("accident-imports")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "importAccidents",
            summary = "File the accidents of a table, all or nothing. No free text is stored",
            description = AccidentResource.DECLARATION + " " + AccidentLimits.IN_WORDS)
    @RequestBody(ref = "AccidentFile")
    public AccidentImport importFile(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        Sender sender = Sender.of(state, access, store.ledger());
        AccidentFile reader = new AccidentFile(sender, clock);
        return upload.read(body, file -> {
            List<Accident> given = reader.read(file);
            access.mustWriteForAll(
                    given.stream().map(Accident::state).distinct().toList());
            return importer.submit(
                    "imports",
                    conditions,
                    expect,
                    file.notes(),
                    ledger -> AccidentMerge.of(given, reader::isUnnamed, ledger),
                    (merge, outcome) -> new AccidentImport(
                            outcome,
                            given.size(),
                            merge.changed().size(),
                            merge.changes(),
                            AccidentResource.DECLARATION));
        });
    }
}
