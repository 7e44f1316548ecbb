package org.trackrecord.crossing.workflow;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.ValidationPrerequisites;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** From a draft to a validated study. */
@Path("/api/studies/{id}")
@Tag(name = "Studies")
public class ValidationResource {

    private final Studies studies;
    private final Caller caller;

    ValidationResource(Studies studies, Caller caller) {
        this.studies = studies;
        this.caller = caller;
    }

    @POST
    @Path("submission")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "submitStudy", summary = "Submit a study for validation")
    public RestResponse<StudyOverview> submit(String id, @BeanParam Preconditions conditions) {
        return studies.answer(studies.write(
                studies.get(id).id(), caller.author(), conditions, now -> StudyDecisions.submit(now, caller.id())));
    }

    @POST
    @Path("return")
    @RolesAllowed(Roles.VALIDATOR)
    @Operation(operationId = "returnStudy", summary = "Return a submitted study to its authors")
    @RequestBody(ref = "ReturnRequest")
    public RestResponse<StudyOverview> returnToAuthors(
            String id, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        String reason = Bodies.checked(body).field("reason").read(String.class);
        var returned = new StudyEvent.Returned(caller.id(), reason);
        return studies.answer(studies.write(
                state.id(), caller.author(), conditions, now -> StudyDecisions.returnToAuthors(now, returned)));
    }

    @POST
    @Path("validation")
    @RolesAllowed(Roles.VALIDATOR)
    @Operation(
            operationId = "validateStudy",
            summary = "Validate one revision of a submitted study. No author of it may")
    @RequestBody(ref = "ValidationRequest")
    public RestResponse<StudyOverview> validate(String id, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        JsonBody in = Bodies.checked(body);
        String comment = in.field("comment").text().orElse(null);
        HistoryEntry read = studies.entry(state, revisionRead(in.field("revision"), conditions.ifMatch(), state));
        return studies.answer(studies.withContent(state, read, content -> {
            Study study = StudyJson.read(content);
            List<Finding> unmet =
                    ValidationPrerequisites.of(TreatedLine.of(study)).beforeValidation();
            String expert = Objects.requireNonNullElse(study.declarations().validatingBody(), "");
            var validated = new StudyEvent.Validated(
                    caller.id(), read.studyRevision(), expert, Guide.METHOD.version(), comment);
            return studies.write(
                    id, caller.author(), conditions, now -> StudyDecisions.validate(now, validated, unmet));
        }));
    }

    /** The revision that the validator read, from the body or else from {@code If-Match}. */
    private static int revisionRead(JsonBody field, @Nullable String ifMatch, StudyState state) {
        Optional<Integer> given = field.integer();
        given.filter(revision -> revision > state.revision())
                .ifPresent(revision -> field.fault(
                        Message.of("too-great").with("most", state.revision()).with("found", revision)));
        String tag = Objects.requireNonNullElse(ifMatch, "").replace("\"", "").strip();
        if (!field.present() && field.faults().count() == 0 && !tag.matches("[1-9]\\d{0,8}")) {
            field.fault(Message.of("revision-read-required"));
        }
        field.faults().check();
        return given.orElseGet(() -> Math.min(state.revision(), Integer.parseInt(tag)));
    }
}
