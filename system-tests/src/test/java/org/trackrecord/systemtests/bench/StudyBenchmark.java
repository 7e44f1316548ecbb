package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.LongLines;

/** The largest things that an engineer waits for, each in turns with its baseline. */
class StudyBenchmark {
    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 5;
    private static final String TOPIC = "bare-studies";
    private static final int LARGEST_RECORD = 12 * 1024 * 1024;

    @Test
    void aDossierAndASave(@TempDir Path folder) throws Exception {
        try (Installation installation = Installation.standalone()
                .runningFrom(Builds.today())
                .with("TRACKRECORD_JAVA_OPTIONS", LiveHeap.OPTIONS)) {
            installation.launch().awaitHealthy();
            dossier(installation, folder.resolve("dossier.pdf"));
            save(installation);
        }
    }

    /** The baseline is the study's page, which has the same ratings and drawings, and leaves their layout to a browser. */
    private static void dossier(Installation installation, Path file) throws Exception {
        ApiClient engineer = installation.as(Role.ENGINEER);
        engineer.put("/api/studies/long", Files.readString(example("line-1000.json")))
                .ok();
        Timings.Task dossier = () -> Downloads.save(engineer, "/api/studies/long/report.pdf", file);
        double first = Timings.once(dossier);
        double[] millis = inTurns(
                round -> dossier.run(),
                round -> assertThat(engineer.get("/studies/long").body()).contains("PN1000"));
        try (LiveHeap heap = new LiveHeap(installation.processes().pid(Service.CROSSING.id() + "-1"))) {
            double megabytes = heap.peakDuring(dossier, millis[0]);

            Map<String, Long> mentions = Pattern.compile("PN\\d+")
                    .matcher(Downloads.text(file))
                    .results()
                    .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
            assertThat(mentions)
                    .as("each crossing in the diagram, on a map and in two tables")
                    .hasSize(1000)
                    .allSatisfy((id, count) -> assertThat(count).isGreaterThanOrEqualTo(4));
            Timings.report(
                    "The dossier of 1,000 crossings: %.0f ms and %.0f MB, and %.0f ms the first time. The study's page: %.0f ms; ratio %.1f",
                    millis[0], megabytes, first, millis[1], millis[0] / millis[1]);
        }
    }

    /** The baseline parses the same text into a tree, and writes it to the same broker, which flushes it. */
    private static void save(Installation installation) throws Exception {
        ApiClient engineer = installation.as(Role.ENGINEER);
        ObjectNode study = LongLines.ofFiveMegabytes();
        List<String> edits = IntStream.range(0, WARM_UPS + ROUNDS)
                .mapToObj(round -> study.put("name", "Save " + round).toString())
                .toList();
        try (Admin admin = Admin.create(installation.kafkaClient(Map.of()))) {
            admin.createTopics(List.of(new NewTopic(TOPIC, 1, (short) 1)
                            .configs(Map.of("max.message.bytes", "" + LARGEST_RECORD))))
                    .all()
                    .get();
        }
        ObjectMapper json = new ObjectMapper();
        try (var producer = new KafkaProducer<>(
                installation.kafkaClient(Map.of("acks", "all", "linger.ms", 0, "max.request.size", LARGEST_RECORD)),
                new StringSerializer(),
                new StringSerializer())) {
            double[] millis = inTurns(
                    round -> assertThat(engineer.put("/api/studies/large", edits.get(round))
                                    .status())
                            .isEqualTo(200),
                    round -> {
                        assertThat(json.readTree(edits.get(round))
                                        .get("crossings")
                                        .size())
                                .isEqualTo(2000);
                        producer.send(new ProducerRecord<>(TOPIC, edits.get(round)))
                                .get();
                    });
            JsonNode saved = engineer.get("/api/studies/large").ok();
            assertThat(saved.get("revision").asInt()).isEqualTo(edits.size());
            assertThat(saved.at("/study/name")).isEqualTo(study.get("name"));
            assertThat(saved.at("/evaluation/crossings").size()).isEqualTo(2000);
            Timings.report(
                    "Saving a study of %.1f MB: %.0f ms. Parsing it and one flushed Kafka write: %.0f ms; ratio %.1f",
                    edits.get(0).length() / 1e6, millis[0], millis[1], millis[0] / millis[1]);
        }
    }

    /** The median milliseconds of the work, and of its baseline. */
    private static double[] inTurns(Timings.Work work, Timings.Work baseline) throws Exception {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
            int number = round;
            ours.add(Timings.once(() -> work.run(number)));
            theirs.add(Timings.once(() -> baseline.run(number)));
        }
        return Stream.of(ours, theirs)
                .mapToDouble(all -> Timings.median(all.subList(WARM_UPS, all.size())))
                .toArray();
    }
}
