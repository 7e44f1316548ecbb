package org.trackrecord.ingest.accidents;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.requests.DeclarationInput;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Roles;

@Path("/api/accident-declarations")
@Tag(name = "Accidents")
public class DeclarationResource {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})-(\\d{4})");

    public record StoredDeclaration(@Flattened AccidentDeclaration declaration, int revision) {}

    /** A withdrawal has no declaration. */
    public record DeclarationRevision(
            @JsonUnwrapped LedgerStore.Stamp stamp,
            @Nullable AccidentDeclaration declaration) {}

    private final LedgerStore store;
    private final Clock clock;
    private final WriteAccess access;

    DeclarationResource(LedgerStore store, Clock clock, WriteAccess access) {
        this.store = store;
        this.clock = clock;
        this.access = access;
    }

    @GET
    @Operation(
            operationId = "listDeclarations",
            summary = "List the declarations that a state's worst accidents are on record")
    public ListPage<StoredDeclaration> list(@RestQuery @Nullable String state, UriInfo request) {
        Ledger ledger = store.ledger();
        return ListPage.of(
                StateInput.selected(state, ledger)
                        .flatMap(code -> ledger.declarations(code).stream())
                        .map(declared -> new StoredDeclaration(declared, ledger.revision(declared)))
                        .toList(),
                request);
    }

    @GET
    @Path("{state}/{years}")
    @Operation(operationId = "readDeclaration", summary = "Read a declaration")
    public RestResponse<StoredDeclaration> read(String state, String years) {
        Ledger.Filed filed = store.find(named(state, years));
        return Etags.ok(new StoredDeclaration((AccidentDeclaration) filed.entry(), filed.revision()), filed.revision());
    }

    @GET
    @Path("{state}/{years}/history")
    @Operation(
            operationId = "listDeclarationHistory",
            summary = "Every revision of a declaration, with who wrote it and when")
    public ListPage<DeclarationRevision> history(String state, String years, UriInfo request) {
        return store.history(
                named(state, years),
                request,
                (stamp, entry) ->
                        new DeclarationRevision(stamp, stamp.withdrawn() ? null : (AccidentDeclaration) entry));
    }

    @PUT
    @Path("{state}/{years}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "declareAccidents",
            summary = "Declare that, for these years, the worst accident of each category is on record",
            description = "Step 2 then takes no accident of those years to have been worse than that one.")
    @RequestBody(ref = "Declaration")
    public RestResponse<Receipt> write(
            String state, String years, @BeanParam Preconditions conditions, InputStream body) {
        AccidentDeclaration named = named(state, years);
        access.mustWriteFor(named.state());
        JsonBody input = Bodies.checked(body);
        AccidentDeclaration declared = DeclarationInput.read(named.state(), named.from(), named.to(), input, clock);
        input.faults().check();
        return store.file(declared.key(), conditions, ledger -> declared).response();
    }

    @DELETE
    @Path("{state}/{years}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(operationId = "withdrawDeclaration", summary = "Withdraw a declaration. Its history stays")
    public RestResponse<Receipt> withdraw(String state, String years, @BeanParam Preconditions conditions) {
        AccidentDeclaration named = named(state, years);
        access.mustWriteFor(named.state());
        return store.withdraw(named, conditions).response();
    }

    private static AccidentDeclaration named(String state, String years) {
        Matcher span = YEARS.matcher(years);
        if (!span.matches()) {
            throw Refusal.badParameter("years", Message.of("not-a-span").quoting("text", years));
        }
        return new AccidentDeclaration(
                StateInput.parameter(state), Params.year(span.group(1)), Params.year(span.group(2)), null, null);
    }
}
