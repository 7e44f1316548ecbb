package org.trackrecord.systemtests.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartitionInfo;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BackgroundWriters;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

@ExtendWith(SharedCluster.class)
@Order(2)
@Tag("slow")
class BrokerLossIT {
    private static final String REPORTS = "trackrecord.reports";

    @Test
    void losingTheBrokerThatLeadsTheReportsLosesNothingAndWritesGoOn(Installation cluster) throws Exception {
        loadTheSample(cluster.as(Role.AGENCY));
        BackgroundWriters writers = new BackgroundWriters(cluster);
        try (writers;
                Admin admin = Admin.create(Map.of("bootstrap.servers", cluster.kafka()))) {
            writers.awaitProgress();
            TopicPartitionInfo reports = await().atMost(Waits.LIMIT)
                    .until(() -> reports(admin), partition -> partition.isr().size() == 3);

            SharedCluster.brokers().lose(reports.leader().id());

            await().atMost(Waits.LIMIT)
                    .ignoreExceptions()
                    .until(() -> reports(admin).isr().size() == 2);
            assertThat(reports(admin).leader().id())
                    .isNotEqualTo(reports.leader().id());
            writers.awaitProgress();
            writers.awaitProgress();
        }
        ConsistencyAudit.assertSound(cluster);
        writers.assertEveryAcknowledgedWriteIsThereOnce();
    }

    private static void loadTheSample(ApiClient agency) throws IOException {
        agency.upload("/api/imports", Reads.example("eu-figures.csv")).ok();
        for (String set : List.of("2011", "2010-2015")) {
            agency.put("/api/reference-sets/" + set, Files.readString(Reads.example("reference-set-" + set + ".json")))
                    .ok();
        }
    }

    private static TopicPartitionInfo reports(Admin admin) throws Exception {
        return admin.describeTopics(List.of(REPORTS))
                .allTopicNames()
                .get()
                .get(REPORTS)
                .partitions()
                .get(0);
    }
}
