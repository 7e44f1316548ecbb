package org.trackrecord.ingest.accidents;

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
import org.trackrecord.ingest.ledger.Confirmation;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.Spreadsheet;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api")
@Tag(name = "Accidents")
public class AccidentImportResource {

    /**
     * @param accidents how many the file holds
     * @param changed how many of them are new, or differ from what is on record
     * @param toConfirm the warnings that keep the file from being stored without {@code expect}
     * @param fingerprint what to send as {@code expect} to make exactly these changes
     */
    public record AccidentImport(
            long position,
            boolean dryRun,
            int accidents,
            int changed,
            List<AccidentChange> changes,
            List<Fault> warnings,
            List<Fault> toConfirm,
            List<ImportNotes.LeftOut> leftOut,
            String fingerprint,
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
    private final Caller caller;
    private final Clock clock;
    private final WriteAccess access;

    AccidentImportResource(LedgerStore store, Caller caller, Clock clock, WriteAccess access) {
        this.store = store;
        this.caller = caller;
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
            description = AccidentResource.DECLARATION)
    @RequestBody(ref = "File")
    public AccidentImport importFile(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        boolean dry = conditions.dryRun();
        AccidentFile reader = new AccidentFile(
                StateInput.optionalParameter(state).orElse(null),
                caller.has(Roles.AGENCY) ? null : access.state().orElse(null),
                clock);
        return upload.read(body, file -> {
            List<Accident> given = reader.read(file);
            access.mustWriteForAll(
                    given.stream().map(Accident::state).distinct().toList());

            var outcome = store.submit("imports", conditions, ledger -> {
                AccidentMerge merge = AccidentMerge.of(given, reader::isUnnamed, ledger);
                merge.check(conditions);
                if (!dry && !merge.changed().isEmpty()) {
                    Confirmation.check(expect, merge.changes(), file.notes());
                }
                return merge.changed().stream()
                        .map(accident -> LedgerStore.change(ledger, new LedgerEvent.AccidentFiled(accident)))
                        .toList();
            });
            List<Accident> stored = outcome.changes().stream()
                    .map(change -> (Accident) change.event().entry())
                    .toList();
            return answer(
                    given.size(), new AccidentMerge(outcome.before(), stored), outcome.position(), file.notes(), dry);
        });
    }

    private static AccidentImport answer(
            int given, AccidentMerge merge, long position, ImportNotes notes, boolean dry) {
        merge.warn(notes);
        List<AccidentChange> changes = merge.changes();
        return new AccidentImport(
                position,
                dry,
                given,
                changes.size(),
                changes,
                notes.warnings(),
                notes.contradictions(),
                notes.leftOut(),
                Confirmation.fingerprint(changes, notes),
                AccidentResource.DECLARATION);
    }
}
