package org.trackrecord.assessment.cases;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/cases")
@Tag(name = "Cases")
public class CaseResource {

    private final CaseStore cases;
    private final Caller caller;
    private final WriteAccess access;

    CaseResource(CaseStore cases, Caller caller, WriteAccess access) {
        this.cases = cases;
        this.caller = caller;
        this.access = access;
    }

    @GET
    @Operation(operationId = "listCases", summary = "List enforcement cases", description = """
            | `status` | Meaning |
            |---|---|
            | `open` | The state has yet to take the actions in `owed` |
            | `answered` | The Commission has the next move |
            | `opinion-requested` | The Agency owes an opinion |
            | `suspended` | The result lacks the figures in `missing`. It takes no statement but the closure |
            | `closed` | The Commission has closed it. It takes no more statements |
            | `withdrawn` | After a correction, the result is no deterioration |

            While the live result is milder than the case, `correction` says who changed it, when, and what they wrote.""")
    public ListPage<CaseFile> list(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String status,
            @BeanParam AsOfParams when,
            UriInfo request) {
        Optional<String> onlyState = StateInput.optionalParameter(state);
        Optional<Integer> onlyYear = Params.optionalYear(year);
        Optional<CaseStatus> onlyStatus = Params.optionalChoice("status", status, CaseStatus.class);
        return ListPage.of(
                cases.files(
                        when,
                        known -> onlyState
                                        .orElse(known.id().state())
                                        .equals(known.id().state())
                                && onlyYear.orElse(known.id().year())
                                        == known.id().year()
                                && onlyStatus.orElse(known.status()) == known.status()),
                request);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "readCase", summary = "Read a case, with its whole history")
    public RestResponse<CaseFile> read(String id, @BeanParam AsOfParams when) {
        return answer(cases.one(id, when), when);
    }

    @PUT
    @Path("{id}/{statement}")
    @RolesAllowed({Roles.AUTHORITY, Roles.COMMISSION, Roles.AGENCY})
    @Operation(operationId = "makeStatement", summary = "Put a statement on a case's file", description = """
            A statement replaces the last of its kind, which stays in the history. A case can have 100.

            | Statement | By | Needs first |
            |---|---|---|
            | `explanation` | The state's authority | |
            | `plan`, or `no-plan` with the reason | The state's authority | A probable deterioration |
            | `opinion-request` | The Commission | An explanation |
            | `opinion` | The Agency | A request |
            | `closure` | The Commission | |""")
    @RequestBody(ref = "Statement")
    public RestResponse<CaseFile> makeStatement(
            String id, String statement, @BeanParam Preconditions conditions, InputStream body) {
        Statement kind = Params.choice("statement", statement, Statement.class);
        CaseId known = cases.one(id, new AsOfParams()).id();
        String role = StatementRules.role(kind);
        if (role.equals(Roles.AUTHORITY)) {
            access.mustSpeakFor(known.state());
        } else if (!caller.has(role)) {
            throw Refusal.forbidden(
                    Message.of("not-your-statement").with("statement", kind).with("role", role));
        }
        JsonBody input = Bodies.checked(body);
        input.faults().check();
        return answer(
                cases.makeStatement(known, kind, input.field("text").text().orElseThrow(), caller.author(), conditions),
                new AsOfParams());
    }

    private RestResponse<CaseFile> answer(Case known, AsOfParams when) {
        CaseFile file = cases.file(known, when);
        return known.suspended() ? Etags.live(file, known.revision()) : Etags.ok(file, known.revision());
    }
}
