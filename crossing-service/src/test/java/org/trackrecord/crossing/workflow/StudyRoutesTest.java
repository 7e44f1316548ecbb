package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.example;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.LongLines;
import org.trackrecord.testsupport.SignInChecks;

@QuarkusTest
class StudyRoutesTest {
    private ApiClient engineer;
    private String example;

    @BeforeEach
    void signIn() throws Exception {
        engineer = Clients.as("engineer");
        example = Files.readString(example("study.json"));
        engineer.put("/api/studies/example", example).ok();
    }

    @Test
    void writingTheSameStudyAgainChangesNothing() {
        Answer stored = engineer.get("/api/studies/example");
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
    void onlyEngineersWriteAndOnlyTheyAndValidatorsRead() throws Exception {
        SignInChecks.assertNeedsAGoodToken("/api/studies");
        for (String path : List.of("", "/example", "/example/history", "/example/history/1", "/example/checks")) {
            problem(Clients.as("agency").get("/api/studies" + path), 403);
        }
        for (String path :
                List.of("evaluations", "optimisations", "studies/example/submission", "studies/example/opening")) {
            problem(Clients.as("validator").post("/api/" + path, example), 403);
        }
        problem(Clients.as("validator").put("/api/studies/example", example), 403);
        problem(engineer.post("/api/studies/example/validation", "{\"revision\": 1}"), 403);
    }

    @Test
    void badInputIsNamedAndStoresNothing() {
        JsonNode refusal =
                problem(engineer.put("/api/studies/bad", example.replace("\"PN21\": 1.0", "\"PN99\": 1.0")), 422);
        assertThat(refusal.at("/errors/0/field").asText())
                .isEqualTo("crossings[PN23].options[divert-PN21].divertTo.PN99");
        problem(engineer.put("/api/studies/bad", "{"), 400);
        problem(engineer.put("/api/studies/bad", LongLines.of(2001)), 413);
        problem(engineer.get("/api/studies/bad"), 404);
        problem(engineer.post("/api/optimisations?timeLimitSeconds=0", example), 400);
    }

    @Test
    void ofWritersWhoReadTheSameRevisionOneWins() {
        List<CompletableFuture<Integer>> writers = IntStream.rangeClosed(1, 6)
                .mapToObj(size -> CompletableFuture.supplyAsync(() -> engineer.withHeader("If-Match", "\"0\"")
                        .put("/api/studies/race", LongLines.of(size))
                        .status()))
                .toList();
        assertThat(writers).map(CompletableFuture::join).containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
    }

    @Test
    void aSearchThatRunsOutOfTimeGivesAPlanAndABoundAroundTheOptimum() {
        String study = LongLines.of(100);
        JsonNode best =
                engineer.post("/api/optimisations?timeLimitSeconds=60", study).ok();
        assertThat(best.get("optimal").asBoolean()).isTrue();
        JsonNode hurried = engineer.post("/api/optimisations?timeLimitSeconds=0.000001", study)
                .ok();
        assertThat(hurried.get("stoppedBy").asText()).isEqualTo("time-limit");
        assertThat(best.get("cost").asLong())
                .isBetween(
                        hurried.get("costBound").asLong(), hurried.get("cost").asLong());
    }

    @Test
    void aWriteNamesAnUnknownParameterAndACalculationKeepsItsOwnWarnings() {
        assertThat(engineer.put("/api/studies/example?colour=red", example)
                        .ok()
                        .get("warnings")
                        .findValuesAsText("field"))
                .containsExactly("colour");
        assertThat(engineer.post("/api/evaluations?colour=red", example).ok())
                .isEqualTo(engineer.post("/api/evaluations", example).ok());
        problem(engineer.post("/api/optimisations?fronteir=true", example), 400);
    }

    @Test
    void theVocabularyGivesEachLevelAndEachFindingsSentence() {
        JsonNode vocabulary =
                Clients.as("validator").get("/api/crossings/vocabulary").ok();
        assertThat(vocabulary.get("levels")).hasSize(16 + 9 + 9);
        assertThat(vocabulary.at("/codes/0"))
                .isEqualTo(
                        Examples.json(
                                "{'code': 'risk-too-high', 'template': 'Its risk of {risk} is above the limit of {limit}.', 'paragraph': 'annex 1, 1.2'}"));
    }
}
