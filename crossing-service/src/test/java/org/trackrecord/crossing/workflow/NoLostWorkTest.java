package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyLog;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SavedViews;

@QuarkusTest
class NoLostWorkTest {

    private static final String SEEN = """
            {"date": "%s", "office": "Office", "trainsPerDay": 40, "vehiclesPerDay": %d,
             "scores": {"approachSpeed": 1, "visibility": 1, "profile": 0}}""";

    private final ApiClient ann = Clients.as("engineer", "Ann");
    private final ApiClient bob = Clients.as("engineer", "Bob");
    private final ApiClient validator = Clients.as("validator");

    private static String study(int vehicles) {
        return Examples.line(Examples.DECLARED, Examples.crossing("A", "rural", vehicles, ""))
                .toString();
    }

    private String opened(String id) {
        String path = "/api/studies/" + id;
        ann.put(path, study(100)).ok();
        ann.post(path + "/submission", "").ok();
        validator.post(path + "/validation", "{\"revision\": 2}").ok();
        ann.post(path + "/opening", "{\"date\": \"2020-01-01\"}").ok();
        return path;
    }

    @Test
    void eachPersonHasTheirOwnDraft() {
        String path = "/api/studies/two-drafts/draft";
        ann.put(path, "{\"name\": \"Ann's\"}").ok();
        problem(bob.get(path), 404);
        problem(bob.delete(path), 404);
        assertThat(bob.get("/studies").body()).doesNotContain("two-drafts");

        assertThat(bob.withHeader("If-None-Match", "*")
                        .put(path, "{\"name\": \"Bob's\"}")
                        .header("ETag"))
                .isEqualTo("\"1\"");
        ann.withHeader("If-Match", "\"1\"")
                .put(path, "{\"name\": \"Ann's second\"}")
                .ok();
        assertThat(bob.get(path).ok().at("/study/name").asText()).isEqualTo("Bob's");
        bob.delete(path).ok();

        assertThat(ann.get(path).ok().at("/study/name").asText()).isEqualTo("Ann's second");
        assertThat(ann.get("/studies").body()).contains("two-drafts");
        SavedViews.assertEqualToTheLog(new StudyLog().log);
    }

    @Test
    void everyBehaviourStudyIsKeptAndTheLatestByDateCounts() {
        String path = opened("out-of-order");
        ann.put(path + "/observations/A", SEEN.formatted("2022-06-01", 9000)).ok();
        ann.put(path + "/observations/A", SEEN.formatted("2021-06-01", 10)).ok();
        ann.put(path + "/observations/A", SEEN.formatted("2021-06-01", 10)).ok();

        JsonNode checks = ann.get(path + "/checks").ok();
        assertThat(checks.at("/crossings/0/observed/observation/date").asText()).isEqualTo("2022-06-01");
        assertThat(checks.get("compliant").asBoolean()).isFalse();
        assertThat(checks.at("/crossings/0/late").asBoolean())
                .as("one was made in time")
                .isFalse();
        assertThat(checks.get("behaviourStudies").findValuesAsText("date")).containsExactly("2022-06-01", "2021-06-01");
        problem(ann.post(path + "/opening", "{\"date\": \"2022-01-01\"}"), 409);
    }

    @Test
    void aMeasureAndABehaviourStudyCanBeCorrected() {
        String path = opened("corrected");
        String measure = "{\"crossing\": \"A\", \"date\": \"2021-07-01\", \"description\": \"%s\"}";
        ann.put(path + "/observations/A", SEEN.formatted("2022-06-01", 10)).ok();
        ann.post(path + "/measures", measure.formatted("Slowed to 700")).ok();

        for (int retry = 0; retry < 2; retry++) {
            ann.post(path + "/measures?corrects=1", measure.formatted("Slowed to 70"))
                    .ok();
            ann.put(path + "/observations/A?corrects=1", SEEN.formatted("2021-06-01", 10))
                    .ok();
        }

        JsonNode checks = ann.get(path + "/checks").ok();
        assertThat(checks.get("measuresTaken").findValuesAsText("description")).containsExactly("Slowed to 70");
        assertThat(checks.get("behaviourStudies").findValuesAsText("date")).containsExactly("2021-06-01");
        assertThat(all(ann, path + "/history").subList(6, 8).toString()).contains("Slowed to 700", "2022-06-01");
        assertThat(ann.get(path).header("ETag")).isEqualTo("\"8\"");
        problem(ann.post(path + "/measures?corrects=2", measure.formatted("None")), 404);
        problem(ann.put(path + "/observations/A?corrects=0", SEEN.formatted("2021-06-01", 10)), 404);
    }

