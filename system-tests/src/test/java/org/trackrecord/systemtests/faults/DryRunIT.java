package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.EveryWrite;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Reads;

/** Sends every write of the three OpenAPI documents as a dry run, and then for real, which shows that there was something to write. */
@Tag("slow")
class DryRunIT {
    private Installation demo;

    @Test
    void noDryRunChangesALog() throws Exception {
        try (Installation started = Installation.start("--demo")) {
            demo = started;
            EveryWrite.send(demo, 0, this::asADryRunAndForReal);
        }
    }

    private JsonNode asADryRunAndForReal(EveryWrite.Request write) throws IOException {
        String id = write.route().id();
        List<Integer> before = events();
        assertThat(write.send("?dryRun=true").ok().path("dryRun").asBoolean())
                .as(id)
                .isTrue();
        assertThat(events()).as("the logs after a dry run of %s", id).isEqualTo(before);

        JsonNode answer = write.send("").ok();
        assertThat(events()).as("the logs after %s", id).isNotEqualTo(before);
        return answer;
    }

    private List<Integer> events() throws IOException {
        ApiClient viewer = demo.as(Role.VIEWER);
        Reads.awaitPublished(
                viewer,
                viewer.get("/api/assessments?year=2010&state=LU")
                        .ok()
                        .get("position")
                        .asLong());
        List<Integer> counts = new ArrayList<>();
        for (String log : List.of("reports", "assessments", "cases", "studies")) {
            counts.add(new KafkaTopic(demo.kafkaClient(Map.of()), "trackrecord." + log)
                    .events()
                    .size());
        }
        return counts;
    }
}
