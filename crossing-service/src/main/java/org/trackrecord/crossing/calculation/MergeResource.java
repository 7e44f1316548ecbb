package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.crossing.changes.Change;
import org.trackrecord.crossing.changes.Comparison;
import org.trackrecord.crossing.changes.Merge;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.input.JsonInput;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Roles;

/** Compares and merges studies that are sent with the request, finished or not. Nothing is stored. */
@Path("/api/crossings")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Calculations")
public class MergeResource {

    private final WorkloadLimiter workload;

    MergeResource(WorkloadLimiter workload) {
        this.workload = workload;
    }

    @POST
    @StoresNothing
    @Path("comparisons")
    @Operation(operationId = "compareStudies", summary = "Each value that differs between two studies")
    @RequestBody(ref = "ComparisonRequest")
    public Comparison compare(InputStream body) {
        return workload.withStudies(body, 2, in -> {
            List<JsonNode> studies = studies(in.allowOnly(List.of("from", "to")), "from", "to");
            return new Comparison(Change.between(studies.get(0), studies.get(1)));
        });
    }

    @POST
    @StoresNothing
    @Path("merges")
    @Operation(
            operationId = "mergeStudies",
            summary = "Bring two edits of one study together, and name each value that both changed")
    @RequestBody(ref = "MergeRequest")
    public Merge merge(InputStream body) {
        return workload.withStudies(body, 3, in -> {
            JsonInput given =
                    in.allowOnly(List.of("base", "mine", "theirs", "choices")).field("choices");
            Map<String, Merge.Choice> choices = new HashMap<>();
            for (String field : given.names()) {
                given.field(field).choice(Merge.Choice.class).ifPresent(choice -> choices.put(field, choice));
            }
            List<JsonNode> studies = studies(in, "base", "mine", "theirs");
            return Merge.of(studies.get(0), studies.get(1), studies.get(2), choices);
        });
    }

    private static List<JsonNode> studies(JsonInput in, String... names) {
        List<JsonInput> studies =
                Stream.of(names).map(name -> in.field(name).required()).toList();
        studies.stream()
                .filter(study -> study.present() && !study.node().isObject())
                .forEach(study -> study.fault("must be an object"));
        in.faults().check();
        return studies.stream().map(JsonInput::node).toList();
    }
}
