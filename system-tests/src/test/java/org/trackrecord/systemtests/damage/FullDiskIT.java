package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Tools;
import org.trackrecord.testsupport.Waits;

/** The data folder is on a small file system of its own, which only root can mount. */
@Tag("slow")
class FullDiskIT {
    private static final String REPORT = "/api/reports/LI/1990";

    @Test
    void writesGet503WithTheCauseAndGoOnByThemselvesOnceThereIsRoom(@TempDir Path disk) throws Exception {
        Command mount = Command.run(new ProcessBuilder(
                Tools.require("mount").toString(), "-t", "tmpfs", "-o", "size=200m", "tmpfs", disk.toString()));
        assumeTrue(mount.status() == 0, "No small file system can be mounted: " + mount.err());
        try (Installation installation = Installation.standalone().in(disk.resolve("data"))) {
            ApiClient agency = installation.launch().awaitHealthy().as(Role.AGENCY);
            agency.put(REPORT, "{\"trackKm\": 1}").ok();

            Path filler = fill(disk.resolve("filler"));
            assertThat(Reads.problem(agency.put(REPORT, "{\"trackKm\": 2}"), 503)
                            .toString())
                    .contains("disk of the data folder is full");
            // The broker soon fails to write a file of its own.
            await().atMost(Waits.LIMIT)
                    .until(() -> installation.output().contains("kafka starts again once there is room"));
            assertThat(Reads.problem(agency.put(REPORT, "{\"trackKm\": 2}"), 503)
                            .toString())
                    .contains("disk of the data folder is full");
            assertThat(agency.get("/health").status()).isEqualTo(503);
            assertThat(agency.get(REPORT).ok().get("revision").asInt()).isEqualTo(1);

            Files.delete(filler);
            installation.awaitHealthy();
            assertThat(await().atMost(Waits.LIMIT)
                            .until(() -> agency.put(REPORT, "{\"trackKm\": 3}"), answer -> answer.status() != 503)
                            .ok()
                            .get("revision")
                            .asInt())
                    .isEqualTo(2);
        } finally {
            Command.run(new ProcessBuilder("umount", "--lazy", disk.toString()));
        }
    }

    private static Path fill(Path file) {
        assertThatThrownBy(() -> {
                    try (OutputStream out = Files.newOutputStream(file)) {
                        for (int megabytes = 0; megabytes <= 200; megabytes++) {
                            out.write(new byte[1 << 20]);
                        }
                    }
                })
                .isInstanceOf(IOException.class);
        return file;
    }
}
