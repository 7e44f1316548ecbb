package org.trackrecord.systemtests.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/** Each test leaves the shared demo less usable than before, so they come last and in this order. */
@ExtendWith(SharedDemo.class)
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DamagedLogIT {
    @Test
    @Order(1)
    void anUnreadableEventStopsItsConsumersWhichSayWhereAndStillAnswerUpToThere(Installation demo) throws Exception {
        KafkaTopic.reports(demo).append("reports/FR/2020/csi", "{\"specversion\": \"1.0\", \"type\": \"unheard-of\"}");
        ApiClient agency = demo.as(Role.AGENCY);
        await().atMost(Waits.LIMIT).untilAsserted(() -> {
            JsonNode health = agency.get("/health").json();
            assertThat(List.of(health.findValuesAsText("reports"), health.findValuesAsText("publisher")))
                    .flatMap(troubles -> troubles)
                    .hasSize(3)
                    .allSatisfy(trouble ->
                            assertThat(trouble).contains("unreadable event: trackrecord.reports partition 0 offset"));
        });
        assertThat(demo.assessmentMetric("trackrecord_consumer_stalled{consumer=\"reports\"}"))
                .isEqualTo(1);
        assertThat(demo.assessmentMetric("trackrecord_consumer_lag{consumer=\"reports\"}"))
                .isPositive();
        problem(agency.put("/api/reports/LI/1990", "{\"totalKilled\": 1}"), 503);
        agency.get("/api/reports/FR/2020").ok();
        agency.get("/api/assessments/2018/HU/employees").ok();
    }

    @Test
    @Order(2)
    void aTopicThatIsCreatedAgainStopsItsServiceWhichSaysSo(Installation demo) throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        assertThat(Reads.all(engineer, "/api/studies")).isNotEmpty();
        try (Admin admin = Admin.create(demo.kafkaClient(Map.of()))) {
            admin.deleteTopics(List.of("trackrecord.studies")).all().get();
        }

        // On starting, a service creates the topics that it lacks.
        demo.crash("crossing-1");

        await().atMost(Waits.LIMIT)
                .until(() -> engineer.get("/health").body().contains("trackrecord.studies has lost events"));
        assertThat(problem(engineer.get("/api/studies"), 503).toString()).contains("has lost events");
    }

    @Test
    @Order(3)
    void aServiceRefusesATopicThatWouldDeleteEvents(Installation demo) throws Exception {
        try (Admin admin = Admin.create(demo.kafkaClient(Map.of()))) {
            AlterConfigOp week =
                    new AlterConfigOp(new ConfigEntry("retention.ms", "604800000"), AlterConfigOp.OpType.SET);
            admin.incrementalAlterConfigs(
                            Map.of(new ConfigResource(ConfigResource.Type.TOPIC, "trackrecord.reports"), List.of(week)))
                    .all()
                    .get();
        }
        demo.crash("ingest-1");
        await().atMost(Waits.LIMIT).untilAsserted(() -> {
            assertThat(Files.readString(demo.folder().log("ingest-1")))
                    .contains("Refusing to start on topic trackrecord.reports: retention.ms is 604800000");
            assertThat(demo.output()).contains("ingest-1 ended with status 1");
        });
    }
}
