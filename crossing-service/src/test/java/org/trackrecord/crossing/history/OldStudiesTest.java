package org.trackrecord.crossing.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.crossing.Examples.crossing;
import static org.trackrecord.crossing.Examples.line;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.json.Author;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SavedViews;
import org.trackrecord.testsupport.Waits;

/** A study that was stored under laxer rules than today's stays readable, and can go on through its life. */
@QuarkusTest
class OldStudiesTest {
    private static final String PATH = "/api/studies/old";
    private static final String OPTIONS = IntStream.rangeClosed(0, StudyLimits.MAX_OPTIONS)
            .mapToObj("{'id': 'o%d', 'type': 'keep', 'cost': 200000000000}"::formatted)
            .toList()
            .toString();
    private static final ObjectNode CONTENT = line(
                    """
     'lengthKm': 200000, 'trainSpeedKmh': 450, 'forecastYear': 2500, 'retiredField': true, 'plan': {'A': 'o20'},
     'scope': {'presentUse': 'closed', 'tramTrain': false}, 'whyNotCloseAll': 'Cost', 'validatingBody': 'Body',
     'equipment': ['automatic-barriers', 'led-lights', 'remote-monitoring', 'traffic-island', 'setra-measures']""", crossing("A", "field", 5, "'scores': {'profile': 9}, 'options': " + OPTIONS))
            .put("name", "x".repeat(StudyLimits.MAX_NAME + 1));

    @Inject
    LogStore logs;

    @Test
    void contentThatTodaysRulesRefuseIsStillReadShownExportedValidatedAndChecked() {
        ApiClient engineer = Clients.as("engineer");
        problem(engineer.put(PATH, CONTENT.toString()), 413);
        ObjectNode withoutOptions = CONTENT.deepCopy();
        ((ObjectNode) withoutOptions.at("/crossings/0")).remove("options");
        assertThat(problem(engineer.put(PATH, withoutOptions.toString()), 422).findValuesAsText("field"))
                .contains(
                        "name",
                        "lengthKm",
                        "trainSpeedKmh",
                        "forecastYear",
                        "retiredField",
                        "crossings[A].scores.profile");

        store("old", 1, new StudyEvent.Revised("author", StudySummary.of(StudyJson.read(CONTENT), CONTENT), CONTENT));
        JsonNode stored = engineer.get(PATH).ok();
        assertThat(stored.get("study")).isEqualTo(Examples.json(CONTENT.toString()));
        assertThat(stored.at("/evaluation/cost").asLong()).isEqualTo(200_000_000_000L);
        assertThat(stored.at("/evaluation/crossings/0/trainSpeedKmh").asInt()).isEqualTo(450);

        engineer.post(PATH + "/submission", "").ok();
        Clients.as("validator").post(PATH + "/validation", "{\"revision\": 2}").ok();
        engineer.post(PATH + "/opening", "{\"date\": \"2020-01-01\"}").ok();
        // No request could record this: it has no office, too many trains, no scores, and a day before the opening.
        store(
                "old",
                5,
                new StudyEvent.Observed(
                        "A",
                        new CrossingObservation(
                                LocalDate.of(1850, 1, 1), "", 20_000, null, null, Map.of(), null, null)));
        assertThat(engineer.get(PATH + "/checks")
                        .ok()
                        .at("/crossings/0/observed/observation/trainsPerDay")
                        .asInt())
                .isEqualTo(20_000);
        assertThat(List.of(
                        PATH + "/history/1",
                        PATH + "/report.pdf",
                        "/studies/old",
                        "/api/crossings/exports/options.csv?study=old"))
                .allSatisfy(
                        path -> assertThat(engineer.get(path).status()).as(path).isEqualTo(200));
    }

    @Test
    void aStudyValidatedWithARaisedLimitStaysValidatedAndShowsTheFinding() {
        ObjectNode raised = line("'lineLimitPerKm': 1");
        StudySummary summary = StudySummary.of(StudyJson.read(raised), raised);
        store("raised", 1, new StudyEvent.Revised("author", summary, raised));
        store("raised", 2, new StudyEvent.Submitted("author"));
        store("raised", 3, new StudyEvent.Validated("validator", 1, "Body", 1, null));
        ApiClient engineer = Clients.as("engineer");

        JsonNode stored = engineer.get("/api/studies/raised").ok();

        assertThat(stored.get("status").asText()).isEqualTo("validated");
        assertThat(stored.at("/evaluation/beforeValidation").findValuesAsText("code"))
                .contains("limit-raised");
        assertThat(engineer.get("/studies/raised").body()).contains("more than the guide");
        engineer.post("/api/studies/raised/opening", "{\"date\": \"2020-01-01\"}")
                .ok();
    }

