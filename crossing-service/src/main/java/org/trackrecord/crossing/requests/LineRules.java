package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Spelling;

/** Holds all of a study but its crossings to its schema, and to the rules that join its fields. */
final class LineRules {

    private LineRules() {}

    /** What it gives has no crossings, and can be read as a study whatever its faults. */
    static JsonBody check(ObjectNode study) {
        ObjectNode given = study.objectNode().setAll(study);
        if (study.path("crossings").isArray()) {
            given.putArray("crossings");
        }
        List.of("appraisal", "uncertainty").forEach(group -> {
            if (given.path(group).isObject() && given.get(group).isEmpty()) {
                given.remove(group);
            }
        });
        JsonBody in = RequestRules.check("Study", given);
        ObjectNode line = (ObjectNode) in.node();
        if (line.at("/scope/presentUse").asText().equals("freight")) {
            RequestRules.require(in.field("scope"), given.get("scope"), "freightSpeedKmh", "freightTrainsPerDay");
        }
        if (given.path("prices").hasNonNull("slowTrains")) {
            RequestRules.require(in.field("prices"), given.get("prices"), "slowedSpeedKmh");
        }
        if (line.hasNonNull("uncertainty")) {
            line.set(
                    "uncertainty",
                    RequestRules.trials(
                                    in.field("uncertainty"),
                                    study.path("crossings").size())
                            .node());
        }
        Map<String, JsonNode> crossings = new HashMap<>();
        study.path("crossings")
                .forEach(crossing -> crossings.putIfAbsent(crossing.path("id").asText(), crossing));
        checkPlan(in.field("plan"), crossings);
        in.field("alternatives")
                .names()
                .forEach(name -> checkPlan(in.field("alternatives").field(name), crossings));
        checkPlan(in.field("pins"), crossings);
        if (in.faults().count() > 0) {
            // No crossing's rating needs these.
            line.put("lengthKm", line.path("lengthKm").asDouble()).remove(List.of("scope", "appraisal", "uncertainty"));
        }
        return in;
    }

    private static void checkPlan(JsonBody plan, Map<String, JsonNode> crossings) {
        RequestRules.requireValues(plan);
        for (String id : plan.names()) {
            JsonNode crossing = crossings.get(id);
            if (crossing == null) {
                plan.field(id).fault(Message.of("not-a-crossing").quoting("id", id));
                continue;
            }
            String chosen = plan.node().get(id).asText();
            List<String> options = crossing.path("options")
                    .valueStream()
                    .map(option -> option.path("id").asText())
                    .toList();
            if (!options.contains(chosen)) {
                plan.field(id).fault(options.isEmpty() ? Message.of("no-options") : Spelling.unknown(chosen, options));
            }
        }
    }
}
