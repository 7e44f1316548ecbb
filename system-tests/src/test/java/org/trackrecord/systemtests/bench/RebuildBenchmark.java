package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/**
 * A whole replay of assessment-service , with every service live, until a year's results have been read from the rebuilt view.
 * The log is the sample, imported over and over with one figure changed.
 */
class RebuildBenchmark {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 3;

    private int imports = 1;

    @Test
    void aHundredThousandAndAMillionEventsBesideABareConsumer() throws Exception {
        try (Installation demo = Builds.demo(Builds.today())) {
            ApiClient operator = demo.launch().awaitHealthy().as(Role.OPERATOR);
            Map<String, Long> pids = demo.processes().pids();
            List<JsonNode> sample = KafkaTopic.reports(demo).events().stream()
                    .filter(event -> event.get("subject").asText().startsWith("reports/"))
                    .toList();

            double smaller = 0;
            for (int size : List.of(100_000, 1_000_000)) {
                int events = grow(demo.kafkaClient(Map.of()), sample, size);
                await().atMost(Duration.ofMinutes(10))
                        .until(() -> Stream.of("ingest", "assessment")
                                .flatMap(service ->
                                        Reads.list(operator.get("/api/status/" + service)
                                                        .ok()
                                                        .get("consumers"))
                                                .stream())
                                .filter(consumer ->
                                        consumer.get("topic").asText().equals("trackrecord.reports"))
                                .allMatch(consumer -> consumer.get("position").asInt() == imports + 2));
                JsonNode results =
                        operator.get("/api/assessments?year=2018").ok().get("items");
                List<Double> rebuilds = Timings.time(0, WARM_UPS + ROUNDS, round -> {
                    replay(operator);
                    assertThat(operator.get("/api/assessments?year=2018").ok().get("items"))
                            .isEqualTo(results);
                });
                double ours = Timings.median(rebuilds.subList(WARM_UPS, rebuilds.size()));
                double bare = Timings.median(
                        Timings.time(WARM_UPS, ROUNDS, round -> parse(demo.kafkaClient(Map.of()), events)));
                Timings.report(
                        "Rebuild from %,d events: %.2f s, and %.2f s the first time; a bare consumer that parses them: %.2f s; ratio %.1f%s",
                        events,
                        ours / 1000,
                        rebuilds.get(0) / 1000,
                        bare / 1000,
                        ours / bare,
                        smaller == 0 ? "" : "; %.1f times the smaller rebuild".formatted(ours / smaller));
                smaller = ours;
            }
            assertThat(demo.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);
            demo.awaitHealthy();
            demo.stop();
            Timings.report(
                    "Start on the larger log: %.1f s",
                    Timings.once(() -> demo.launch().awaitHealthy()) / 1000);
        }
    }

    private int grow(Map<String, Object> kafka, List<JsonNode> sample, int size) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.put("batch.size", 256 * 1024);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (; imports * sample.size() < size; imports++) {
                for (JsonNode original : sample) {
                    ObjectNode event = original.deepCopy();
                    event.put("submission", "import-" + imports).put("expectedrevision", imports);
                    event.put("id", "import-" + imports + "-" + event.get("part"));
                    event.withObject("/data/report/figures").put("trackKm", 1000 + imports);
                    producer.send(new ProducerRecord<>(
                            "trackrecord.reports", event.get("subject").asText(), event.toString()));
                }
            }
        }
        return imports * sample.size();
    }

    private static void replay(ApiClient operator) {
        Answer started = operator.post("/api/replays/assessment", "");
        started.ok();
        JsonNode replay = await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> operator.get(started.header("Location")).ok(),
                        now -> !now.get("status").asText().equals("running"));
        assertThat(replay.get("differences")).as("%s", replay).hasToString("0");
    }

    private static void parse(Map<String, Object> kafka, int events) throws Exception {
        try (var consumer = BareKafkaHops.consumer(kafka, "trackrecord.reports")) {
            long deadline = System.nanoTime() + Waits.LIMIT.toNanos();
            for (int parsed = 0; parsed < events; ) {
                assertThat(System.nanoTime()).as("Kafka answers").isLessThan(deadline);
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    parsed += JSON.readTree(record.value()).has("data") ? 1 : 0;
                }
            }
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
