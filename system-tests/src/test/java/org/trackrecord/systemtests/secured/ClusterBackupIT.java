package org.trackrecord.systemtests.secured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.systemtests.secured.SecuredBroker.BACKUP;
import static org.trackrecord.systemtests.secured.SecuredBroker.RESTORE;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/** The last of these tests damages the cluster for good, so they come last and in this order. */
@ExtendWith(SharedSecuredDemo.class)
@Order(4)
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterBackupIT {
    private static final String STUDIES = "trackrecord.studies";
    private static final List<String> READS = List.of(
            "/api/reports?year=2016",
            "/api/reports/LI/1980/history",
            "/api/assessments?year=2018",
            "/api/assessments?year=2018&asOf=2",
            "/api/cases",
            "/api/studies",
            "/api/studies/moved/history",
            "/api/studies/moved/history/1");

    @TempDir
    Path scratch;

    @Test
    @Order(1)
    void aBackupGoesFromTheClusterToStandaloneAndBackWithTheSameAnswers(Installation cluster) throws Exception {
        SecuredBroker broker = SharedSecuredDemo.broker();
        String file = scratch.resolve("moved.backup").toString();
        cluster.as(Role.ENGINEER)
                .put("/api/studies/moved", Files.readString(Reads.example("line-8.json")))
                .ok();
        long position = report(cluster, 1);
        List<JsonNode> answers = answers(cluster, position);
        succeeds(broker.run(BACKUP, "backup", file));
        cluster.stop();

        try (Installation standalone = Installation.standalone()) {
            succeeds(standalone.command("restore", file));
            // The notice belongs to the installation's settings, and is part of its answers.
            standalone.with("TRACKRECORD_NOTICE", answers.get(2).get("notice").asText());
            standalone.launch().awaitHealthy();
            assertThat(answers(standalone, position)).isEqualTo(answers);

            assertThat(report(standalone, 2)).isEqualTo(position + 1);
            answers = answers(standalone, position + 1);
            succeeds(standalone.command("backup", file));
        }

        fails(broker.run(RESTORE, "restore", file), "already holds events");
        emptyTheCluster(broker.admin());
        makeATopicByHandThatIsTooSmall(broker.admin());
        fails(broker.run(RESTORE, "restore", file), "larger than its topic's max.message.bytes", STUDIES + "=1000");
        // The logs are empty now, as they are after a restore that was killed.
        cluster.launch().awaitRefusal();
        for (String service : List.of("ingest-1", "assessment-1", "crossing-1")) {
            assertThat(cluster.folder().log(service)).content().contains("a restore did not finish");
        }
        broker.limitMessages(STUDIES, ManagedTopicPolicy.MAX_MESSAGE_BYTES);
        succeeds(broker.run(RESTORE, "restore", file));

        cluster.launch().awaitHealthy();
        assertThat(answers(cluster, position + 1)).isEqualTo(answers);
        ConsistencyAudit.assertSound(cluster);
    }

    @Test
    @Order(2)
    void aRefusalByKafkaIsNamed(Installation cluster) throws Exception {
        SecuredBroker broker = SharedSecuredDemo.broker();
        Path file = scratch.resolve("refused.backup");
        String released = Reads.HOME
                .resolve("system-tests/src/test/resources/release-1/backup.gz")
                .toString();

        fails(broker.run("stranger", "backup", file.toString()), "Kafka refused: Authentication failed");
        fails(broker.run(BACKUP, "restore", released), "Kafka refused: ", "uthoriz");
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    @Order(3)
    void aLogThatHasLostItsFirstEventsIsNotSavedAsIfItWereWhole(Installation cluster) throws Exception {
        SecuredBroker broker = SharedSecuredDemo.broker();
        broker.admin()
                .deleteRecords(Map.of(new TopicPartition("trackrecord.reports", 0), RecordsToDelete.beforeOffset(1)))
                .all()
                .get();

        fails(
                broker.run(BACKUP, "backup", scratch.resolve("short.backup").toString()),
                "Kafka has deleted the events of trackrecord.reports-0 before offset 1");
        assertThat(scratch).isEmptyDirectory();
    }

    private static long report(Installation installation, int killed) throws Exception {
        return installation
                .as(Role.AGENCY)
                .put("/api/reports/LI/1980", "{\"totalKilled\": " + killed + "}")
                .ok()
                .get("position")
                .asLong();
    }

    /** What the API answers at this position, and every classification event. */
    private static List<JsonNode> answers(Installation installation, long position) throws Exception {
        ApiClient engineer = installation.as(Role.ENGINEER);
        Reads.awaitPublished(engineer, position);
        engineer.get("/api/cases?minPosition=" + position).ok();
        List<JsonNode> answers = new ArrayList<>();
        READS.forEach(path -> answers.add(engineer.get(path).ok()));
        answers.addAll(KafkaTopic.assessments(installation).events());
        return answers;
    }

    private static void emptyTheCluster(Admin admin) throws Exception {
        admin.deleteTopics(admin.listTopics().names().get()).all().get();
        await().atMost(Waits.LIMIT).until(() -> admin.listTopics().names().get().isEmpty());
    }

    private static void makeATopicByHandThatIsTooSmall(Admin admin) throws Exception {
        NewTopic studies =
                new NewTopic(STUDIES, 8, (short) 1).configs(Map.of("retention.ms", "-1", "max.message.bytes", "1000"));
        admin.createTopics(List.of(studies)).all().get();
    }

    private static void succeeds(Command command) {
        assertThat(command.status()).as(command.err()).isZero();
    }

    private static void fails(Command command, String... causes) {
        assertThat(command.err()).contains(causes).hasLineCount(1);
        assertThat(command.status()).isOne();
    }
}
