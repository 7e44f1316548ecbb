package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.systemtests.harness.Installation;

/**
 * Pins a release: builds the commit that a folder of fixtures names, sends it that folder's requests, and saves what it
 * gave. No build runs this unasked. Use {@code -Dit.test=ReleaseRecorder -Drelease=FOLDER}.
 */
class ReleaseRecorder {
    private static final Pattern EVENT_TYPE = Pattern.compile("org\\.trackrecord\\.[a-z.-]+\\.v\\d+");

    @Test
    void theFixturesCoverEveryEventTypeAndEveryRoute(@TempDir Path scratch) throws Exception {
        PinnedRelease release = PinnedRelease.named(System.getProperty("release"));
        Path home = release.build();
        try (Installation installation =
                Installation.standalone().runningFrom(home).with("TRACKRECORD_NOTICE", PinnedRelease.NOTICE)) {
            Transcript transcript = new Transcript(installation.launch().awaitHealthy());
            assertThat(transcript.of(release.writesBeforeBackup()).properties())
                    .filteredOn(answer -> !succeeded(answer.getValue()))
                    .isEmpty();
            assertThat(transcript.ofLogs(release.backup()).findValuesAsText("type"))
                    .containsAll(EVENT_TYPE
                            .matcher(Files.readString(home.resolve("docs/asyncapi.yaml")))
                            .results()
                            .map(MatchResult::group)
                            .toList());

            ObjectNode answers = new ObjectMapper().createObjectNode();
            answers.set("reads", transcript.of(release.reads()));
            answers.set("writes", transcript.of(release.writesAfterBackup()));
            answers.set("events", transcript.ofLogs(scratch.resolve("backup")));
            SortedSet<String> names = PublicNames.of(installation);
            release.saveAnswers(answers);
            Files.write(release.publicNames(), names);

            List<String> answered = answeredRoutes(answers);
            assertThat(names)
                    // A script cannot know its ticket. DashboardIT opens the stream with one.
                    .filteredOn(name -> name.startsWith("route ") && !name.endsWith("{ticket}"))
                    .as("routes that no request succeeded on")
                    .filteredOn(route ->
                            answered.stream().noneMatch(matcherOf(route).asMatchPredicate()))
                    .isEmpty();
        }
    }

    private static List<String> answeredRoutes(JsonNode answers) {
        List<String> routes = new ArrayList<>();
        for (String phase : List.of("reads", "writes")) {
            answers.get(phase).forEachEntry((request, answer) -> {
                if (succeeded(answer)) {
                    routes.add(request.replaceFirst("\\S+ \\S+ (\\S+ [^ ?]+).*", "route $1"));
                }
                if (answer.has("outcome")) {
                    routes.add("route GET " + answer.get("Location").asText());
                }
            });
        }
        return routes;
    }

    private static Pattern matcherOf(String route) {
        return Pattern.compile(route.replaceAll("\\{\\w+}", "[^/]+"));
    }

    private static boolean succeeded(JsonNode answer) {
        return answer.get("status").asInt() / 100 == 2;
    }
}
