package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.json.Labels;

/** Rewrites a checked study, or a part of one, so that what says the same is the same. Digests depend on it. */
final class Canonical {

    private static final List<String> EQUIPMENT = Labels.all(Equipment.class);

    private Canonical() {}

    /** It changes what it is given. */
    static ObjectNode of(ObjectNode owner) {
        owner.properties().removeIf(field -> {
            field.setValue(tidied(field.getKey(), field.getValue()));
            return saysNothing(field.getValue());
        });
        return owner;
    }

    private static JsonNode tidied(String name, JsonNode value) {
        if (value instanceof ArrayNode list) {
            if (name.equals("equipment")) {
                Set<String> given = list.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
                list.removeAll();
                EQUIPMENT.stream().filter(given::contains).forEach(list::add);
            } else {
                list.removeNulls().forEach(option -> of((ObjectNode) option));
            }
        } else if (value instanceof ObjectNode object) {
            // The keys of the first four are the user's own names.
            return switch (name) {
                case "plan", "pins" -> object.removeNulls();
                case "divertTo", "alternatives" -> sorted(object);
                default -> of(object);
            };
        }
        return value.isDouble() && value.doubleValue() == 0 ? IntNode.valueOf(0) : value;
    }

    private static ObjectNode sorted(ObjectNode map) {
        Map<String, JsonNode> entries = new TreeMap<>();
        map.removeNulls().forEachEntry((key, value) -> entries.put(key, tidied("plan", value)));
        return map.removeAll().setAll(entries);
    }

    private static boolean saysNothing(JsonNode value) {
        return value.isNull()
                || (value.isTextual() && value.textValue().isBlank())
                || (value.isContainerNode() && value.isEmpty());
    }
}
