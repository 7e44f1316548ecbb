package org.trackrecord.ingest.sets;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Roles;

@Path("/api/reference-sets")
@Tag(name = "Reference sets")
public class ReferenceSetResource {
    private static final int MAX_SETS = 50;

    public record StoredSet(@JsonUnwrapped ReferenceSet set, int revision) {}

    public record SetRevision(
            int revision, long position, @Flattened Author by, Instant at, ReferenceSet referenceSet) {}

    private final LedgerStore store;
    private final Clock clock;

    ReferenceSetResource(LedgerStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    @GET
    @Operation(operationId = "listReferenceSets", summary = "List the reference sets")
    public ListPage<StoredSet> list(UriInfo request) {
        Ledger ledger = store.ledger();
        return ListPage.of(
                ledger.sets().stream()
                        .map(set -> new StoredSet(set, ledger.revision(set)))
                        .toList(),
                request);
    }

    @GET
    @Path("{id}")
    @Operation(
            operationId = "readReferenceSet",
            summary = "Read a reference set. A built-in one is at revision 0 until it is first written")
    public RestResponse<StoredSet> read(String id) {
        Ledger ledger = store.ledger();
        ReferenceSet set = find(ledger, id);
        return Etags.ok(new StoredSet(set, ledger.revision(set)), ledger.revision(set));
    }

    @GET
    @Path("{id}/history")
    @Operation(
            operationId = "listReferenceSetHistory",
            summary = "Every revision of a reference set, with who wrote it and when")
    public ListPage<SetRevision> history(String id, UriInfo request) {
        return store.history(
                find(store.ledger(), id),
                request,
                (stamp, entry) -> new SetRevision(
                        stamp.revision(), stamp.position(), stamp.by(), stamp.at(), (ReferenceSet) entry));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "defineReferenceSet",
            summary = "Define a reference set, with its adopted and discretionary values",
            description =
                    "There can be 50. 2009 and 2011 are built in. Two binding sets may not judge the same year, so first give the earlier one an `appliesTo`. Only `memberStates` count toward its CSTs. `acts` keeps each act of adoption with its values, and a new `adoption` joins them by itself.")
    @RequestBody(ref = "ReferenceSet")
    public RestResponse<Receipt> write(String id, @BeanParam Preconditions conditions, InputStream body) {
        JsonBody input = Bodies.checked(body);
        // The decision may be taken more than once, and must not list a fault each time.
        ReferenceSetInput.read(Params.id(id), input, Ledger.EMPTY, clock);
        return store.file(ReferenceSet.keyOf(id), conditions, ledger -> {
                    ReferenceSet set = ReferenceSetInput.read(id, input, ledger, clock);
                    check(set, ledger);
                    return set;
                })
                .response();
    }

    private static void check(ReferenceSet set, Ledger before) {
        if (before.set(set.id()).isEmpty() && before.sets().size() >= MAX_SETS) {
            throw Refusal.tooLarge(Message.of("too-many-sets").with("most", MAX_SETS));
        }
        ReferenceSetInput.checkOverlap(set, before);
    }

    static ReferenceSet find(Ledger ledger, String id) {
        return ledger.set(Params.id(id))
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-set").quoting("id", id)));
    }
}
