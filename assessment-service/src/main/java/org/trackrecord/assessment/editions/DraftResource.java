package org.trackrecord.assessment.editions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Commentary;
import org.trackrecord.assessment.cases.Draft;
import org.trackrecord.assessment.queries.Asking;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.pages.Pdf;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/editions/{year}")
@Tag(name = "Editions")
public class DraftResource {
    private final Drafts drafts;
    private final Editions editions;
    private final CaseStore log;
    private final Caller caller;
    private final Clock clock;

    DraftResource(Drafts drafts, Editions editions, CaseStore log, Caller caller, Clock clock) {
        this.drafts = drafts;
        this.editions = editions;
        this.log = log;
        this.caller = caller;
        this.clock = clock;
    }

    @POST
    @Path("drafts")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "issueDraft",
            summary = "Put a year's results to the states, by a query to each",
            description = """
            A draft is no edition, and holds no case. A year can have 20. The next draft or edition withdraws the queries \
            that are still open.""")
    @RequestBody(ref = "DraftRequest")
    public Drafts.Consultation issue(
            String year, @RestQuery @Nullable String set, @BeanParam Preconditions conditions, InputStream body) {
        JsonBody input = Bodies.checked(body);
        Asking.checkDue(input.field("commentsDue"), clock);
        return drafts.issue(
                editions.setToIssue(set, Params.year(year), null),
                Params.year(year),
                input.read(Drafts.DraftRequest.class),
                caller.author(),
                conditions);
    }

    @GET
    @Path("drafts")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    @Operation(
            operationId = "listDrafts",
            summary = "A year's drafts: who has answered, what has changed since, and what is still provisional")
    public ListPage<Drafts.Consultation> list(String year, @RestQuery @Nullable String set, UriInfo request) {
        return ListPage.of(all(year, set).stream().map(drafts::consultation).toList(), request);
    }

    @GET
    @Path("drafts/{number}/report.pdf")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    @Operation(operationId = "downloadDraft", summary = "A draft's report, marked as a draft")
    @APIResponse(description = "The report", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response report(String year, String number, @RestQuery @Nullable String set) {
        Draft draft = all(year, set).stream()
                .filter(each -> number.equals(Integer.toString(each.number())))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-draft").quoting("number", number)));
        return Pdf.download(
                drafts.report(draft),
                "draft-%d-set-%s-number-%d.pdf".formatted(draft.year(), draft.set(), draft.number()));
    }

    @GET
    @Path("commentary")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "readCommentary", summary = "The Agency's commentary for the next draft or edition")
    public RestResponse<Commentary> commentary(String year, @RestQuery @Nullable String set) {
        Commentary commentary =
                log.book().commentary(editions.setToIssue(set, Params.year(year), null), Params.year(year));
        return Etags.ok(commentary, commentary.revision());
    }

    @PUT
    @Path("commentary")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "writeCommentary",
            summary = "Replace the commentary. A text on a result is printed while that is a deterioration")
    @RequestBody(ref = "CommentaryRequest")
    public RestResponse<Commentary> comment(
            String year, @RestQuery @Nullable String set, @BeanParam Preconditions conditions, InputStream body) {
        int assessed = Params.year(year);
        String id = editions.setToIssue(set, assessed, null);
        JsonBody input = Bodies.checked(body);
        input.faults().check();
        String overall = input.field("overall").text().orElse("").strip();
        SortedMap<String, String> results = new TreeMap<>();
        input.field("results")
                .names()
                .forEach(name -> input.field("results")
                        .field(name)
                        .text()
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> results.put(name, text.strip())));
        Commentary stored = log.revise("commentaries", caller.author(), conditions.dryRun(), book -> {
                    Commentary known = book.commentary(id, assessed);
                    if (known.overall().equals(overall) && known.results().equals(results)) {
                        return List.of();
                    }
                    conditions.check(known.revision(), known.revision() > 0);
                    return List.of(new Commentary(id, assessed, known.revision() + 1, overall, results));
                })
                .commentary(id, assessed);
        return Etags.ok(stored, stored.revision());
    }

    private List<Draft> all(String year, @Nullable String set) {
        return drafts.all(editions.setToIssue(set, Params.year(year), null), Params.year(year));
    }
}
