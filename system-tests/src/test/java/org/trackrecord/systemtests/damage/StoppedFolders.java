package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Stream;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.InstallationProcesses;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/** One demo's data folder with 37 more writes, as a crash left it and as a clean stop did, and its backup. */
record StoppedFolders(Path crashed, Path stopped, Path backup) {
    static final int WRITES = 37;
    static final String REPORT = "/api/reports/LI/1990";

    private static StoppedFolders made;

    static StoppedFolders get() throws Exception {
        if (made == null) {
            Path place = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "stopped-");
            StoppedFolders folders =
                    new StoppedFolders(place.resolve("crashed"), place.resolve("stopped"), place.resolve("backup"));
            folders.fill();
            made = folders;
        }
        return made;
    }

    private void fill() throws Exception {
        try (Installation demo = Installation.standalone().in(stopped)) {
            ApiClient agency = demo.launch("--demo").awaitHealthy().as(Role.AGENCY);
            long position = 0;
            for (int write = 1; write <= WRITES; write++) {
                position = agency.put(REPORT, "{\"trackKm\": " + write + "}")
                        .ok()
                        .get("position")
                        .asLong();
            }
            Reads.awaitPublished(agency, position);
            // A read has the views take all that the publisher wrote.
            agency.get("/api/cases?minPosition=" + position).ok();
            Command saved = demo.command("backup", backup.toString());
            assertThat(saved.status()).as(saved.err()).isZero();

            Collection<Long> pids = demo.processes().pids().values();
            demo.processes().signal(InstallationProcesses.LAUNCHER, "KILL");
            await().atMost(Waits.LIMIT).until(() -> pids.stream().noneMatch(InstallationProcesses::runs));
            copy(stopped, crashed);

            assertThat(writesIn(demo.launch().awaitHealthy())).isEqualTo(WRITES);
        }
    }

    static int writesIn(Installation installation) throws IOException {
        return Reads.all(installation.as(Role.VIEWER), REPORT + "/history").size();
    }

    /** By cp, which keeps the holes in Kafka's indexes. */
    static Path copy(Path folder, Path to) throws IOException, InterruptedException {
        Command cp = Command.run(new ProcessBuilder("cp", "-Rp", folder.toString(), to.toString()));
        assertThat(cp.status()).as(cp.err()).isZero();
        return to;
    }

    /** The largest segment of a log. */
    static Path segment(Path folder, String topic) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("kafka"))) {
            return files.filter(
                            file -> file.getParent().getFileName().toString().startsWith(topic)
                                    && file.toString().endsWith(".log"))
                    .max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow();
        }
    }

    static void flip(Path file, long at, int bit) throws IOException {
        try (RandomAccessFile bytes = writable(file)) {
            bytes.seek(at);
            int before = bytes.read();
            bytes.seek(at);
            bytes.write(before ^ 1 << bit);
        }
    }

    static void cut(Path file, long count) throws IOException {
        try (RandomAccessFile bytes = writable(file)) {
            bytes.setLength(bytes.length() - count);
        }
    }

    private static RandomAccessFile writable(Path file) throws IOException {
        assertThat(file.toFile().setWritable(true)).isTrue();
        return new RandomAccessFile(file.toFile(), "rw");
    }
}
