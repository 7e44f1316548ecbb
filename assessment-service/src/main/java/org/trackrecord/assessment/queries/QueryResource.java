package org.trackrecord.assessment.queries;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.input.JsonBody;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/queries")
@Tag(name = "Queries")
public class QueryResource {
    public record StoredQuery(@Flattened Query query, Query.Status status) {}

    private final Queries queries;
    private final CaseStore log;
    private final AssessorProvider assessors;
    private final Caller caller;
    private final WriteAccess access;
    private final Clock clock;

    QueryResource(
            Queries queries,
            CaseStore log,
            AssessorProvider assessors,
            Caller caller,
            WriteAccess access,
            Clock clock) {
        this.queries = queries;
        this.log = log;
        this.assessors = assessors;
        this.caller = caller;
        this.access = access;
        this.clock = clock;
    }

    @GET
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    @Operation(
            operationId = "listQueries",
            summary = "The Agency's queries, the open ones first. An authority gets its own state's")
    public ListPage<StoredQuery> list(
            @RestQuery @Nullable String state, @RestQuery @Nullable String status, UriInfo request) {
        Optional<String> onlyState = StateInput.optionalParameter(state);
        Optional<Query.Status> onlyStatus = Params.optionalChoice("status", status, Query.Status.class);
        return ListPage.of(
                queries.readable().stream()
                        .filter(query -> onlyState.orElse(query.state()).equals(query.state())
                                && onlyStatus.orElse(query.status()) == query.status())
                        .map(query -> new StoredQuery(query, query.status()))
                        .toList(),
                request);
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    @Operation(operationId = "readQuery", summary = "Read a query, with its answer")
    public RestResponse<StoredQuery> read(String id) {
        return stored(queries.one(log.book(), id));
    }

    @POST
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "askQuery",
            summary = "Ask a state about a figure, a result or its accidents",
            description = "While the same query is open, this gives it and asks nothing more.")
    @RequestBody(ref = "Question")
    public RestResponse<StoredQuery> ask(@BeanParam Preconditions conditions, InputStream body) {
        JsonBody input = Bodies.checked(body);
        String state = StateInput.read(input.field("state")).orElse("");
        Asking.checkDue(input.field("due"), clock);
        Asking.Question question = input.with(Map.of("state", state)).read(Asking.Question.class);
        Query.Step step = step(question.text());
        CaseBook after = log.revise(
                "queries",
                caller.author(),
                conditions.dryRun(),
                book -> Asking.asked(book, question).isPresent()
                        ? List.of()
                        : List.of(Asking.ask(book, question, step)));
        return stored(Asking.asked(after, question).orElseThrow());
    }

    @PUT
    @Path("{id}/answer")
    @RolesAllowed(Roles.AUTHORITY)
    @Operation(operationId = "answerQuery", summary = "Answer a query to your state, or correct the answer")
    @RequestBody(ref = "Statement")
    public RestResponse<StoredQuery> answer(String id, @BeanParam Preconditions conditions, InputStream body) {
        access.mustSpeakFor(queries.one(log.book(), id).state());
        JsonBody input = Bodies.checked(body);
        input.faults().check();
        Query.Step step = step(input.field("text").text().orElseThrow());
        return revise(id, conditions, query -> Asking.answer(query, step, conditions));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "withdrawQuery", summary = "Withdraw a query that has no answer")
    public RestResponse<StoredQuery> withdraw(String id, @BeanParam Preconditions conditions) {
        Query.Step step = step("The Agency withdrew it.");
        return revise(id, conditions, query -> Asking.withdraw(query, step, conditions));
    }

    private RestResponse<StoredQuery> revise(String id, Preconditions conditions, Function<Query, List<Query>> decide) {
        return stored(queries.one(
                log.revise(
                        "queries/" + id,
                        caller.author(),
                        conditions.dryRun(),
                        book -> decide.apply(queries.one(book, id))),
                id));
    }

    private Query.Step step(String text) {
        return new Query.Step(
                text,
                caller.name(),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                assessors.now(null).ledger().position());
    }

    private static RestResponse<StoredQuery> stored(Query query) {
        return Etags.ok(new StoredQuery(query, query.status()), query.revision());
    }
}
