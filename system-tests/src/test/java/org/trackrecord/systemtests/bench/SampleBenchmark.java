package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.WorkbookCopies;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.LibreOffice;
import org.trackrecord.testsupport.Reads;

/** Work on the whole of the sample. */
class SampleBenchmark {
    private static final List<String> SETS = List.of("2011", "2010-2015");
    private static Installation demo;
    private static ApiClient agency;

    @BeforeAll
    static void start() throws Exception {
        demo = Builds.demo(Builds.today());
        agency = demo.launch().awaitHealthy().as(Role.AGENCY);
        Thread.sleep(Builds.SETTLING.toMillis());
    }

    @AfterAll
    static void stop() throws Exception {
        demo.close();
    }

    /** So that each import revises every report, the sample gets a track-km column with a new value in each round. */
    static JsonNode importRevised(ApiClient api, int round) throws IOException {
        List<String> lines = Files.readAllLines(Reads.example("eu-figures.csv"));
        String revised = lines.stream()
                .skip(1)
                .map(line -> line + "," + (1000 + round))
                .collect(Collectors.joining("\n", lines.get(0) + ",trackKm\n", "\n"));
        JsonNode answer = api.post("/api/imports", revised).ok();
        assertThat(answer.get("changed").asInt()).isEqualTo(lines.size() - 1);
        return answer;
    }

    @Test
    void anImportUntilEveryResultHasBeenReadBesideLibreOffice(@TempDir Path scratch) throws Exception {
        List<JsonNode> results = new ArrayList<>();
        List<Double> rounds = Timings.time(0, 20, round -> {
            JsonNode imported = importRevised(agency, round);
            results.clear();
            SETS.forEach(set -> results.addAll(
                    Reads.all(agency, "/api/assessments?set=" + set + "&minPosition=" + imported.get("position"))));
        });
        double ours = Timings.median(rounds.subList(10, 20));

        List<Path> workbooks = new ArrayList<>();
        for (String name : results.stream()
                .map(result -> result.get("year") + "/report.xlsx?set="
                        + result.get("set").asText())
                .distinct()
                .toList()) {
            Path served =
                    Downloads.save(agency, "/api/assessments/" + name, scratch.resolve("served-" + workbooks.size()));
            workbooks.add(WorkbookCopies.withoutResults(served, scratch.resolve(workbooks.size() + ".xlsx")));
        }
        double theirs =
                Timings.median(Timings.time(1, 3, round -> LibreOffice.recalculate(workbooks, scratch.resolve("out"))));
        Timings.report(
                "Import until all %,d results are read: %.0f ms, and %.0f ms the first time; LibreOffice on the %d workbooks: %.0f ms; %.0f times faster",
                results.size(), ours, rounds.get(0), workbooks.size(), theirs, theirs / ours);
    }

    @Test
    void theOutlookForAllOfEurope() throws Exception {
        Timings.Work outlook = round ->
                assertThat(Reads.all(agency, "/api/outlook?set=2010-2015")).hasSize(27 * 6);
        double first = Timings.time(0, 1, outlook).get(0);
        Timings.report(
                "Outlook for all of Europe: %.0f ms (the first request %.0f ms)",
                Timings.median(Timings.time(2, 10, outlook)), first);
    }
}
