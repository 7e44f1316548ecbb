package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

/** Builds a release from git, so it needs the repository's history and Maven. */
@Tag("slow")
class ReleasedDataFolderIT {
    @ParameterizedTest
    @MethodSource("org.trackrecord.systemtests.release.PinnedRelease#all")
    void todaysCodeOpensAFolderThatTheReleaseFilledAndGoesOnWriting(PinnedRelease release, @TempDir Path scratch)
            throws Exception {
        try (Installation installation = Installation.standalone().with("TRACKRECORD_NOTICE", PinnedRelease.NOTICE)) {
            Transcript transcript = new Transcript(installation);
            installation.runningFrom(release.build()).launch().awaitHealthy();
            transcript.of(release.writesBeforeBackup());
            JsonNode reads = transcript.of(release.reads());
            Path backup = scratch.resolve("backup");
            JsonNode events = transcript.ofLogs(backup);
            String token = installation.command("token", "viewer").out().strip();
            installation.stop();

            installation.runningFrom(Reads.HOME).launch().awaitHealthy();

            assertThat(installation
                            .anonymous()
                            .withToken(token)
                            .get("/api/reports")
                            .status())
                    .as("the answer to a token of the release")
                    .isEqualTo(200);
            AnswerComparison withThisFolder =
                    new AnswerComparison(PinnedRelease.unzipped(backup) + release.writtenText());
            assertThat(withThisFolder.differences(reads, transcript.of(release.reads())))
                    .isEqualTo(release.intendedChanges("reads"));
            Transcript.assertGoOnFrom(events, transcript.ofLogs(scratch.resolve("later backup")));
            // The pinned answers come from another folder, with other times.
            assertThat(new AnswerComparison(release.writtenText())
                            .differences(release.answers().get("writes"), transcript.of(release.writesAfterBackup())))
                    .isEqualTo(release.intendedChanges("writes"));
        }
    }
}
