package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

/** Today's code and the first release take turns, so that both meet the same machine. */
class StartBenchmark {
    private static final int ROUNDS = 3;

    private record Start(double millis, double residentMebibytes, double privateMebibytes) {}

    @Test
    void theDemoUntilItIsHealthyBesideTheRelease() throws Exception {
        List<Path> homes = List.of(Builds.today(), Builds.release());
        List<List<Start>> onNewFolder = List.of(new ArrayList<>(), new ArrayList<>());
        List<List<Start>> again = List.of(new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            for (int which = 0; which < homes.size(); which++) {
                try (Installation demo = Builds.demo(homes.get(which))) {
                    onNewFolder.get(which).add(start(demo));
                    demo.stop();
                    again.get(which).add(start(demo));
                }
            }
        }
        report("on a new folder", median(onNewFolder.get(0)), median(onNewFolder.get(1)));
        report("on the same folder again", median(again.get(0)), median(again.get(1)));
    }

    @Test
    void theArchiveBesideTheReleases() throws Exception {
        double ours = Files.size(Installation.archiveOf(Reads.HOME)) / 1e6;
        double theirs = Files.size(Installation.archiveOf(Builds.release())) / 1e6;
        Timings.report("Archive: %.0f MB; the release's: %.0f MB; ratio %.2f", ours, theirs, ours / theirs);
    }

    private static Start start(Installation demo) throws Exception {
        Start start = new Start(
                Timings.once(() -> demo.launch().awaitHealthy()),
                Memory.resident(demo),
                Memory.residentWithoutFiles(demo));
        assertThat(demo.as(Role.VIEWER)
                        .get("/api/assessments/2018/HU/employees")
                        .ok()
                        .get("classification")
                        .asText())
                .isEqualTo("possible-deterioration");
        return start;
    }

    private static Start median(List<Start> starts) {
        return new Start(
                Timings.median(starts.stream().map(Start::millis).toList()),
                Timings.median(starts.stream().map(Start::residentMebibytes).toList()),
                Timings.median(starts.stream().map(Start::privateMebibytes).toList()));
    }

    private static void report(String how, Start ours, Start theirs) throws IOException {
        Timings.report(
                "Start %s: %.1f s, %.0f MiB resident, %.0f without mapped files; the release: %.1f s, %.0f MiB, %.0f; ratio of times %.2f",
                how,
                ours.millis() / 1000,
                ours.residentMebibytes(),
                ours.privateMebibytes(),
                theirs.millis() / 1000,
                theirs.residentMebibytes(),
                theirs.privateMebibytes(),
                ours.millis() / theirs.millis());
    }
}