    @Test
    void aStudyValidatedWithVanishedTrafficAndAStaleTreatmentKeepsItsVerdictAndItsValidation() {
        ObjectNode content = line(
                Examples.DECLARED + ", 'prices': {'mendProfile': 7}, 'plan': {'A': 'shut', 'B': 'usual-profile'}",
                crossing("A", "rural", 500, "'options': [{'id': 'shut', 'type': 'close', 'cost': 1}]"),
                crossing(
                        "B",
                        "rural",
                        5,
                        "'scores': {'profile': 2}, 'options': [{'id': 'usual-profile', 'type': 'keep', 'cost': 7, 'scores': {'profile': 'flat'}}]"));
        store(
                "flattering",
                1,
                new StudyEvent.Revised("author", StudySummary.of(StudyJson.read(content), content), content));
        store("flattering", 2, new StudyEvent.Submitted("author"));
        store("flattering", 3, new StudyEvent.Validated("validator", 1, "Body", 1, null));

        JsonNode stored = Clients.as("engineer").get("/api/studies/flattering").ok();

        assertThat(stored.get("status").asText()).isEqualTo("validated");
        assertThat(stored.get("study")).isEqualTo(Examples.json(content.toString()));
        assertThat(stored.at("/evaluation/crossings/0/scoreTotal").asInt()).isZero();
        assertThat(stored.at("/evaluation/beforeValidation").findValuesAsText("code"))
                .containsExactly("closure-unaccounted", "treatment-outdated");
    }

    /** The events are written out as the second release stored them. Bob's is an edit of Ann's text. */
    @Test
    void aDraftThatWasEverybodysBelongsToWhoeverLastWroteIt() {
        String event = """
                {"specversion": "1.0", "id": "shared-%1$d", "source": "/trackrecord/crossing", "subject": "drafts/shared",
                 "type": "org.trackrecord.study.draft-changed.v1", "time": "2026-12-20T06:38:36.316Z", "author": "%2$s",
                 "authorissuer": "trackrecord-tests", "authorsubject": "id-of-%2$s", "datacontenttype": "application/json",
                 "submission": "shared-%1$d", "part": 1, "parts": 1, "expectedrevision": %1$d,
                 "data": {"basedOn": 0, "pieces": [{"from": 0, "length": %3$d, "text": "%4$s"}]}}""";
        logs.append(Stream.of(event.formatted(0, "Ann", 0, "{\\\"tracks\\\":1}"), event.formatted(1, "Bob", 10, "2}"))
                .map(json -> new NewRecord(
                        StudyLog.LOG.topic(), StudyLog.LOG.partitionOf("drafts/shared"), "drafts/shared", json))
                .toList());
        ApiClient ann = Clients.as("engineer", "Ann");
        ApiClient bob = Clients.as("engineer", "Bob");
        String path = "/api/studies/shared/draft";

        problem(ann.get(path), 404);
        ann.put(path, "{\"tracks\":7}").ok();
        assertThat(bob.get(path).ok().get("study")).hasToString("{\"tracks\":2}");
        bob.withHeader("If-Match", "\"2\"").put(path, "{\"tracks\":3}").ok();

        assertThat(ann.get(path).ok().get("study")).hasToString("{\"tracks\":7}");
        assertThat(bob.get(path).ok().get("study")).hasToString("{\"tracks\":3}");
        SavedViews.assertEqualToTheLog(new StudyLog().log);
    }

    private void store(String study, int revision, StudyEvent data) {
        String id = study + "-" + revision;
        Event<StudyEvent> event = new Event<>(
                id, StudyLog.keyOf(study), Instant.EPOCH, Author.named("author"), id, 1, 1, revision - 1, data);
        logs.append(List.of(StudyLog.LOG.record(event)));
        await().atMost(Waits.LIMIT)
                .until(() -> ("\"" + revision + "\"")
                        .equals(Clients.as("engineer")
                                .get("/api/studies/" + study)
                                .header("ETag")));
    }
}
