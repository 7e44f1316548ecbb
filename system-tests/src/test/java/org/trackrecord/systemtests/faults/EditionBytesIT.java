package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.HungarysCorrection;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.Reads;

@Tag("slow")
class EditionBytesIT {
    private static final String EDITION = "/api/editions/2018";

    @TempDir
    Path scratch;

    @Test
    void anEditionIsTheSameAfterACorrectionARestartAReplayAndARestore() throws Exception {
        String backup = scratch.resolve("saved.backup").toString();
        JsonNode items;
        Path issued;
        try (Installation demo = Installation.start("--demo")) {
            ApiClient agency = demo.as(Role.AGENCY);
            items = agency.post(EDITION, "{\"issuer\": \"Safety unit\"}").ok().get("items");
            issued = Downloads.save(agency, EDITION + "/report.pdf", scratch.resolve("issued.pdf"));

            Reads.awaitPublished(agency, new HungarysCorrection(demo).submit());
            assertStands(demo, items, issued);

            demo.stop();
            assertStands(demo.launch().awaitHealthy(), items, issued);

            assertThat(ReplayCalls.run(demo, Service.ASSESSMENT, false).get("differences"))
                    .hasToString("0");
            assertStands(demo, items, issued);
            assertThat(demo.command("backup", backup).status()).isZero();
        }
        try (Installation restored = Installation.standalone()) {
            assertThat(restored.command("restore", backup).status()).isZero();
            assertStands(restored.launch().awaitHealthy(), items, issued);
        }
    }

    private void assertStands(Installation installation, JsonNode items, Path issued) throws IOException {
        ApiClient viewer = installation.as(Role.VIEWER);
        JsonNode edition = viewer.get(EDITION).ok();
        assertThat(edition.get("items")).isEqualTo(items);
        assertThat(edition.at("/changedSince/0/state").asText()).isEqualTo("HU");
        assertThat(Downloads.save(viewer, EDITION + "/report.pdf", Files.createTempFile(scratch, "again", ".pdf")))
                .hasSameBinaryContentAs(issued);
        assertThat(viewer.get("/api/cases/2018-HU-employees").ok().get("status").asText())
                .isEqualTo("open");
    }
}
