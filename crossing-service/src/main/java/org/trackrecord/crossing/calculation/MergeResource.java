package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.crossing.changes.Change;
import org.trackrecord.crossing.changes.Comparison;
import org.trackrecord.crossing.changes.Merge;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.input.JsonBody;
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
            check("ComparisonRequest", in);
            return new Comparison(Change.between(in.get("from"), in.get("to")));
        });
    }

    @POST
    @StoresNothing
    @Path("merges")
    @Operation(
            operationId = "mergeStudies",
            summary = "Bring two edits of one study together, and name each value that both changed",
            description = """
                    It joins what `mine` and `theirs` did to `base`, field by field, and follows a renamed crossing. A \
                    conflict is one value, diversion or option type that both changed, or something that one removed \
                    and the other changed. It keeps `mine` until `choices` settles it. `both` keeps two crossings \
                    added under one id.""")
    @RequestBody(ref = "MergeRequest")
    public Merge merge(InputStream body) {
        return workload.withStudies(body, 3, in -> {
            JsonBody given = check("MergeRequest", in).field("choices");
            Map<String, Merge.Choice> choices = new HashMap<>();
            given.names().forEach(field -> choices.put(field, given.field(field).read(Merge.Choice.class)));
            return Merge.of(in.get("base"), in.get("mine"), in.get("theirs"), choices);
        });
    }

    /** A draft may hold anything, so the check does not look into the studies. */
    private static JsonBody check(String schema, ObjectNode body) {
        ObjectNode envelope = body.objectNode();
        body.forEachEntry((name, value) ->
                envelope.set(name, value.isObject() && !name.equals("choices") ? body.objectNode() : value));
        JsonBody in = RequestRules.check(schema, envelope);
        in.faults().check();
        return in;
    }
}
