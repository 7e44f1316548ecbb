package org.trackrecord.ingest.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.RememberedHeadings;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.Headings;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Roles;

@Path("/api/headings/{state}")
@Tag(name = "Reports")
public class HeadingsResource {
    private static final List<String> MEANINGS = Stream.concat(
                    Stream.of(Headings.IGNORE, "state", "year", "indicator", "value", "unit", "date", "id", "type"),
                    Labels.all(Figure.class).stream())
            .toList();

    public record StoredHeadings(@Flattened RememberedHeadings remembered, int revision) {}

    public record HeadingsRevision(@JsonUnwrapped LedgerStore.Stamp stamp, List<RememberedHeadings.Heading> headings) {}

    private final LedgerStore store;
    private final WriteAccess access;

    HeadingsResource(LedgerStore store, WriteAccess access) {
        this.store = store;
        this.access = access;
    }

    @GET
    @Operation(
            operationId = "readHeadings",
            summary = "What the headings of a state's own sheets mean. At revision 0 there are none")
    public RestResponse<StoredHeadings> read(String state) {
        Ledger ledger = store.ledger();
        RememberedHeadings remembered = find(ledger, StateInput.parameter(state));
        return Etags.ok(new StoredHeadings(remembered, ledger.revision(remembered)), ledger.revision(remembered));
    }

    @GET
    @Path("history")
    @Operation(
            operationId = "listHeadingsHistory",
            summary = "Every revision of a state's headings, with who wrote it and when")
    public ListPage<HeadingsRevision> history(String state, UriInfo request) {
        return store.history(
                find(store.ledger(), StateInput.parameter(state)),
                request,
                (stamp, entry) -> new HeadingsRevision(stamp, ((RememberedHeadings) entry).headings()));
    }

    @PUT
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "rememberHeadings",
            summary = "Say what the headings of a state's own sheets mean, for all its later imports")
    @RequestBody(ref = "Headings")
    public RestResponse<Receipt> write(String state, @BeanParam Preconditions conditions, InputStream body) {
        String code = StateInput.parameter(state);
        access.mustWriteFor(code);
        JsonBody input = Bodies.checked(body);
        input.faults().check();
        Set<String> keys = new HashSet<>();
        RememberedHeadings given = new RememberedHeadings(
                code,
                input.field("headings").elements().stream()
                        .map(item -> heading(item, keys))
                        .toList());
        input.faults().check();
        return store.file(given.key(), conditions, ledger -> given).response();
    }

    private static RememberedHeadings.Heading heading(JsonBody item, Set<String> keys) {
        RememberedHeadings.Heading heading =
                item.as(RememberedHeadings.Heading.class).orElseThrow();
        String key = Headings.key(heading.text());
        if (key.isEmpty()) {
            item.field("text").fault(Message.of("heading-without-letter").quoting("text", heading.text()));
        } else if (!keys.add(key)) {
            item.field("text").fault(Message.of("heading-twice").quoting("text", heading.text()));
        }
        if (!MEANINGS.contains(heading.meaning())) {
            item.field("meaning")
                    .fault(Message.of("not-one-of")
                            .quoting("text", heading.meaning())
                            .with("known", MEANINGS));
        } else if (heading.unit() != null
                && FigureNames.named(inOurWords(heading)).isEmpty()) {
            item.field("unit").fault(Message.of("unit-of-no-distance").quoting("text", heading.text()));
        }
        return heading;
    }

    static Headings of(Ledger ledger, String state) {
        return new Headings(find(ledger, state).headings().stream()
                .collect(Collectors.toMap(
                        RememberedHeadings.Heading::text, HeadingsResource::inOurWords, (first, second) -> second)));
    }

    private static String inOurWords(RememberedHeadings.Heading heading) {
        return heading.meaning() + (heading.unit() == null ? "" : " (" + heading.unit() + ")");
    }

    private static RememberedHeadings find(Ledger ledger, String state) {
        RememberedHeadings none = new RememberedHeadings(state, List.of());
        return ledger.filed(none)
                .map(filed -> (RememberedHeadings) filed.entry())
                .orElse(none);
    }
}
