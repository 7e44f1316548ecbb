package org.trackrecord.systemtests.secured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/** An authority writes once a year. By then Kafka has forgotten every id, and closed every idle connection and session. */
@ExtendWith(SharedSecuredDemo.class)
@Order(1)
@Tag("slow")
class ExpiryIT {
    private static final List<TopicPartition> LOGS =
            List.of(new TopicPartition("trackrecord.reports", 0), new TopicPartition("trackrecord.assessments", 0));

    @Test
    void theFirstWritesAfterALongPauseSucceedAndTheirEventsArePublishedOnce(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        agency.put("/api/reports/LI/1981", "{\"totalKilled\": 1}").ok();
        Reads.awaitPublished(agency, importTwoReports(agency, 0));
        int published = KafkaTopic.assessments(demo).events().size();

        awaitEveryIdExpired(SharedSecuredDemo.broker().admin());

        agency.put("/api/reports/LI/1981", "{\"totalKilled\": 2}").ok();
        Reads.awaitPublished(agency, importTwoReports(agency, 90));
        assertThat(KafkaTopic.assessments(demo).events()).hasSizeGreaterThan(published);
        agency.get("/api/assessments?year=2018&asOf=2").ok();
        ConsistencyAudit.assertSound(demo);
    }

    /**
     * So none can expire. Nor can SmallRye's commit strategies stall after a seek (smallrye-reactive-messaging 3455), or
     * stop a channel whose record has waited 60 s for its commit (its 3281, and quarkus 22561).
     */
    @Test
    void noConsumerCommitsAnOffset(Installation demo) throws Exception {
        Admin admin = SharedSecuredDemo.broker().admin();
        Reads.awaitPublished(demo.as(Role.AGENCY), importTwoReports(demo.as(Role.AGENCY), 1));
        awaitEveryIdExpired(admin);

        assertThat(admin.listGroups().all().get())
                .map(group -> group.groupId())
                .containsExactly("trackrecord-publisher");
        assertThat(admin.listConsumerGroupOffsets("trackrecord-publisher")
                        .partitionsToOffsetAndMetadata()
                        .get())
                .isEmpty();
    }

    private static long importTwoReports(ApiClient agency, int killed) {
        String table = "state,year,employeesKilled\nHU,2018,%d\nFR,2018,%d\n".formatted(killed, killed);
        return agency.send("POST", "/api/imports", "text/csv", BodyPublishers.ofString(table))
                .ok()
                .get("position")
                .asLong();
    }

    private static void awaitEveryIdExpired(Admin admin) {
        await().atMost(Waits.LIMIT).untilAsserted(() -> {
            assertThat(admin.listTransactions().all().get()).isEmpty();
            assertThat(admin.describeProducers(LOGS).all().get().values())
                    .allSatisfy(log -> assertThat(log.activeProducers()).isEmpty());
        });
    }
}
