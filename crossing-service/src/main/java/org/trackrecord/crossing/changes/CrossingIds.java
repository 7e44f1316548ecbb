package org.trackrecord.crossing.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Json;

/**
 * The ids to change in each study before a merge, so that one id means one crossing in all three. What one side wrote
 * about a crossing then follows the other's new name for it.
 */
record CrossingIds(Map<String, String> base, Map<String, String> mine, Map<String, String> theirs) {

    static CrossingIds agreed(JsonNode baseStudy, JsonNode myStudy, JsonNode theirStudy, Merger merger) {
        Map<String, JsonNode> base = crossings(baseStudy);
        Map<String, JsonNode> mine = crossings(myStudy);
        Map<String, JsonNode> theirs = crossings(theirStudy);
        Map<String, String> myNames = names(base, mine);
        Map<String, String> theirNames = names(base, theirs);
        CrossingIds ids = new CrossingIds(new HashMap<>(), new HashMap<>(), new HashMap<>());
        Set<String> taken = new HashSet<>();
        for (String id : base.keySet()) {
            String my = myNames.get(id);
            String their = theirNames.get(id);
            // A crossing that one side renamed and the other removed is left as an addition.
            if (my != null && their != null) {
                Part agreed = merger.merge("crossings[" + id + "].id", text(id), text(my), text(their));
                String name = StudyParts.freeId(Part.jsonOf(agreed).asText(), taken);
                taken.add(name);
                ids.base.put(id, name);
                ids.mine.put(my, name);
                ids.theirs.put(their, name);
            }
        }
        Set<String> everyId = new HashSet<>(taken);
        List.of(base, mine, theirs).forEach(study -> everyId.addAll(study.keySet()));
        // Any other crossing that has one of these names makes way, alike in each study that has it.
        for (String id : taken) {
            String free = StudyParts.freeId(id, everyId);
            makeWay(base, ids.base, id, free);
            makeWay(mine, ids.mine, id, free);
            makeWay(theirs, ids.theirs, id, free);
        }
        for (String id : mine.keySet()) {
            if (!base.containsKey(id) && merger.choices().get("crossings[" + id + "]") == Merge.Choice.BOTH) {
                ids.mine.putIfAbsent(id, StudyParts.freeId(id, everyId));
            }
        }
        return ids;
    }

    private static void makeWay(Map<String, JsonNode> crossings, Map<String, String> newIds, String id, String free) {
        if (crossings.containsKey(id)) {
            newIds.putIfAbsent(id, free);
        }
    }

    /** What an edit calls each crossing of the base that it still has. */
    private static Map<String, String> names(Map<String, JsonNode> base, Map<String, JsonNode> edit) {
        Map<String, String> names = new HashMap<>();
        Set<String> matched = new HashSet<>();
        BiConsumer<String, String> match = (old, now) -> {
            if (!names.containsKey(old) && matched.add(now)) {
                names.put(old, now);
            }
        };
        // A line may be numbered anew, so a crossing that is otherwise the same goes before one with the same id.
        pair(base, edit, crossing -> crossing.has("km") ? facts(crossing) : null, match);
        base.keySet().stream().filter(edit::containsKey).forEach(id -> match.accept(id, id));
        pair(base, edit, CrossingIds::facts, match);
        pair(
                base,
                edit,
                crossing -> crossing.path("km").isNumber() ? crossing.path("km").doubleValue() : null,
                match);
        return names;
    }

    /** Pairs the crossings that have the same mark, where no other has it. */
    private static void pair(
            Map<String, JsonNode> base,
            Map<String, JsonNode> edit,
            Function<JsonNode, @Nullable Object> mark,
            BiConsumer<String, String> match) {
        Map<Object, List<String>> now = byMark(edit, mark);
        byMark(base, mark).forEach((key, old) -> {
            List<String> found = now.getOrDefault(key, List.of());
            if (old.size() == 1 && found.size() == 1) {
                match.accept(old.get(0), found.get(0));
            }
        });
    }

    private static Map<Object, List<String>> byMark(
            Map<String, JsonNode> crossings, Function<JsonNode, @Nullable Object> mark) {
        Map<Object, List<String>> ids = new LinkedHashMap<>();
        crossings.forEach((id, crossing) -> Optional.ofNullable(mark.apply(crossing))
                .ifPresent(key ->
                        ids.computeIfAbsent(key, first -> new ArrayList<>()).add(id)));
        return ids;
    }

    /** Options are left out, since they name other crossings. */
    private static Object facts(JsonNode crossing) {
        ObjectNode facts = Json.MAPPER.createObjectNode().setAll((ObjectNode) crossing);
        return new StudyParts(Map.of()).of(facts.remove(List.of("id", "options")));
    }

    private static Map<String, JsonNode> crossings(JsonNode study) {
        Map<String, JsonNode> byId = new LinkedHashMap<>();
        study.path("crossings")
                .valueStream()
                .filter(crossing -> crossing.path("id").isTextual())
                .forEach(crossing -> byId.putIfAbsent(crossing.path("id").asText(), crossing));
        return byId;
    }

    private static Part text(String id) {
        return new Part.Value(TextNode.valueOf(id));
    }
}
