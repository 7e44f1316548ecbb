package org.trackrecord.ingest.accidents;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.Confirmation;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.requests.AccidentInput;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.Spreadsheet;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Params;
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
            Map<Figure, Double> casualties,
            @Nullable Integer replaces) {}

    private final LedgerStore store;
    private final Caller caller;
    private final WriteAccess access;

    AccidentImportResource(LedgerStore store, Caller caller) {
        this.store = store;
        this.caller = caller;
        this.access = new WriteAccess(caller::has, caller::claim);
    }

    @GET
    @Path("templates/accidents.{format}")
    @Operation(
            operationId = "downloadAccidentTemplate",
            summary = "An empty table of accidents to fill in, as csv or xlsx")
    @APIResponse(ref = "Table")
    public Response template(String format) {
        List<String> header = Stream.concat(
                        Stream.of("state", "id", "date"),
                        AccidentInput.CASUALTIES.stream().map(Figure::toString))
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
            @RestQuery @Nullable String dryRun,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        boolean dry = Params.flag("dryRun", dryRun);
        AccidentFile reader = new AccidentFile(
                StateInput.optionalParameter(state).orElse(null),
                caller.has(Roles.AGENCY) ? null : access.state().orElse(null));
        return upload.read(body, file -> {
            List<Accident> given = reader.read(file);
            access.mustWriteForAll(
                    given.stream().map(Accident::state).distinct().toList());
            if (dry) {
                Ledger ledger = store.ledger();
                return answer(given, conditions, ledger, ledger.position(), file.notes(), true);
            }
            var outcome = store.submit("imports", caller.author(), ledger -> {
                List<Accident> changed = changed(given, conditions, ledger);
                if (!changed.isEmpty()) {
                    Confirmation.check(expect, changes(changed, ledger), file.notes());
                }
                return changed.stream()
                        .map(accident -> LedgerStore.change(ledger, new LedgerEvent.AccidentFiled(accident)))
                        .toList();
            });
            return answer(given, conditions, outcome.before(), outcome.position(), file.notes(), false);
        });
    }

    /** An accident on record keeps its description, and a count of 0 is the same as none. */
    private static List<Accident> changed(List<Accident> given, Preconditions conditions, Ledger ledger) {
        List<Accident> changed = new ArrayList<>();
        for (Accident accident : given) {
            Optional<Accident> known = ledger.accident(accident.state(), accident.id());
            if (known.isEmpty()) {
                changed.add(accident);
            } else if (!isSame(accident, known.get())) {
                if (conditions.onlyCreates()) {
                    throw Refusal.stale("If-None-Match forbids changing %s, which is on record. Nothing was stored."
                            .formatted(accident.key()));
                }
                changed.add(new Accident(
                        accident.state(),
                        accident.id(),
                        accident.date(),
                        accident.casualties(),
                        known.get().description()));
            }
        }
        Ledger after = ledger.plus(changed);
        changed.stream().map(Accident::state).distinct().forEach(state -> AccidentResource.checkRoom(state, after));
        return changed;
    }

    private static boolean isSame(Accident one, Accident other) {
        return one.date().equals(other.date())
                && Stream.of(Victims.values())
                        .allMatch(group -> one.killed(group) == other.killed(group)
                                && one.seriouslyInjured(group) == other.seriouslyInjured(group));
    }

    private static List<AccidentChange> changes(List<Accident> changed, Ledger ledger) {
        return changed.stream()
                .map(accident -> new AccidentChange(
                        accident.state(),
                        accident.id(),
                        accident.date(),
                        accident.casualties(),
                        ledger.accident(accident.state(), accident.id())
                                .map(ledger::revision)
                                .orElse(null)))
                .toList();
    }

    private static AccidentImport answer(
            List<Accident> given,
            Preconditions conditions,
            Ledger before,
            long position,
            ImportNotes notes,
            boolean dry) {
        List<Accident> changed = changed(given, conditions, before);
        Map<String, List<Accident>> onRecord = new HashMap<>();
        for (Accident accident : changed) {
            String name = accident.state() + " " + accident.id();
            FilingWarnings.of(accident, before)
                    .forEach(warning ->
                            notes.warn(new Fault(warning.field(), null, null, name + ": " + warning.message())));
            onRecord.computeIfAbsent(accident.state(), before::accidents).stream()
                    .filter(other -> !other.id().equals(accident.id()) && isSame(accident, other))
                    .findFirst()
                    .ifPresent(other -> notes.warn(Fault.inField(
                            "id",
                            "%s has the date and the casualties of %s, which is on record"
                                    .formatted(name, other.id()))));
        }
        List<AccidentChange> changes = changes(changed, before);
        return new AccidentImport(
                position,
                dry,
                given.size(),
                changed.size(),
                changes,
                notes.warnings(),
                notes.contradictions(),
                notes.leftOut(),
                Confirmation.fingerprint(changes, notes),
                AccidentResource.DECLARATION);
    }
}
