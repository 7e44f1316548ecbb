package org.trackrecord.crossing.changes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.json.Json;

class MergeTest {

    private static final List<String> PLACES = List.of(
            "/vehiclesPerDay", "/note", "/scores/profile", "/diagnosis/by", "/options/0/cost", "/options/1/cost");

    /** What one side did. Every value that it set is one that nothing else has. */
    private record Edit(ObjectNode study, Map<String, String> set, Set<String> removed) {}

    private static ObjectNode base() {
        ObjectNode study = Examples.json("{'lengthKm': 5, 'plan': {'C0': 'a', 'C3': 'b'}}");
        for (int i = 0; i < 6; i++) {
            study.withArray("crossings").add(Examples.json("""
                    {'id': 'C%d', 'km': %d, 'vehiclesPerDay': 10, 'scores': {'profile': 1},
                     'options': [{'id': 'a', 'cost': 1}, {'id': 'b', 'cost': 2}]}""".formatted(i, i)));
        }
        return study;
    }

    private static Edit edit(Random random, String side) {
        Edit edit = new Edit(base(), new HashMap<>(), new HashSet<>());
        ArrayNode crossings = edit.study.withArray("crossings");
        for (int i = 5; i >= 0; i--) {
            String value = "<" + side + i + ">";
            ObjectNode crossing = (ObjectNode) crossings.get(i);
            int kind = random.nextInt(10);
            if (kind < 5) {
                String place = PLACES.get(random.nextInt(PLACES.size()));
                int slash = place.lastIndexOf('/');
                (slash == 0 ? crossing : crossing.withObject(place.substring(0, slash)))
                        .put(place.substring(slash + 1), value);
                edit.set.put("C" + i + place, value);
            } else if (kind == 5) {
                edit.study.withObject("/plan").put("C" + i, value);
                edit.set.put("C" + i + "/plan", value);
            } else if (kind == 6) {
                crossings.remove(i);
                edit.study.withObject("/plan").remove("C" + i);
                edit.removed.add("C" + i);
            } else if (kind == 7) {
                crossings.insertObject(i).put("id", side + i).put("note", value);
                edit.set.put(side + i + "/note", value);
            }
        }
        return edit;
    }

    @Test
    void noChangeByEitherSideIsDroppedAndOnlyWhatBothChangedIsAsked() {
        int asked = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed * 7919L);
            Edit mine = edit(random, "mine");
            Edit theirs = edit(random, "theirs");
            ObjectNode sent = mine.study.deepCopy();
            Merge merge = Merge.of(base(), mine.study, theirs.study, Map.of());
            Map<String, Merge.Choice> choices = new HashMap<>();
            merge.conflicts().forEach(conflict -> choices.put(conflict.field(), Merge.Choice.THEIRS));
            Merge settled = Merge.of(base(), mine.study, theirs.study, choices);

