package org.trackrecord.systemtests.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.example;
import static org.trackrecord.testsupport.Reads.list;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Reads;

/** The demo has imported the sample and the two reference sets through the API and a real broker. */
@ExtendWith(SharedDemo.class)
@Order(1)
class DemoContentIT {
    @Test
    void everyAssessableResultIsTheExpectedOne(Installation demo) throws Exception {
        Map<String, JsonNode> results = new HashMap<>();
        for (String query : List.of("set=2011", "set=2010-2015")) {
            all(demo.as(Role.VIEWER), "/api/assessments?" + query).stream()
                    .filter(result -> List.of(2018, 2022, 2026)
                            .contains(result.get("year").asInt()))
                    .filter(result -> !result.get("classification").asText().equals("not-assessable"))
                    .forEach(result -> results.put(Reads.resultKey(result), result));
        }
        List<String> rows = Files.readAllLines(example("expected-assessments.csv"));
        assertThat(results.values().stream()
                        .mapToInt(result -> result.get("measures").size())
                        .sum())
                .isEqualTo(rows.size() - 1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cell = row.split(",", -1);
            JsonNode result = results.get(String.join("/", cell[0], cell[1], cell[2], cell[3]));
            assertThat(result).as(row).isNotNull();
            JsonNode measure = list(result.get("measures")).stream()
                    .filter(each -> each.get("measure").asText().equals(cell[7]))
                    .findFirst()
                    .orElseThrow();
            assertThat(List.of(
                            result.get("classification").asText(),
                            result.get("decidedAtStep").asText(),
                            String.join(
                                    " ",
                                    list(result.get("provisional")).stream()
                                            .map(JsonNode::asText)
                                            .toList()),
                            measure.get("measure").asText(),
                            result.at("/step3/passed").asText(),
                            result.at("/step4/count").asText(),
                            result.at("/step4/bound").asText()))
                    .as(row)
                    .containsExactly(
                            cell[4], cell[5], cell[6].replaceAll("[;|]", " "), cell[7], cell[11], cell[12], cell[13]);
            List<String> numbers = List.of("target", "observed", "mwa");
            for (int i = 0; i < numbers.size(); i++) {
                double expected = Double.parseDouble(cell[8 + i]);
                assertThat(measure.get(numbers.get(i)).asDouble()).as(row).isCloseTo(expected, within(expected * 1e-9));
            }
        }
    }

    @Test
    void theDemoSaysThatItIsAnUnofficialSample(Installation demo) throws Exception {
        assertThat(List.of(
                        demo.output(),
                        demo.as(Role.VIEWER)
                                .get("/api/assessments?year=2018")
                                .ok()
                                .get("notice")
                                .asText()))
                .allSatisfy(text -> assertThat(text).contains("unofficial sample", "not the findings"));
    }

    @Test
    void theDemoHoldsTheExampleStudyAndWritingItAgainChangesNothing(Installation demo) throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        String example = Files.readString(example("demo-study.json"));
        Answer stored = engineer.get("/api/studies/example");
        assertThat(stored.ok().at("/evaluation/compliant").asBoolean()).isTrue();
        assertThat(stored.header("ETag")).isEqualTo("\"1\"");
        assertThat(stored.ok().get("evaluation"))
                .isEqualTo(engineer.post("/api/evaluations", example).ok());
        assertThat(engineer.withHeader("If-Match", "\"7\"")
                        .put("/api/studies/example", example)
                        .ok())
                .isEqualTo(stored.ok());
        assertThat(all(engineer, "/api/studies?status=draft"))
                .map(item -> item.get("id").asText())
                .contains("example");
    }

    @Test
    void routesAndMetricsAreDescribedForMachines(Installation demo) {
        ApiClient anyone = demo.anonymous();
        assertThat(anyone.get("/openapi/ingest").body()).contains("/api/reports/{state}/{year}:", "problem+json");
        assertThat(anyone.get("/openapi/assessment").body()).contains("/api/assessments/stream:", "minPosition");
        assertThat(anyone.get("/metrics/assessment").body())
                .contains("trackrecord_consumer_lag{consumer=\"publisher\"}");
    }
}
