package org.trackrecord.crossing.workflow;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.json.Flattened;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** A validator's remarks on single crossings, and the engineer's answers. */
@Path("/api/studies/{id}/remarks")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Studies")
public class RemarkResource {

    /** @param revision the study's */
    public record RemarkReceipt(int revision, @Flattened Remark remark) {}

    private final Studies studies;
    private final Caller caller;

    RemarkResource(Studies studies, Caller caller) {
        this.studies = studies;
        this.caller = caller;
    }

    @GET
    @Operation(
            operationId = "listRemarks",
            summary = "The remarks on a study, oldest first. One without an answer is open")
    public ListPage<Remark> list(String id, UriInfo request) {
        return ListPage.of(studies.get(id).remarks(), request);
    }

    @POST
    @RolesAllowed(Roles.VALIDATOR)
    @Operation(operationId = "makeRemark", summary = "Remark on one crossing of a submitted or returned study")
    @RequestBody(ref = "RemarkRequest")
    public RestResponse<RemarkReceipt> remark(String id, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        JsonBody in = Bodies.checked(body);
        String crossing = in.field("crossing").read(String.class);
        if (!studies.withContent(
                state,
                state.latest(),
                content -> content.path("crossings")
                        .valueStream()
                        .anyMatch(one -> one.path("id").asText().equals(crossing)))) {
            in.field("crossing").fault(Message.of("not-a-crossing").quoting("id", crossing));
        }
        var remarked =
                new StudyEvent.Remarked(caller.id(), crossing, in.field("text").read(String.class));
        StudyState after = studies.write(id, caller.author(), conditions, now -> StudyDecisions.remark(now, remarked));
        return receipt(after, StudyDecisions.stillOpen(after, remarked).orElseThrow());
    }

    @PUT
    @Path("{number}/answer")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "answerRemark", summary = "Answer a remark, or correct the answer")
    @RequestBody(ref = "ReplyRequest")
    public RestResponse<RemarkReceipt> answer(
            String id, String number, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        int which = Objects.requireNonNullElse(Ordinals.optional("number", number), 0);
        var answered = new StudyEvent.RemarkAnswered(
                caller.id(), which, Bodies.checked(body).field("text").read(String.class));
        StudyState after =
                studies.write(state.id(), caller.author(), conditions, now -> StudyDecisions.answer(now, answered));
        return receipt(after, after.remarks().get(which - 1));
    }

    private static RestResponse<RemarkReceipt> receipt(StudyState state, Remark remark) {
        return Etags.ok(new RemarkReceipt(state.revision(), remark), state.revision());
    }
}
