package org.trackrecord.crossing.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.trackrecord.crossing.Examples.crossing;
import static org.trackrecord.crossing.Examples.line;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.web.Problem;

class StudyReaderTest {
    private static Problem refusal(Object body) {
        byte[] bytes = body.toString().getBytes(StandardCharsets.UTF_8);
        return Problem.of(catchThrowableOfType(
                Refusal.class, () -> StudyReader.read(new ByteArrayInputStream(bytes), Examples.TODAY)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'trainSpeedKmh': 0 | trainSpeedKmh",
                "'colisions10y': 3 | colisions10y",
                "'scores': {'profile': null} | scores.profile",
                "'scores': {'profile': 6} | scores.profile",
                "'scores': {'profile': 1.5} | scores.profile",
                "'scores': {'profile': 'good'} | scores.profile",
                "'options': [{'id': 'o', 'type': 'keep', 'cost': -1}] | options[o].cost",
                "'options': [{'id': 'o', 'type': 'keep', 'cost': 1}, {'id': 'o', 'type': 'keep', 'cost': 2}] | options[o].id",
                "'options': [{'id': 'o', 'type': 'keep', 'cost': 1, 'divertTo': {'B': 1}}] | options[o].divertTo",
                "'options': [{'id': 'o', 'type': 'keep', 'cost': 1, 'family': 'urban', 'scores': {'queuing': 0}}] | options[o].scores.pedestrians",
                "'options': [{'id': 'o', 'type': 'close', 'cost': 1, 'divertTo': {'A': 1}}] | options[o].divertTo.A",
                "'options': [{'id': 'o', 'type': 'close', 'cost': 1, 'divertTo': {'Z': 1}}] | options[o].divertTo.Z",
                "'options': [{'id': 'o', 'type': 'close', 'cost': 1, 'divertTo': {'B': 0.6, 'C': 0.5}}] | options[o].divertTo"
            })
    void aFaultNamesItsCrossingAndField(String fields, String field) {
        Problem problem = refusal(line(
                "", crossing("A", "field", 9, fields), crossing("B", "field", 9, ""), crossing("C", "field", 9, "")));
        assertThat(problem.status()).isEqualTo(422);
        assertThat(problem.errors()).map(Fault::field).containsExactly("crossings[A]." + field);
    }

    @Test
    void everyFaultIsListedAndNothingMissingIsTakenAsZero() {
        assertThat(refusal(line(
                                "'lengthKm': 0, 'tracks': null, 'plan': {'Z': 'o', 'A': 'o'}",
                                "{'id': 'A', 'family': 'private'}",
                                "{'id': 'A', 'family': 'pedestrian'}"))
                        .errors())
                .map(Fault::field)
                .containsExactlyInAnyOrder(
                        "lengthKm",
                        "plan.Z",
                        "plan.A",
                        "crossings[A].id",
                        "crossings[A].vehiclesPerDay",
                        "crossings[A].tracks");
    }

    @Test
    void theLimitsAre2000CrossingsAnd20Options() {
        IntFunction<ObjectNode> crossings = n -> line(
                "",
                IntStream.range(0, n)
                        .mapToObj(i -> crossing("C" + i, "private", 1, ""))
                        .toArray(String[]::new));
        IntFunction<ObjectNode> options = n -> line(
                "",
                crossing(
                        "A",
                        "private",
                        1,
                        "'options': "
                                + IntStream.range(0, n)
                                        .mapToObj("{'id': 'o%d', 'type': 'keep', 'cost': 1}"::formatted)
                                        .toList()));
        assertThat(Examples.read(crossings.apply(2000)).crossings()).hasSize(2000);
        assertThat(Examples.read(options.apply(20)).crossings().get(0).options())
                .hasSize(20);
        String nested = "{\"crossings\": " + Collections.nCopies(1000, Collections.nCopies(1000, "{}")) + "}";
        assertThat(Stream.of(crossings.apply(2001), options.apply(21), nested)
                        .map(StudyReaderTest::refusal)
                        .map(Problem::status))
                .containsOnly(413);
    }

    @Test
    void aStudyIsWrittenBackAsItWasGiven() {
        ObjectNode given = line(
                "'equipment': ['led-lights'], 'scope': {'presentUse': 'closed', 'tramTrain': false}, 'alternatives': {'None': {}}",
                crossing("A", "field", 0, "'scores': {'approachSpeed': '47.5 km/h', 'profile': 'sloping'}"));
        for (ObjectNode json : List.of(given, Examples.file("study.json"), line(""))) {
            assertThat(Examples.json(
                            Json.write(StudyJson.write(Examples.read(json))).replace("'", "’")))
                    .isEqualTo(Examples.json(json.toString().replace("'", "’").replaceAll("\\.0(?=[,}])", "")));
        }
    }

    @Test
    void anyValueInAnyPlaceGivesAnEvaluationOrAProblem() {
        List<JsonNode> values = new ArrayList<>();
        Examples.json(
                        "{'v': [null, -1, 0, 1e-320, 1e300, '', 'PN21', 'pedestrian', 'close', true, [], [null], {}, {'PN21': 1}]}")
                .get("v")
                .forEach(values::add);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            ObjectNode json = Examples.file("study.json");
            List<JsonNode> owners = json.findParents(
                    List.of("lengthKm", "family", "cost", "profile").get(round % 4));
            ObjectNode owner = (ObjectNode) owners.get(random.nextInt(owners.size()));
            List<String> names =
                    owner.properties().stream().map(Map.Entry::getKey).toList();
            owner.set(names.get(random.nextInt(names.size())), values.get(random.nextInt(values.size())));
            try {
                Study study = Examples.read(json);
                assertThat(Evaluation.of(study).verdict().lineRisk()).isFinite();
                assertThat(Optimiser.optimise(study, null, false, SearchLimits.of(Duration.ofHours(1)))
                                .best()
                                .feasible())
                        .isNotNull();
            } catch (Refusal problem) {
                assertThat(Problem.of(problem).errors()).isNotEmpty();
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1450);
    }
}
