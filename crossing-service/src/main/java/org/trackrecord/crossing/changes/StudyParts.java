package org.trackrecord.crossing.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trackrecord.crossing.changes.Part.Group;
import org.trackrecord.crossing.changes.Part.Kind;

/**
 * Takes a study apart, and puts it together again. What the plan and the pins say of a crossing becomes part of that
 * crossing, so that it stays and goes with it. A draft may hold anything: what has another shape is one value.
 *
 * @param newIds the crossings to give another id, wherever they are named
 */
record StudyParts(Map<String, String> newIds) {

    private static final List<String> CHOICES = List.of("plan", "pins");

    Group of(JsonNode study) {
        Map<String, Part> line = fields(study);
        for (String name : CHOICES) {
            if (line.get(name) instanceof Group choices && line.get("crossings") instanceof Group crossings) {
                crossings.parts().forEach((id, crossing) -> {
                    if (crossing instanceof Group item && choices.parts().containsKey(id)) {
                        item.parts().put(name, choices.parts().remove(id));
                    }
                });
                line.remove(name, new Group(Kind.FIELDS, Map.of()));
            }
        }
        return new Group(Kind.ITEM, line);
    }

    static ObjectNode json(Part parts) {
        ObjectNode study = (ObjectNode) parts.json();
        if (!study.has("crossings")) {
            study.putArray("crossings");
        }
        for (JsonNode crossing : study.path("crossings")) {
            for (String name : CHOICES) {
                if (crossing instanceof ObjectNode item
                        && item.has(name)
                        && (!study.has(name) || study.get(name).isObject())) {
                    study.withObjectProperty(name).set(item.path("id").asText(), item.remove(name));
                }
            }
        }
        return study;
    }

    private Map<String, Part> fields(JsonNode object) {
        Map<String, Part> parts = new LinkedHashMap<>();
        object.forEachEntry((name, json) -> {
            Part part = part(name, json);
            if (!json.isNull() && !(part instanceof Group group && group.parts().isEmpty())) {
                parts.put(name, part);
            }
        });
        return parts;
    }

    private Part part(String name, JsonNode json) {
        if (json.isObject()) {
            return switch (name) {
                case "plan", "pins" -> byCrossing(Kind.FIELDS, json);
                case "divertTo" -> byCrossing(Kind.WHOLE, json);
                case "offered" -> new Group(Kind.WHOLE, fields(json));
                case "alternatives" -> alternatives(json);
                default -> new Group(Kind.FIELDS, fields(json));
            };
        }
        if (json.isArray() && name.equals("equipment") && json.valueStream().allMatch(JsonNode::isTextual)) {
            Map<String, Part> items = new LinkedHashMap<>();
            json.forEach(item -> items.put(item.asText(), new Part.Value(BooleanNode.TRUE)));
            return new Group(Kind.SET, items);
        }
        return json.isArray() && json.valueStream().allMatch(JsonNode::isObject)
                ? list(json, name.equals("crossings"))
                : value(json);
    }

    private Group list(JsonNode list, boolean ofCrossings) {
        Map<String, Part> items = new LinkedHashMap<>();
        for (JsonNode item : list) {
            Map<String, Part> fields = fields(item);
            String id = item.path("id").asText();
            if (ofCrossings && !newIds.getOrDefault(id, id).equals(id)) {
                id = newIds.getOrDefault(id, id);
                fields.put("id", new Part.Value(TextNode.valueOf(id)));
            }
            items.put(freeId(id, items.keySet()), new Group(Kind.ITEM, fields));
        }
        return new Group(Kind.LIST, items);
    }

    static String freeId(String id, Set<String> taken) {
        String free = id;
        for (int count = 2; taken.contains(free); count++) {
            free = id + " (" + count + ")";
        }
        return free;
    }

    private Group alternatives(JsonNode json) {
        Map<String, Part> plans = new LinkedHashMap<>();
        json.forEachEntry((name, plan) -> plans.put(name, plan.isObject() ? byCrossing(Kind.ITEM, plan) : value(plan)));
        return new Group(Kind.FIELDS, plans);
    }

    private Group byCrossing(Kind kind, JsonNode json) {
        Map<String, Part> parts = new LinkedHashMap<>();
        json.forEachEntry((id, value) -> parts.put(newIds.getOrDefault(id, id), value(value)));
        return new Group(kind, parts);
    }

    /** 1 and 1.0 are one number. */
    private static Part value(JsonNode json) {
        if (json.isNumber() && json.canConvertToExactIntegral() && json.canConvertToLong()) {
            return new Part.Value(
                    json.canConvertToInt() ? IntNode.valueOf(json.intValue()) : LongNode.valueOf(json.longValue()));
        }
        return new Part.Value(json);
    }
}
