package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.systemtests.damage.StoppedFolders.WRITES;
import static org.trackrecord.systemtests.damage.StoppedFolders.copy;
import static org.trackrecord.systemtests.damage.StoppedFolders.cut;
import static org.trackrecord.systemtests.damage.StoppedFolders.flip;
import static org.trackrecord.systemtests.damage.StoppedFolders.segment;
import static org.trackrecord.systemtests.damage.StoppedFolders.writesIn;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.InstallationProcesses;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

@Tag("slow")
class DamagedFolderIT {
    private static StoppedFolders folders;

    @TempDir
    Path scratch;

    @BeforeAll
    static void fillAFolder() throws Exception {
        folders = StoppedFolders.get();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"trackrecord.reports", "trackrecord.studies", "trackrecord.cases", "trackrecord.assessments"})
    void aFlippedBitAfterACrashIsRefusedAndTheFileIsKept(String topic) throws Exception {
        Path data = copy(folders.crashed(), scratch.resolve("data"));
        Path segment = segment(data, topic);
        flip(segment, 100, 0);
        byte[] damaged = Files.readAllBytes(segment);

        assertThat(refusalOf(data))
                .hasLineCount(1)
                .containsPattern(topic + " partition \\d is whole for only 0 of at least [1-9]");
        assertThat(segment).hasBinaryContent(damaged);
    }

    @ParameterizedTest
    @CsvSource({"true, 100", "false, 100", "false, 12000"})
    void aCutTailIsRefused(boolean crashed, int bytes) throws Exception {
        Path data = copy(crashed ? folders.crashed() : folders.stopped(), scratch.resolve("data"));
        cut(segment(data, "trackrecord.reports"), bytes);

        assertThat(refusalOf(data)).contains("trackrecord.reports partition 0 is whole for only");
    }

    @Test
    void whatComesBeforeTheDamageIsSalvagedAndRunsAndTheRestIsListed() throws Exception {
        Path data = copy(folders.crashed(), scratch.resolve("data"));
        Path segment = segment(data, "trackrecord.reports");
        flip(segment, Files.readString(segment, StandardCharsets.ISO_8859_1).indexOf("\"trackKm\":5}"), 0);
        assertThat(refusalOf(data)).contains("32 later ones can still be read");
        Path salvaged = scratch.resolve("salvaged");

        Command salvage = Command.run("salvage", salvaged.toString(), "--data", data.toString());

        assertThat(salvage.out()).as(salvage.err()).contains("trackrecord.reports partition 0 is whole for only");
        assertThat(Files.readAllLines(Path.of(salvaged + ".left-out")))
                .filteredOn(line -> line.contains("reports/LI/1990"))
                .hasSize(32);
        try (Installation restored = Installation.standalone()) {
            assertThat(restored.command("restore", salvaged.toString()).status())
                    .isZero();
            assertThat(writesIn(restored.launch().awaitHealthy())).isEqualTo(4);

            Path lastNight = Files.copy(folders.backup(), scratch.resolve("last night"));
            Command backup = restored.command("backup", lastNight.toString());
            assertThat(backup.err()).contains("holds events that trackrecord.reports partition 0 does not have now");
            assertThat(lastNight).hasSameBinaryContentAs(folders.backup());
        }
    }

    @Test
    void damageUnderARunningBrokerIsNamedSpoilsNoBackupAndIsNotCutAwayAtItsRestart() throws Exception {
        Path data = copy(folders.stopped(), scratch.resolve("data"));
        Path lastNight = Files.copy(folders.backup(), scratch.resolve("last night"));
        try (Installation running = Installation.standalone().in(data)) {
            running.launch().awaitHealthy();
            Path segment = segment(data, "trackrecord.reports");
            flip(segment, 100, 0);
            byte[] damaged = Files.readAllBytes(segment);
            String ourWords = "damaged record: trackrecord.reports partition 0 offset 0";

            // Unlike a history, which the database may have by now, the past always comes from the log.
            assertThat(Reads.problem(running.as(Role.VIEWER).get("/api/assessments?asOf=1"), 503)
                            .toString())
                    .contains(ourWords);
            Command backup = running.command("backup", lastNight.toString());
            assertThat(backup.err()).contains(ourWords);
            assertThat(backup.status()).isEqualTo(1);
            assertThat(lastNight).hasSameBinaryContentAs(folders.backup());

            running.processes().signal("kafka", "KILL");
            assertThat(running.awaitExit()).isEqualTo(1);
            assertThat(running.output()).contains("is damaged, and was left as it is");
            assertThat(segment).hasBinaryContent(damaged);
        }
    }

    @Test
    void aRestoreThatWasKilledIsRefusedAndCanBeRunAgain() throws Exception {
        Path data = scratch.resolve("data");
        try (Installation installation = Installation.standalone().in(data)) {
            Process restore = installation
                    .script(List.of("restore", folders.backup().toString()))
                    .start();
            await().atMost(Waits.LIMIT)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> restore.children()
                            .anyMatch(child ->
                                    child.info().commandLine().orElse("").contains("KafkaBroker")));
            List<ProcessHandle> broker = restore.children().toList();
            restore.destroyForcibly().waitFor();
            await().atMost(Waits.LIMIT)
                    .until(() -> broker.stream().noneMatch(child -> InstallationProcesses.runs(child.pid())));

            assertThat(installation.launch().awaitRefusal()).contains("did not finish");

            Command again = installation.command("restore", folders.backup().toString());
            assertThat(again.status()).as(again.err()).isZero();
            assertThat(writesIn(installation.launch().awaitHealthy())).isEqualTo(WRITES);
        }
    }

    private static String refusalOf(Path data) throws Exception {
        try (Installation installation = Installation.standalone().in(data)) {
            return installation.launch().awaitRefusal();
        }
    }
}
