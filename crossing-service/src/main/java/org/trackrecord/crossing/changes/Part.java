package org.trackrecord.crossing.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Json;

/** A study, finished or not, as values with names. Two parts are equal if they say the same, however it is written. */
sealed interface Part {

    JsonNode json();

    record Value(JsonNode json) implements Part {}

    /** No part of it is empty, unless it is an item. */
    record Group(Kind kind, Map<String, Part> parts) implements Part {

        @Override
        public JsonNode json() {
            if (kind == Kind.LIST || kind == Kind.SET) {
                ArrayNode list = Json.MAPPER.createArrayNode();
                parts.forEach((name, part) -> list.add(kind == Kind.SET ? TextNode.valueOf(name) : part.json()));
                return list;
            }
            ObjectNode object = Json.MAPPER.createObjectNode();
            parts.forEach((name, part) -> object.set(name, part.json()));
            return object;
        }

        /** Names one of its parts as a fault would: {@code crossings[PN3].scores.profile}. */
        String field(String own, String name) {
            return kind == Kind.LIST ? own + "[" + name + "]" : own.isEmpty() ? name : own + "." + name;
        }
    }

    enum Kind {
        /** Fields that each stand alone, such as scores. */
        FIELDS,
        /** A crossing, an option or a named plan. It is added and removed as a whole. */
        ITEM,
        /** Items by their ids. */
        LIST,
        /** Names that are there or not, such as equipment. */
        SET,
        /** Fields that only make sense together, such as the shares of a diversion. */
        WHOLE
    }

    static JsonNode jsonOf(@Nullable Part part) {
        return part == null ? NullNode.getInstance() : part.json();
    }

    static @Nullable Part in(@Nullable Part group, String name) {
        return group instanceof Group found ? found.parts().get(name) : null;
    }

    /** One of the two, if they can be taken name by name. Only an item differs from nothing as a whole. */
    static @Nullable Group divisible(@Nullable Part one, @Nullable Part other) {
        if (one instanceof Group first && other instanceof Group second) {
            return first.kind() == second.kind() && first.kind() != Kind.WHOLE ? first : null;
        }
        Part only = one == null ? other : other == null ? one : null;
        return only instanceof Group group && group.kind() != Kind.ITEM && group.kind() != Kind.WHOLE ? group : null;
    }

    /** The names of both, in the first's order. One that only the second has follows its neighbour there. */
    static List<String> names(@Nullable Part first, @Nullable Part second) {
        List<String> names =
                new ArrayList<>(first instanceof Group group ? group.parts().keySet() : Set.of());
        int next = 0;
        for (String name : second instanceof Group group ? group.parts().keySet() : Set.<String>of()) {
            if (in(first, name) == null) {
                names.add(next++, name);
            } else {
                next = names.indexOf(name) + 1;
            }
        }
        return names;
    }
}
