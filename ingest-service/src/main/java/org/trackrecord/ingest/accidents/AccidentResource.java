package org.trackrecord.ingest.accidents;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.input.JsonBody;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.requests.AccidentInput;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.StreamedPage;
import org.trackrecord.web.signin.Roles;

@Path("/api/accidents")
@Tag(name = "Accidents")
public class AccidentResource {

    static final String DECLARATION =
            "Filing an accident declares nothing. To declare that the worst accidents of some years are on record, use /api/accident-declarations.";

    /** The casualty figures stand beside the other fields, as they do in a PUT. */
    public record StoredAccident(
            String state,
            String id,
            int revision,
            LocalDate date,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            AccidentType type,

            @Nullable String description,
            @JsonAnyGetter Map<Figure, Double> casualties) {
        StoredAccident(Accident filed, int revision) {
            this(
                    filed.state(),
                    filed.id(),
                    revision,
                    filed.date(),
                    filed.type(),
                    filed.description(),
                    filed.casualties());
        }
    }

    public record AccidentRevision(
            @JsonUnwrapped LedgerStore.Stamp stamp,
            @Nullable StoredAccident accident) {}

    public record AccidentReceipt(@JsonUnwrapped Receipt receipt, String declaration) {}

    private final LedgerStore store;
    private final Clock clock;
    private final WriteAccess access;

    AccidentResource(LedgerStore store, Clock clock, WriteAccess access) {
        this.store = store;
        this.clock = clock;
        this.access = access;
    }

    @GET
    @Operation(operationId = "listAccidents", summary = "List single accidents")
    public ListPage<StoredAccident> list(
            @RestQuery @Nullable String state, @BeanParam AccidentFilter filter, UriInfo request) {
        Ledger ledger = store.ledger();
        Predicate<Accident> wanted = filter.wanted();
        return StreamedPage.of(
                StateInput.selected(state, ledger)
                        .flatMap(code -> ledger.filed(code, Accident.class))
                        .filter(filed -> !filed.withdrawn() && wanted.test((Accident) filed.entry()))
                        .map(filed -> new StoredAccident((Accident) filed.entry(), filed.revision())),
                request);
    }

    @GET
    @Path("{state}/{id}")
    @Operation(operationId = "readAccident", summary = "Read a single accident")
    public RestResponse<StoredAccident> read(String state, String id) {
        Ledger.Filed filed = store.find(named(state, id));
        return Etags.ok(new StoredAccident((Accident) filed.entry(), filed.revision()), filed.revision());
    }

    @GET
    @Path("{state}/{id}/history")
    @Operation(
            operationId = "listAccidentHistory",
            summary = "Every revision of an accident, with who wrote it and when")
    public ListPage<AccidentRevision> history(String state, String id, UriInfo request) {
        return store.history(
                named(state, id),
                request,
                (stamp, entry) -> new AccidentRevision(
                        stamp, stamp.withdrawn() ? null : new StoredAccident((Accident) entry, stamp.revision())));
    }

    @PUT
    @Path("{state}/{id}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "fileAccident",
            summary = "File a single accident. A casualty figure left out is 0",
            description = DECLARATION + " " + AccidentLimits.IN_WORDS)
    @RequestBody(ref = "Accident")
    public RestResponse<AccidentReceipt> write(
            String state, String id, @BeanParam Preconditions conditions, InputStream body) {
        Accident named = named(state, id);
        access.mustWriteFor(named.state());
        JsonBody input = Bodies.checked(body);
        Accident accident = AccidentInput.read(named.state(), id, input, clock).orElseThrow(input.faults()::refusal);
        input.faults().check();
        Receipt receipt = store.file(accident.key(), conditions, ledger -> {
            AccidentLimits.check(List.of(accident), ledger);
            return accident;
        });
        return Etags.ok(new AccidentReceipt(receipt, DECLARATION), receipt.revision());
    }

    @DELETE
    @Path("{state}/{id}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(operationId = "withdrawAccident", summary = "Withdraw an accident. Its history stays")
    public RestResponse<Receipt> withdraw(String state, String id, @BeanParam Preconditions conditions) {
        Accident named = named(state, id);
        access.mustWriteFor(named.state());
        return store.withdraw(named, conditions).response();
    }

    private static Accident named(String state, String id) {
        return new Accident(StateInput.parameter(state), Params.id(id), LocalDate.EPOCH, Map.of(), null, null);
    }
}
