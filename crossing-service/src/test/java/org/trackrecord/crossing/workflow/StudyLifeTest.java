package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.example;
import static org.trackrecord.testsupport.Reads.list;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyLog;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SavedViews;
import org.trackrecord.testsupport.TestSignIn;

@QuarkusTest
class StudyLifeTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STUDY = "/api/studies/valley-line";
    private static final String DOSSIER = """
            {"forecastYear": 2033, "scope": {"presentUse": "closed", "tramTrain": false},
             "whyNotCloseAll": "Twelve bridges would cost more than the line.", "validatingBody": "Approved body",
             "equipment": ["automatic-barriers", "led-lights", "remote-monitoring", "traffic-island", "setra-measures"]}""";
    private static final String SEEN = """
                {"date": "%s", "office": "Independent office", "trainsPerDay": 32, "vehiclesPerDay": 9000, "scores":
                 {"approachSpeed": "45 km/h", "visibility": "good", "queuing": "daily-queues", "profile": 0, "pedestrians": 1}}""";

    @Test
    void aStudyGoesFromDraftToTheCheckAfterOpening() throws Exception {
        ApiClient engineer = Clients.as("engineer", "Design office");
        ApiClient validator = Clients.as("validator", "Approved body");
        ObjectNode study = (ObjectNode) JSON.readTree(example("study.json").toFile());

        // As it stands the line is far over its limit, so the validator cannot accept it, and returns it.
        JsonNode draft = engineer.put(STUDY, study.toString()).ok();
        assertThat(draft.at("/evaluation/compliant").asBoolean()).isFalse();
        engineer.post(STUDY + "/submission", "").ok();
        assertThat(problem(validator.post(STUDY + "/validation", "{\"revision\": 2}"), 409)
                        .toString())
                .contains("does not comply");
        validator
                .post(STUDY + "/return", "{\"reason\": \"No treatment is chosen.\"}")
                .ok();
        assertThat(engineer.get(STUDY).ok().get("returnedBecause").asText()).isEqualTo("No treatment is chosen.");

        // The engineer takes the cheapest compliant plan, and completes the dossier.
        JsonNode optimum = engineer.post("/api/optimisations", study.toString()).ok();
        assertThat(optimum.get("cost").asLong()).isEqualTo(26_930_200);
        study.setAll((ObjectNode) JSON.readTree(DOSSIER));
        study.set("plan", optimum.get("plan"));
        problem(engineer.withHeader("If-Match", "\"1\"").put(STUDY, study.toString()), 412);
        problem(engineer.withHeader("If-None-Match", "*").put(STUDY, study.toString()), 412);
        JsonNode revised = engineer.withHeader("If-Match", "\"3\"")
                .put(STUDY, study.toString())
                .ok();
        assertThat(revised.at("/evaluation/lineRisk")).isEqualTo(optimum.get("lineRisk"));
        assertThat(revised.at("/evaluation/beforeValidation")).isEmpty();
        engineer.post(STUDY + "/submission", "").ok();

        // Its author cannot validate it, even with the role, and the validator must have read this content.
        ApiClient author = Clients.as("validator", "Design office");
        problem(author.post(STUDY + "/validation", "{\"revision\": 5}"), 403);
        problem(validator.post(STUDY + "/validation", "{}"), 422);
        problem(validator.post(STUDY + "/validation", "{\"revision\": 2}"), 412);
        assertThat(validator
                        .withHeader("If-Match", "\"5\"")
                        .post(STUDY + "/validation", "{}")
                        .ok()
                        .at("/validation/studyRevision")
                        .asInt())
                .isEqualTo(4);

        // The line opened three years ago, so every behaviour study is overdue.
        LocalDate opened = LocalDate.now(ZoneOffset.UTC).minusYears(3);
        engineer.post(STUDY + "/opening", "{\"date\": \"" + opened + "\"}").ok();
        List<JsonNode> kept = list(revised.at("/evaluation/crossings"));
        assertThat(validator.get(STUDY + "/checks").ok().get("overdue").asInt()).isEqualTo(kept.size());

        // One finds daily queues and more traffic than forecast. Trains must slow down at once.
        String observation = STUDY + "/observations/" + kept.get(0).get("id").asText();
        ApiClient creating = engineer.withHeader("If-None-Match", "*");
        creating.put(observation, SEEN.formatted(opened.plusYears(1))).ok();
        problem(creating.put(observation, SEEN.formatted(opened.plusYears(2))), 412);
        JsonNode checks = engineer.get(STUDY + "/checks").ok();
        assertThat(checks.get("overdue").asInt()).isEqualTo(kept.size() - 1);
        assertThat(checks.get("compliant").asBoolean()).isFalse();
        assertThat(checks.at("/crossings/0/observed/measures").asText()).isEqualTo("at-once");
        assertThat(checks.get("speedLimitKmh").asInt()).isBetween(1, 89);
        checks = aMeasureFollowsABehaviourStudy(engineer, kept, opened);

        // Drafting further measures reopens the study. The checks still stand on what was validated.
        JsonNode reopened =
                engineer.put(STUDY, study.put("trainsPerDay", 32).toString()).ok();
        assertThat(reopened.get("status").asText()).isEqualTo("draft");
        assertThat(reopened.get("validation").isNull()).isTrue();
        assertThat(engineer.get(STUDY + "/checks").ok()).isEqualTo(checks);
        assertThat(validator.get(STUDY + "/history/6").ok().get("study")).isEqualTo(revised.get("study"));
        theHistoryHasEveryStepAndWhoTookIt(validator);
        SavedViews.assertEqualToTheLog(new StudyLog().log);
    }

    private static JsonNode aMeasureFollowsABehaviourStudy(ApiClient engineer, List<JsonNode> kept, LocalDate opened) {
        String measure = "{\"crossing\": %s, \"date\": \"%s\", \"description\": \"Trains slowed\"}";
        String taken = measure.formatted(kept.get(0).get("id"), opened.plusYears(2));
        problem(engineer.post(STUDY + "/measures", measure.formatted(kept.get(1).get("id"), opened.plusYears(2))), 409);
        engineer.post(STUDY + "/measures", taken).ok();
        engineer.post(STUDY + "/measures", taken).ok();
        JsonNode checks = engineer.get(STUDY + "/checks").ok();
        assertThat(checks.get("measuresTaken")).containsExactly(Examples.json(taken));
        return checks;
    }

    private static void theHistoryHasEveryStepAndWhoTookIt(ApiClient validator) {
        assertThat(all(validator, STUDY + "/history"))
                .map(step -> step.get("status").asText())
                .containsExactly(
                        "draft",
                        "submitted",
                        "returned",
                        "draft",
                        "submitted",
                        "validated",
                        "in-service",
                        "in-service",
                        "in-service",
                        "draft");
        JsonNode validation = all(validator, STUDY + "/history").get(5);
        assertThat(validation.get("byIssuer").asText()).isEqualTo(TestSignIn.ISSUER);
        assertThat(validation.get("bySubject").asText()).isEqualTo("id-of-Approved body");
    }
}
