package org.trackrecord.crossing.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class VariantsTest {

    @Test
    void eachVariantIsTheOptimumOfTheLineWithThoseValues() {
        ApiClient engineer = Clients.as("engineer");
        ObjectNode study = Examples.file("line-100.json");
        study.get("crossings")
                .forEach(crossing -> ((ObjectNode) crossing).remove(List.of("trainSpeedKmh", "trainsPerDay")));
        JsonNode own =
                engineer.post("/api/optimisations", study.toString()).ok().get("plan");
        JsonNode answer = engineer.post("/api/variants?trainSpeedKmh=80,120&trainsPerDay=30,48", study.toString())
                .ok();
        assertThat(answer.get("warnings")).isEmpty();
        assertThat(answer.get("items"))
                .map(item -> item.get("trainSpeedKmh") + "/" + item.get("trainsPerDay"))
                .containsExactly("80/30", "80/48", "120/30", "120/48");
        assertThat(answer.findValuesAsText("cost")).doesNotHaveDuplicates();
        for (JsonNode item : answer.get("items")) {
            List.of("trainSpeedKmh", "trainsPerDay").forEach(field -> study.set(field, item.get(field)));
            JsonNode best =
                    engineer.post("/api/optimisations", study.toString()).ok();
            List.of("feasible", "cost", "lineRisk", "plan")
                    .forEach(field -> assertThat(item.get(field)).isEqualTo(best.get(field)));
            assertThat(item.get("changed"))
                    .map(JsonNode::asText)
                    .containsExactlyInAnyOrderElementsOf(own.propertyStream()
                            .filter(choice ->
                                    !choice.getValue().equals(best.get("plan").get(choice.getKey())))
                            .map(Map.Entry::getKey)
                            .toList());
        }
    }

    @Test
    void crossingsWithTheirOwnSpeedAreCountedInAWarning() {
        JsonNode answer = Clients.as("engineer")
                .post(
                        "/api/variants?trainSpeedKmh=80",
                        Examples.file("study.json").toString())
                .ok();
        assertThat(answer.get("warnings").findValuesAsText("code")).containsExactly("own-value-stays");
        assertThat(answer.at("/items/0/trainsPerDay").asInt()).isEqualTo(30);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trainSpeedKmh=0",
                "trainSpeedKmh=80,,90",
                "trainsPerDay=many",
                "trainsPerDay=1,2,3,4,5,6,7,8,9,10,11"
            })
    void aBadListIsRefused(String query) {
        assertThat(problem(
                                Clients.as("engineer")
                                        .post(
                                                "/api/variants?" + query,
                                                Examples.file("study.json").toString()),
                                400)
                        .at("/errors/0/field")
                        .asText())
                .startsWith(query.substring(0, query.indexOf('=')));
    }

    @Test
    void theOptimumSaysWhatStayingOpenCostsThoughNoClosureWasOffered() {
        ApiClient engineer = Clients.as("engineer");
        ObjectNode study = Examples.line(
                "'prices': {'keep': 500, 'close': 120}",
                Examples.crossing("A", "rural", 10, "'km': 1, 'mustStayOpen': true"),
                Examples.crossing("B", "rural", 10, "'km': 2, 'cutsLandOff': true"));
        JsonNode offered =
                engineer.post("/api/treatments", study.toString()).ok().get("study");
        assertThat(engineer.post("/api/optimisations", offered.toString()).ok().get("stayingOpen"))
                .isEqualTo(Examples.json(
                        "{'costWithout': 620, 'extraCost': 380, 'crossings': [{'id': 'A', 'extraCost': 380}]}"));
    }
}
