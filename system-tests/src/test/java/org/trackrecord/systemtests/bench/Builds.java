package org.trackrecord.systemtests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.release.PinnedRelease;

/** The two programs that are timed: today's archive, unpacked, and the first release. */
final class Builds {
    /** After a start, a person needs about this long to sign in and choose a file. */
    static final Duration SETTLING = Duration.ofSeconds(15);

    private static Path today;

    private Builds() {}

    static Path release() throws Exception {
        return PinnedRelease.named("release-1").build();
    }

    static Path today() throws Exception {
        if (today == null) {
            today = Installation.unpackArchive(
                    Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmarked-"));
        }
        return today;
    }

    /** Not yet started. */
    static Installation demo(Path home) throws IOException {
        return new Installation("--demo").runningFrom(home);
    }
}
