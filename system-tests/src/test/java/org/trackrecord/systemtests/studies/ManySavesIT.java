package org.trackrecord.systemtests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.LongLines;

/** 1.5 GB of history is more than the heap of any process of a standalone installation. */
@Tag("slow")
class ManySavesIT {
    private static final String STUDY = "/api/studies/often-saved";
    private static final int SAVES = 300;

    @Test
    void standaloneTakes300SavesOfA5MegabyteStudyAndReturnsTheFirstAfterARestart() throws Exception {
        ObjectNode study = LongLines.ofFiveMegabytes();

        try (Installation standalone = Installation.standalone().launch().awaitHealthy()) {
            Map<String, Long> pids = standalone.processes().pids();
            ApiClient engineer = standalone.as(Role.ENGINEER);
            JsonNode first = engineer.put(STUDY, study.put("name", "Save 1").toString())
                    .ok()
                    .get("study");
            for (int save = 2; save <= SAVES; save++) {
                assertThat(engineer.put(STUDY, study.put("name", "Save " + save).toString())
                                .status())
                        .as("save %d", save)
                        .isEqualTo(200);
            }
            assertThat(standalone.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);

            standalone.stop();
            standalone.launch().awaitHealthy();

            assertThat(first.toString().length()).isGreaterThan(5_000_000);
            assertThat(engineer.get(STUDY + "/history/1").ok().get("study").equals(first))
                    .as("the first revision is as it was")
                    .isTrue();
            assertThat(engineer.get(STUDY).ok().at("/study/name").asText()).isEqualTo("Save " + SAVES);
            assertThat(all(engineer, STUDY + "/history")).hasSize(SAVES);
        }
    }
}
