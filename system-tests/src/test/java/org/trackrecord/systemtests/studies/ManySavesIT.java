package org.trackrecord.systemtests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.testsupport.Reads.all;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ServiceDatabase;
import org.trackrecord.testsupport.LongLines;
import org.trackrecord.testsupport.Waits;

/** More is saved than the heap of any service could hold, or the database at eleven times its size. */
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

    /** In the database's memory, the content of all of them would take 1.5 GB. */
    @Test
    void standaloneTakes150StudiesOfNearlyAMegabyteAndReturnsTheFirst() throws Exception {
        ObjectNode study = (ObjectNode) new ObjectMapper().readTree(LongLines.of(700));
        try (Installation standalone = Installation.standalone().launch().awaitHealthy()) {
            Map<String, Long> pids = standalone.processes().pids();
            ApiClient engineer = standalone.as(Role.ENGINEER);
            JsonNode first =
                    engineer.put("/api/studies/line-1", study.toString()).ok().get("study");
            assertThat(first.toString().length()).isBetween(800_000, 1_000_000);
            for (int line = 2; line <= 150; line++) {
                engineer.put("/api/studies/line-" + line, study.toString()).ok();
            }
            await().atMost(Waits.LIMIT)
                    .untilAsserted(() -> assertThat(studiesWithContent(standalone))
                            .contains("line-150", "line-120")
                            .doesNotContain("line-1", "line-100"));

            assertThat(engineer.get("/api/studies/line-1").ok().get("study").equals(first))
                    .as("the first is read from the log")
                    .isTrue();
            assertThat(standalone.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);
        }
    }

    private static List<String> studiesWithContent(Installation installation) throws IOException {
        return ServiceDatabase.of(
                installation,
                Service.CROSSING,
                database -> database.getCollection("study_contents")
                        .distinct("id", String.class)
                        .into(new ArrayList<>()));
    }
}
