package org.trackrecord.ingest.sets;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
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
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.JsonBody;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.FigureRules;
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
     */
    public record ValuesReceipt(
            @JsonUnwrapped Importer.ImportOutcome outcome,
            int revision,
            int values,
            int changed,
            List<ValueChange> changes) {}

    /** @param state null for a CST */
    public record ValueChange(
            @Nullable String state,
            Measure measure,
            @Nullable Double before,
            double after) {}

    private final LedgerStore store;
    private final Importer importer;
    private final Clock clock;

    AdoptedValuesResource(LedgerStore store, Importer importer, Clock clock) {
        this.store = store;
        this.importer = importer;
        this.clock = clock;
    }

    @POST
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "importAdoptedValues",
            summary = "Merge adopted values into a set, from tables as the Official Journal prints them",
            description = """
The tables are pasted text, CSV or a workbook, with up to 10,000 lines a sheet. They are merged all or nothing, and a value that they do not give stays as it is. These layouts were built from a description, with no copy of the Official Journal at hand.

- A heading has NRV, VNR or VRN, a measure, and a power of ten such as (× 10–9) or (x E-09). Without a readable power it is refused, unless its values are plain rates below 0.001.
- A row has a state's name, its code or both, and a value for each heading. Tabs, semicolons, commas, spaces or line breaks may separate the cells.
- A value is like 111,50 or 1 234,00 or 111.50. n/a leaves the set's value as it is. 1,234 is read like the table's other numbers, or as `decimal` says.
- The CSTs have a heading such as CST value (× 10–6), and rows with CST 1.1 and then its value.
- Titles and footnotes are quoted in `warnings`. Any but the English annex's own must be confirmed with `expect`. A line with a number that belongs to no state is refused.""")
    @RequestBody(ref = "File")
    public RestResponse<ValuesReceipt> merge(
            String id,
            @RestQuery @Nullable String act,
            @RestQuery @Nullable String actDate,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {

        Adoption adoption = adoption(act, actDate);
        ReferenceSetResource.find(store.ledger(), id);
        return upload.read(body, file -> {
            AdoptedValues values = AdoptedValues.read(file);

            return importer.submit(
                    ReferenceSet.keyOf(id),
                    conditions,
                    expect,
                    file.notes(),
                    ledger -> ValuesMerge.of(ledger, id, values, adoption),
                    (merge, outcome) -> {
                        int revision = merge.revision()
                                + (outcome.dryRun() ? 0 : merge.changed().size());
                        return Etags.ok(
                                new ValuesReceipt(
                                        outcome,
                                        revision,
                                        values.count(),
                                        merge.changes().size(),
                                        merge.changes()),
                                revision);
                    });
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
}
