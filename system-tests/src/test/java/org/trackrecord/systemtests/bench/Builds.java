package org.trackrecord.systemtests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.release.PinnedRelease;

/** The two programs that are timed: today's archive, unpacked and started once, and the first release. */
final class Builds {
    /** After a start, the launcher warms the services up. A person needs about as long to sign in and choose a file. */
    static final Duration SETTLING = Duration.ofSeconds(15);

    private static Path today;

    private Builds() {}

    static Path release() throws Exception {
        return PinnedRelease.named("release-1").build();
    }

    /** Its first start is reported too, since it has no class-data archives yet. */
    static Path today() throws Exception {
        if (today == null) {
            Path home = Installation.unpackArchive(
                    Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmarked-"));
            try (Installation first = demo(home).with("TRACKRECORD_CLASS_ARCHIVES", "")) {
                double healthy = Timings.once(() -> first.launch().awaitHealthy());
                double archived = Timings.once(first::awaitClassArchives);
                Timings.report(
                        "The very first start: healthy in %.1f s; its class-data archives took %.0f s more, in the background",
                        healthy / 1000, archived / 1000);
            }
            today = home;
        }
        return today;
    }

    /** Not yet started. */
    static Installation demo(Path home) throws IOException {
        return new Installation("--demo").runningFrom(home);
    }
}
