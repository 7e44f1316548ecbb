package org.trackrecord.crossing.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.changes.Change;
import org.trackrecord.crossing.changes.Comparison;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.history.StudySummary;
import org.trackrecord.crossing.history.Validation;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** Writes and reads studies, as they are and as they were. */
@Path("/api/studies")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Studies")
public class StudyResource {
    /** Leaves room in an event for its envelope. */
    private static final int MAX_STORED_BYTES = Log.MAX_EVENT_BYTES - SizeLimits.MEGABYTE;

    public record StoredStudy(
            @Flattened StudyOverview.Latest latest,
            @Nullable String returnedBecause,
            @Nullable Integer returnedRevision,
            @Nullable Validation validation,
            @Nullable LocalDate openedOn,
            @Nullable Boolean compliantAsObserved,
            @Schema(ref = "Study") JsonNode study,
            Evaluation evaluation) {}

    public record PastStudy(
            String id,
            int revision,
            StudyStatus status,
            @Flattened Author by,
            Instant at,
            @Schema(ref = "Study") JsonNode study,
            Evaluation evaluation) {}

    private final Studies studies;
    private final WorkloadLimiter workload;
    private final Caller caller;

    StudyResource(Studies studies, WorkloadLimiter workload, Caller caller) {
        this.studies = studies;
        this.workload = workload;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listStudies", summary = "List studies")
    public ListPage<StudyOverview> list(@RestQuery @Nullable String status, UriInfo request) {
        Optional<StudyStatus> only = Params.optionalChoice("status", status, StudyStatus.class);
        List<StudyState> wanted = studies.all().stream()
                .filter(state -> only.orElse(state.status()) == state.status())
                .toList();
        return ListPage.of(wanted, request).map(studies::overview);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "readStudy", summary = "Read a study, with its evaluation", description = """
                    `returnedBecause` stays until the next submission, and `returnedRevision` until the next \
                    validation. A study that was validated under earlier rules stays validated.""")
    public RestResponse<StoredStudy> read(String id) {
        StudyState state = studies.get(id);
        return studies.withContent(state, state.latest(), content -> answer(state, content, evaluate(content)));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "writeStudy",
            summary = "Write a study. An edit makes it a draft again",
            description = InstallationLimits.IN_WORDS)
    @RequestBody(ref = "Study")
    public RestResponse<StoredStudy> write(String id, @BeanParam Preconditions conditions, InputStream body) {
        String validId = Params.id(id);
        return workload.withStudy(body, study -> {
            JsonNode content = StudyJson.write(study);
            StudyEvent.Revised edit = new StudyEvent.Revised(caller.id(), StudySummary.of(study, content), content);
            if (edit.summary().bytes() > MAX_STORED_BYTES) {
                throw Bodies.tooLarge(StudyLimits.MAX_MEGABYTES);
            }
            Evaluation evaluation = Evaluation.of(study);
            StudyState written =
                    studies.write(validId, caller.author(), conditions, now -> StudyDecisions.revise(now, edit));
            return answer(written, content, evaluation);
        });
    }

    @GET
    @Path("{id}/history")
    @Operation(
            operationId = "listStudyHistory",
            summary = "Every revision of a study, oldest first, with who wrote it and when")
    public ListPage<HistoryEntry> history(String id, UriInfo request) {
        StudyState state = studies.get(id);
        return ListPage.of(state.revision(), (from, to) -> studies.history(state, from + 1, to), request);
    }

    @GET
    @Path("{id}/history/{revision}")
    @Operation(operationId = "readPastStudy", summary = "A study as it stood at a revision, with its evaluation")
    public PastStudy past(String id, String revision) {
        StudyState state = studies.get(id);
        HistoryEntry entry = entry(state, "revision", revision);
        return studies.withContent(
                state,
                entry,
                content -> new PastStudy(
                        id, entry.revision(), entry.status(), entry.by(), entry.at(), content, evaluate(content)));
    }

    @GET
    @Path("{id}/changes")
    @Operation(operationId = "compareRevisions", summary = "Each value that differs between two revisions of a study")
    public Comparison compare(String id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        StudyState state = studies.get(id);
        HistoryEntry first = entry(state, "from", from);
        HistoryEntry second = entry(state, "to", to);
        return workload.withSize(
                Math.max(first.summary().bytes(), second.summary().bytes()),
                () -> new Comparison(Change.between(studies.content(state, first), studies.content(state, second))));
    }

    private HistoryEntry entry(StudyState state, String parameter, @Nullable String revision) {
        long number = Params.optionalNumber(parameter, revision)
                .orElseThrow(() -> Refusal.badParameter(parameter, Message.of("required")));
        if (number < 1 || number > state.revision()) {
            throw Refusal.notFound(Message.of("no-such-study-revision")
                    .with("revision", number)
                    .with("id", state.id()));
        }
        return studies.entry(state, (int) number);
    }

    private static Evaluation evaluate(JsonNode stored) {
        return Evaluation.of(StudyJson.read(stored));
    }

    private RestResponse<StoredStudy> answer(StudyState state, JsonNode content, Evaluation evaluation) {
        StoredStudy study = new StoredStudy(
                StudyOverview.Latest.of(state),
                state.returnedBecause(),
                state.returnedRevision(),
                state.validation(),
                state.openedOn(),
                studies.compliantAsObserved(state),
                content,
                evaluation.lacking(state.openRemarks()));
        return Etags.ok(study, state.revision());
    }
}
