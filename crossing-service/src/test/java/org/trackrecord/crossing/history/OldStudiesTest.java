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
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.requests.FieldReader;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.json.Author;
import org.trackrecord.testsupport.Clients;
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
            .put("name", "x".repeat(FieldReader.MAX_NAME + 1));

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
