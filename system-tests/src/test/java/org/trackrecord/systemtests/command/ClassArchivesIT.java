package org.trackrecord.systemtests.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.systemtests.harness.Installation;

/** The archives are made only while the machine has time to spare. Which files a process has mapped, Linux tells. */
@Tag("long")
class ClassArchivesIT {
    /** The folder's path has no space, with which Java 17 would archive only its own classes. */
    @Test
    void theSecondStartUsesThemAndAChangedJarDoesWithout(@TempDir Path folder) throws Exception {
        try (Installation demo = new Installation("--demo")
                .with("TRACKRECORD_CLASS_ARCHIVES", "")
                .runningFrom(Installation.unpackArchive(folder))) {
            demo.launch().awaitHealthy().awaitClassArchives();
            demo.stop();

            assertThat(withoutAnArchive(demo.launch().awaitHealthy())).isEmpty();

            demo.stop();
            Files.setLastModifiedTime(demo.home().resolve("launcher/standalone.jar"), FileTime.from(Instant.now()));
            assertThat(withoutAnArchive(demo.launch().awaitHealthy())).containsExactly("kafka", "launcher", "mongodb");
            assertThat(demo.output()).startsWith("Starting TrackRecord");
        }
    }

    private static List<String> withoutAnArchive(Installation demo) throws IOException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Long> process : demo.processes().pids().entrySet()) {
            if (!Files.readString(Path.of("/proc", "" + process.getValue(), "maps"))
                    .contains("class-archives")) {
                names.add(process.getKey());
            }
        }
        return names;
    }
}
