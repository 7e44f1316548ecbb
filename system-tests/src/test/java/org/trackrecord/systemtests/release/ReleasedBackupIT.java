package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Command;

/** Restores a release's backup into today's code, and asks what the release was asked, in the same order. */
@ParameterizedClass
@MethodSource("org.trackrecord.systemtests.release.PinnedRelease#all")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class ReleasedBackupIT {
    private static Installation installation;
    private static AnswerComparison comparison;

    @Parameter
    PinnedRelease release;

    @BeforeParameterizedClassInvocation
    static void restore(PinnedRelease release) throws Exception {
        comparison = new AnswerComparison(PinnedRelease.unzipped(release.backup()) + release.writtenText());
        // With the launcher's own JVM options, as users run it.
        installation = Installation.standalone()
                .with("TRACKRECORD_JAVA_OPTIONS", "")
                .with("TRACKRECORD_NOTICE", PinnedRelease.NOTICE);
        Command restore = installation.command("restore", release.backup().toString());
        assertThat(restore.status()).as(restore.err()).isZero();
        installation.launch().awaitHealthy();
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        installation.close();
    }

    @Test
    @Order(1)
    void everyReadAndRefusalGivesTheFieldsAndValuesThatItGave() throws Exception {
        assertNothingIsLost("reads", new Transcript(installation).of(release.reads()));
    }

    @Test
    @Order(2)
    void furtherWritesGetTheAnswersThatTheyGot() throws Exception {
        assertNothingIsLost("writes", new Transcript(installation).of(release.writesAfterBackup()));
    }

    @Test
    @Order(3)
    void theLogsThenHoldTheBackupUnchangedAndTheSameEventsAfterIt(@TempDir Path scratch) throws Exception {
        JsonNode today = new Transcript(installation).ofLogs(scratch.resolve("backup"));
        Transcript.assertGoOnFrom(Transcript.logsIn(release.backup()), today);

        JsonNode released = Transcript.byRevision(release.answers().required("events"));
        JsonNode now = Transcript.byRevision(today);
        List<String> differences = new ArrayList<>(comparison.differences(released, now));
        now.fieldNames().forEachRemaining(event -> {
            if (!released.has(event)) {
                differences.add(event + " is new");
            }
        });
        release.assertOnlyIntendedChanges("events", differences);
    }

    @Test
    @Order(4)
    void everyRouteParameterCommandFlagSettingMetricAndPathIsStillThere() throws Exception {
        Set<String> today = PublicNames.of(installation);

        List<String> released = Files.readAllLines(release.publicNames());
        assertThat(released).isNotEmpty();
        release.assertOnlyIntendedChanges(
                "names",
                released.stream()
                        .filter(name -> !today.contains(name))
                        .map(name -> name + " is gone")
                        .toList());
    }

    private void assertNothingIsLost(String part, JsonNode today) throws IOException {
        JsonNode released = release.answers().required(part);
        release.assertOnlyIntendedChanges(part, comparison.differences(released, today));
        assertThat(today.size()).as("the number of %s", part).isPositive().isEqualTo(released.size());
    }
}
