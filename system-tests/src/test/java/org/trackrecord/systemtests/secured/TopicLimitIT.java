package org.trackrecord.systemtests.secured;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

@ExtendWith(SharedSecuredDemo.class)
@Order(2)
@Tag("slow")
class TopicLimitIT {
    private static final String STUDIES = "trackrecord.studies";

    @Test
    void aServiceTakesTheLargestLimitThatTheClusterAllowsAndSaysWhatItCosts(Installation demo) throws Exception {
        assertThat(demo.folder().log("crossing-1"))
                .content()
                .contains("Topic trackrecord.studies: max.message.bytes is 8388608, not 12582912, so a write");
        assertThat(demo.assessmentMetric("trackrecord_topic_max_event_bytes{topic=\"trackrecord.reports\"}"))
                .isEqualTo(ManagedTopicPolicy.MAX_MESSAGE_BYTES);
    }

    @Test
    void aStudyPastItsTopicsLimitGets413AndIsTakenOnceTheLimitIsRaised(Installation demo) throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        String study = Files.readString(Reads.example("line-8.json"));
        SharedSecuredDemo.broker().limitMessages(STUDIES, 1000);
        try {
            assertThat(Reads.problem(engineer.put("/api/studies/limited", study), 413)
                            .get("detail")
                            .asText())
                    .contains("the Kafka topic trackrecord.studies takes at most 1,000");
            Reads.problem(engineer.get("/api/studies/limited"), 404);
        } finally {
            SharedSecuredDemo.broker().limitMessages(STUDIES, ManagedTopicPolicy.MAX_MESSAGE_BYTES);
        }

        assertThat(engineer.put("/api/studies/limited", study).ok().get("revision"))
                .hasToString("1");
    }
}
