package org.trackrecord.ingest.sets;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.Confirmation;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Contract;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Roles;

@Path("/api/reference-sets/{id}/values")
@Tag(name = "Reference sets")
public class AdoptedValuesResource {
    /**
     * What a table of values does to a set.
     *
     * @param values how many the table gives
     * @param changed how many of them are new to the set, or differ from what it has
     * @param toConfirm the warnings that keep the table from being stored without {@code expect}
     * @param fingerprint what to send as {@code expect} to make exactly these changes
     */
    public record ValuesReceipt(
            int revision,
            long position,
            boolean dryRun,
            int values,
            int changed,
            List<ValueChange> changes,
            List<Fault> warnings,
            List<Fault> toConfirm,
            List<ImportNotes.LeftOut> leftOut,
            String fingerprint) {}

    /** @param state null for a CST */
    public record ValueChange(
            @Nullable String state,
            Measure measure,
            @Nullable Double before,
            double after) {}

    private final LedgerStore store;
    private final Clock clock;

    AdoptedValuesResource(LedgerStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    @POST
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "importAdoptedValues",
            summary = "Merge adopted values into a set, from tables as the Official Journal prints them",
            description =
                    "The tables are pasted text, CSV or a workbook. A value that they do not give stays as it is.")
    @RequestBody(ref = "File")
    public RestResponse<ValuesReceipt> merge(
            String id,
            @RestQuery @Nullable String act,
            @RestQuery @Nullable String actDate,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        boolean dry = conditions.dryRun();
        Adoption adoption = adoption(act, actDate);
        ReferenceSetResource.find(store.ledger(), id);
        return upload.read(body, file -> {
            AdoptedValues values = AdoptedValues.read(file);

            var outcome = store.submit(ReferenceSet.keyOf(id), conditions, ledger -> {
                ValuesMerge merge = ValuesMerge.of(ledger, id, values, adoption);
                if (!merge.changesSet()) {
                    return List.of();
                }
                merge.check(conditions);
                if (!dry) {
                    Confirmation.check(expect, merge.changes(), file.notes());
                }
                return List.of(LedgerStore.change(ledger, new LedgerEvent.ReferenceSetDefined(merge.after())));
            });
            ValuesMerge merge = ValuesMerge.of(outcome.before(), id, values, adoption);
            return receipt(values, merge, outcome.position(), file.notes(), dry);
        });
    }

    private @Nullable Adoption adoption(@Nullable String act, @Nullable String date) {
        if (Params.optional(act).isEmpty() && Params.optional(date).isEmpty()) {
            return null;
        }
        JsonBody input = Contract.schemaAt("/components/schemas/ActParameters")
                .check(Json.MAPPER.createObjectNode().put("act", act).put("actDate", date));
        Optional<LocalDate> day = input.field("actDate").as(LocalDate.class);
        day.flatMap(given -> FigureRules.faultInDate(given, clock)).ifPresent(input.field("actDate")::fault);
        input.faults().check();
        return new Adoption(input.field("act").text().orElseThrow(), day.orElseThrow());
    }

    private static RestResponse<ValuesReceipt> receipt(
            AdoptedValues values, ValuesMerge merge, long position, ImportNotes notes, boolean dry) {
        List<ValueChange> changes = merge.changes();
        FilingWarnings.notMembers(merge.before(), values.nrvs.keySet()).forEach(notes::warn);
        int revision = merge.revision() + (merge.changesSet() && !dry ? 1 : 0);
        return Etags.ok(
                new ValuesReceipt(
                        revision,
                        position,
                        dry,
                        values.count(),
                        changes.size(),
                        changes,
                        notes.warnings(),
                        notes.contradictions(),
                        notes.leftOut(),
                        Confirmation.fingerprint(changes, notes)),
                revision);
    }
}
