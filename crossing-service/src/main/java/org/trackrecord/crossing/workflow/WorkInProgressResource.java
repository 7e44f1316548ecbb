package org.trackrecord.crossing.workflow;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.WorkInProgress;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Json;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** The caller's own work in progress: a study with anything left out, or still wrong. */
@Path("/api/studies/{id}/draft")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Studies")
public class WorkInProgressResource {

    /**
     * @param basedOn the revision of the study that the work began from; 0 for a new study
     * @param lacks the faults that a study with this content would be refused for
     */
    public record StoredDraft(
            String id,
            int revision,
            int basedOn,
            @Flattened Author by,
            Instant at,
            @Schema(ref = "Draft") JsonNode study,
            List<Fault> lacks) {}

    public record DraftReceipt(int revision, List<Fault> lacks) {}

    private final WorkInProgressStore drafts;
    private final WorkloadLimiter workload;
    private final Caller caller;
    private final Clock clock;

    WorkInProgressResource(WorkInProgressStore drafts, WorkloadLimiter workload, Caller caller, Clock clock) {
        this.clock = clock;
        this.drafts = drafts;
        this.workload = workload;
        this.caller = caller;
    }

    @GET
    @Operation(
            operationId = "readDraft",
            summary = "Read your draft of a study as it was put, with what it still lacks")
    public RestResponse<StoredDraft> read(String id) {
        WorkInProgress draft = drafts.latest(id, caller.id());
        if (!draft.exists()) {
            throw Refusal.notFound(Message.of("no-such-study-draft").with("id", id));
        }
        return workload.withSize(draft.json().length(), () -> {
            PartialStudy study = PartialStudy.of(tree(draft.json()), LocalDate.now(clock));
            return Etags.ok(
                    new StoredDraft(
                            id, draft.revision(), draft.basedOn(), draft.by(), draft.at(), study.json(), study.lacks()),
                    draft.revision());
        });
    }

    @PUT
    @Operation(
            operationId = "writeDraft",
            summary = "Keep work in progress. The study and its history stay as they are")
    @RequestBody(ref = "Draft")
    public RestResponse<DraftReceipt> write(
            String id, @RestQuery @Nullable String basedOn, @BeanParam Preconditions conditions, InputStream body) {
        String validId = Params.id(id);
        Integer base = Ordinals.optional("basedOn", basedOn);
        return workload.withPartialStudy(body, study -> {
            int revision = drafts.write(validId, Json.write(study.json()), base, caller, conditions);
            return Etags.ok(new DraftReceipt(revision, study.lacks()), revision);
        });
    }

    @DELETE
    @Operation(operationId = "discardDraft", summary = "Discard your draft of a study")
    public RestResponse<DraftReceipt> discard(String id, @BeanParam Preconditions conditions) {
        if (drafts.latest(id, caller.id()).revision() == 0) {
            throw Refusal.notFound(Message.of("no-such-study-draft").with("id", id));
        }
        int revision = drafts.write(id, "", null, caller, conditions);
        return Etags.ok(new DraftReceipt(revision, List.of()), revision);
    }

    private static ObjectNode tree(String json) {
        try {
            return (ObjectNode) Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
