package org.trackrecord.systemtests.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.LongLines;

/** Only an installation shows that it fits in the heap that the launcher gives the service. */
@ExtendWith(SharedDemo.class)
class LargestStudyIT {
    @Test
    void aStudyAtTheSizeLimitIsStoredAndOptimised(Installation demo) throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        String largest = LongLines.of(2000);
        engineer.put("/api/studies/largest", largest).ok();
        assertThat(engineer.get("/api/studies/largest").ok().at("/evaluation/crossings"))
                .hasSize(2000);
        JsonNode best =
                engineer.post("/api/optimisations?timeLimitSeconds=60", largest).ok();
        assertThat(best.get("optimal").asBoolean()).isTrue();
        JsonNode hurried = engineer.post("/api/optimisations?timeLimitSeconds=0.000001", largest)
                .ok();
        assertThat(hurried.get("stoppedBy").asText()).isEqualTo("time-limit");
        assertThat(best.get("cost").asLong())
                .isBetween(
                        hurried.get("costBound").asLong(), hurried.get("cost").asLong());
    }
}