            Set<String> contested = new HashSet<>(clashes(mine, theirs));
            contested.addAll(clashes(theirs, mine));
            assertThat(merge.conflicts()).as("seed %d", seed).hasSameSizeAs(contested);
            assertThat(settled.conflicts()).isEmpty();
            assertThat(mine.study).isEqualTo(sent);
            assertHolds(merge.study(), mine, Set.of());
            assertHolds(merge.study(), theirs, contested);
            assertHolds(settled.study(), theirs, Set.of());
            assertHolds(settled.study(), mine, contested);
            theirs.set.values().forEach(value -> assertThat(Json.write(merge)).contains(value));
            asked += contested.size();
        }
        assertThat(asked).isGreaterThan(1000);
    }

    private static List<String> clashes(Edit one, Edit other) {
        return one.set.keySet().stream()
                .filter(place -> other.set.containsKey(place) || other.removed.contains(crossingOf(place)))
                .map(MergeTest::crossingOf)
                .toList();
    }

    private static String crossingOf(String place) {
        return place.substring(0, place.indexOf('/'));
    }

    private static void assertHolds(JsonNode study, Edit edit, Set<String> but) {
        Map<String, JsonNode> crossings = study.path("crossings")
                .valueStream()
                .collect(Collectors.toMap(one -> one.get("id").asText(), one -> one));
        edit.set.forEach((place, value) -> {
            String id = crossingOf(place);
            if (!but.contains(id)) {
                JsonNode found = place.endsWith("/plan")
                        ? study.path("plan").path(id)
                        : crossings.get(id).at(place.substring(id.length()));
                assertThat(found.asText()).as(place).isEqualTo(value);
            }
        });
        assertThat(edit.removed)
                .allMatch(id -> but.contains(id)
                        || !(crossings.containsKey(id) || study.path("plan").has(id)));
    }

    private static Merge merge(String base, String mine, String theirs, Map<String, Merge.Choice> choices) {
        return Merge.of(Examples.json(base), Examples.json(mine), Examples.json(theirs), choices);
    }

    @Test
    void whatOneWroteAboutACrossingFollowsTheOthersNewNameForIt() {
        String study =
                "{'crossings': [{'id': '%1$s', 'km': 1, 'tracks': %2$d}, {'id': 'B', 'options': [{'id': 'o', 'divertTo': {'%1$s': %3$s}}]}], 'plan': {'%1$s': '%4$s'}}";

        Merge merge = merge(
                study.formatted("A", 1, 1, "x"),
                study.formatted("Station", 1, 1, "x"),
                study.formatted("A", 2, 0.5, "y"),
                Map.of());

        assertThat(merge).isEqualTo(new Merge(Examples.json(study.formatted("Station", 2, 0.5, "y")), List.of()));
        assertThat(merge(
                                study.formatted("A", 1, 1, "x"),
                                study.formatted("Station", 1, 1, "x"),
                                study.formatted("Mill", 1, 1, "x"),
                                Map.of())
                        .conflicts())
                .map(Merge.Conflict::field)
                .containsExactly("crossings[A].id");
    }

    @Test
    void aLineThatIsNumberedAnewKeepsEachValueAtItsPlace() {
        String study = "{'crossings': [{'id': '%s', 'km': 1, 'tracks': 1}, {'id': '%s', 'km': 2, 'tracks': %d}]}";

        assertThat(merge(
                        study.formatted("1", "2", 1),
                        study.formatted("2", "3", 1),
                        study.formatted("1", "2", 4),
                        Map.of()))
                .isEqualTo(new Merge(Examples.json(study.formatted("2", "3", 4)), List.of()));
    }

    @Test
    void twoCrossingsThatWereAddedUnderOneIdAreNeverBlended() {
        String mine = "{'crossings': [{'id': 'PN1', 'km': 1, 'note': 'Mine'}], 'plan': {'PN1': 'a'}}";
        String theirs = "{'crossings': [{'id': 'PN1', 'km': 7, 'tracks': 2}]}";

        assertThat(merge("{}", mine, theirs, Map.of()).conflicts())
                .singleElement()
                .matches(Merge.Conflict::canKeepBoth);
        assertThat(merge("{}", mine, theirs, Map.of("crossings[PN1]", Merge.Choice.BOTH))
                        .study())
                .isEqualTo(Examples.json("""
                {'crossings': [{'id': 'PN1 (2)', 'km': 1, 'note': 'Mine'}, {'id': 'PN1', 'km': 7, 'tracks': 2}], 'plan': {'PN1 (2)': 'a'}}"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type': 'close', 'divertTo': {'B': 1} | 'type': 'close', 'divertTo': {'C': 1} | crossings[A].options[o].divertTo
            'type': 'keep'                        | 'type': 'close', 'divertTo': {'C': 1} | crossings[A].options[o]
            """)
    void valuesThatOnlyMakeSenseTogetherAreAskedTogether(String mine, String theirs, String field) {
        String study = "{'crossings': [{'id': 'A', 'options': [{'id': 'o', %s}]}]}";

        assertThat(merge(study.formatted("'type': 'close'"), study.formatted(mine), study.formatted(theirs), Map.of())
                        .conflicts())
                .map(Merge.Conflict::field)
                .containsExactly(field);
    }

    @Test
    void anotherWayToWriteAValueIsNoChangeAndAnUnfinishedStudyKeepsAllItHas() {
        Merge merge = merge(
                "{'lengthKm': 5, 'equipment': ['a', 'b']}",
                "{'lengthKm': 5.0, 'equipment': ['b', 'a', 'c'], 'scope': {}, 'crossings': [{}, {'id': 'A'}, {'id': 'A', 'km': 'far'}], 'alternatives': {'None': {}}, 'pins': 3}",
                "{'lengthKm': 6, 'equipment': ['b']}",
                Map.of());

        assertThat(merge)
                .isEqualTo(new Merge(
                        Examples.json(
                                "{'lengthKm': 6, 'equipment': ['b', 'c'], 'crossings': [{}, {'id': 'A'}, {'id': 'A', 'km': 'far'}], 'alternatives': {'None': {}}, 'pins': 3}"),
                        List.of()));
    }
}