    @Test
    void theValidatorsReasonStaysUntilTheStudyIsSubmittedAgain() {
        String path = "/api/studies/sent-back";
        ann.put(path, study(100)).ok();
        ann.post(path + "/submission", "").ok();
        validator.post(path + "/return", "{\"reason\": \"Count again.\"}").ok();

        assertThat(ann.put(path, study(120)).ok().get("returnedBecause").asText())
                .isEqualTo("Count again.");
        assertThat(ann.get("/studies/sent-back").body()).contains("The validator returned this study");

        ann.post(path + "/submission", "").ok();
        assertThat(ann.put(path, study(130)).ok().get("returnedBecause").isNull())
                .isTrue();
    }

    @Test
    void anOpenLineThatNoLongerCompliesIsNeverShownAsCompliant() {
        String path = opened("failing");
        ann.put(path + "/observations/A", SEEN.formatted("2021-06-01", 9000)).ok();

        for (int vehicles : List.of(100, 101)) {
            ann.put(path, study(vehicles)).ok();
            String list = ann.get("/studies?lang=fr").body();
            String row = list.substring(list.lastIndexOf("/studies/failing\"")).split("</tr>", -1)[0];
            assertThat(row).doesNotContain(">Conforme<").contains("plus conforme");
            assertThat(ann.get("/studies/failing")
                            .body()
                            .split("id=\"verdict\"", -1)[1]
                            .split("</h2>", -1)[0])
                    .doesNotContain("badge good");
            assertThat(all(ann, "/api/studies"))
                    .filteredOn(item -> item.get("id").asText().equals("failing"))
                    .map(item -> item.path("compliantAsObserved").toString())
                    .containsExactly("false");
        }
    }

    @Test
    void anyTwoRevisionsCanBeCompared() {
        String path = "/api/studies/compared";
        List.of(100, 200, 300)
                .forEach(vehicles -> ann.put(path, study(vehicles)).ok());

        assertThat(validator.get(path + "/changes?from=3&to=1").ok().get("changes"))
                .containsExactly(Examples.json("{'field': 'crossings[A].vehiclesPerDay', 'from': 300, 'to': 100}"));
        problem(ann.get(path + "/changes?from=1&to=4"), 404);
        problem(ann.get(path + "/changes?to=1"), 400);
    }

    @Test
    void everyWriteHasADryRunThatAnswersAlikeAndStoresNothing() {
        String path = "/api/studies/tried";
        String measure = "{\"crossing\": \"A\", \"date\": \"2021-07-01\", \"description\": \"Slowed\"}";
        List<Function<String, Answer>> writes = List.of(
                query -> ann.put(path + "/draft" + query, "{}"),
                query -> ann.delete(path + "/draft" + query),
                query -> ann.put(path + query, study(100)),
                query -> ann.post(path + "/submission" + query, ""),
                query -> validator.post(path + "/return" + query, "{\"reason\": \"No\"}"),
                query -> ann.post(path + "/submission" + query, ""),
                query -> validator.post(path + "/validation" + query, "{\"revision\": 4}"),
                query -> ann.post(path + "/opening" + query, "{\"date\": \"2020-01-01\"}"),
                query -> ann.put(path + "/observations/A" + query, SEEN.formatted("2021-06-01", 9000)),
                query -> ann.post(path + "/measures" + query, measure));

        for (Function<String, Answer> write : writes) {
            String before = ann.get(path).body() + ann.get(path + "/draft").body();
            JsonNode tried = write.apply("?dryRun=true").ok();
            assertThat(ann.get(path).body() + ann.get(path + "/draft").body()).isEqualTo(before);
            assertThat(tried.path("dryRun").asBoolean()).isTrue();

            JsonNode done = write.apply("").ok();
            assertThat(ann.get(path).body() + ann.get(path + "/draft").body()).isNotEqualTo(before);
            assertThat(List.of("revision", "status", "compliantAsObserved", "lacks"))
                    .allSatisfy(field -> assertThat(tried.get(field)).isEqualTo(done.get(field)));
        }
        problem(ann.withHeader("If-Match", "\"1\"").put(path + "?dryRun=true", study(5)), 412);
        problem(ann.post(path + "/submission?dryRun=true", ""), 409);
        problem(ann.get(path + "?asOf=1"), 400);
    }
}
