package org.trackrecord.ingest.sets;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.view.SubmissionWriter.Outcome;
import org.trackrecord.ingest.ledger.Confirmation;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonInput;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Caller;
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
    private final Caller caller;

    AdoptedValuesResource(LedgerStore store, Caller caller) {
        this.store = store;
        this.caller = caller;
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
            @RestQuery @Nullable String dryRun,
            @RestQuery @Nullable String act,
            @RestQuery @Nullable String actDate,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        boolean dry = Params.flag("dryRun", dryRun);
        Adoption adoption = adoption(act, actDate);
        ReferenceSetResource.find(store.ledger(), id);
        return upload.read(body, file -> {
            AdoptedValues values = AdoptedValues.read(file);
            if (dry) {
                Ledger ledger = store.ledger();
                checkConditions(conditions, ledger, id, values, adoption);
                return receipt(id, values, file.notes(), new Outcome<>(ledger, List.of(), ledger.position()), true);
            }
            var outcome = store.submit(ReferenceSet.keyOf(id), caller.author(), ledger -> {
                checkConditions(conditions, ledger, id, values, adoption);
                Optional<ReferenceSet> changed = changed(ledger, id, values, adoption);
                if (changed.isPresent()) {
                    Confirmation.check(expect, changes(ReferenceSetResource.find(ledger, id), values), file.notes());
                }
                return changed.stream()
                        .map(set -> LedgerStore.change(ledger, new LedgerEvent.ReferenceSetDefined(set)))
                        .toList();
            });
            return receipt(id, values, file.notes(), outcome, false);
        });
    }

    /** Empty if the set has all of it already. */
    private static Optional<ReferenceSet> changed(
            Ledger ledger, String id, AdoptedValues values, @Nullable Adoption adoption) {
        ReferenceSet before = ReferenceSetResource.find(ledger, id);
        return Optional.of(before.adopting(values.nrvs, values.csts, adoption)).filter(after -> !after.equals(before));
    }

    private static void checkConditions(
            Preconditions conditions, Ledger ledger, String id, AdoptedValues values, @Nullable Adoption adoption) {
        if (changed(ledger, id, values, adoption).isPresent()) {
            ReferenceSet before = ReferenceSetResource.find(ledger, id);
            conditions.checkPart(
                    ledger.revision(before),
                    changes(before, values).stream().anyMatch(change -> change.before() != null));
        }
    }

    private static @Nullable Adoption adoption(@Nullable String act, @Nullable String date) {
        if (Params.optional(act).isEmpty() && Params.optional(date).isEmpty()) {
            return null;
        }
        JsonInput input =
                JsonInput.of(Json.MAPPER.createObjectNode().put("act", act).put("actDate", date));
        Optional<Adoption> adoption = ReferenceSetInput.adoption(input.field("act"), input.field("actDate"));
        input.faults().check();
        return adoption.orElseThrow();
    }

    private static RestResponse<ValuesReceipt> receipt(
            String id, AdoptedValues values, ImportNotes notes, Outcome<?, Ledger> outcome, boolean dry) {
        ReferenceSet before = ReferenceSetResource.find(outcome.before(), id);
        List<ValueChange> changes = changes(before, values);
        ReferenceSetResource.notMembers(before, values.nrvs.keySet()).forEach(notes::warn);
        int revision = outcome.before().revision(before) + outcome.changes().size();
        return Etags.ok(
                new ValuesReceipt(
                        revision,
                        outcome.position(),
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

    private static List<ValueChange> changes(ReferenceSet set, AdoptedValues values) {
        List<ValueChange> all = new ArrayList<>();
        values.nrvs.forEach((state, rates) -> rates.forEach((measure, rate) -> all.add(new ValueChange(
                state, measure, set.nrvs().getOrDefault(state, Map.of()).get(measure), rate))));
        values.csts.forEach((measure, rate) ->
                all.add(new ValueChange(null, measure, set.csts().get(measure), rate)));
        return all.stream()
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }
}
