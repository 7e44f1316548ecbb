package org.trackrecord.systemtests.harness;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.trackrecord.testsupport.Waits;

/** The first partition of a topic, as any other Kafka client sees it. */
public record KafkaTopic(Map<String, Object> client, String name) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static KafkaTopic reports(Installation installation) throws IOException {
        return new KafkaTopic(installation.kafkaClient(Map.of()), "trackrecord.reports");
    }

    public static KafkaTopic assessments(Installation installation) throws IOException {
        return new KafkaTopic(installation.kafkaClient(Map.of()), "trackrecord.assessments");
    }

    /** Every committed event. */
    public List<JsonNode> events() throws IOException {
        try (var consumer = consumer()) {
            List<TopicPartition> partitions = consumer.partitionsFor(name).stream()
                    .map(each -> new TopicPartition(name, each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            long deadline = System.nanoTime() + Waits.LIMIT.toNanos();
            List<JsonNode> events = new ArrayList<>();
            while (partitions.stream().anyMatch(each -> consumer.position(each) < ends.get(each))) {
                if (System.nanoTime() > deadline) {
                    throw new AssertionError(name + " could not be read to its end");
                }
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    events.add(JSON.readTree(record.value()));
                }
            }
            return events;
        }
    }

    /** Waits until an event is committed that is not committed yet. */
    public void awaitNewEvent() {
        try (var consumer = consumer()) {
            consumer.assign(List.of(new TopicPartition(name, 0)));
            consumer.seekToEnd(consumer.assignment());
            await().atMost(Waits.LIMIT)
                    .pollInSameThread()
                    .until(() -> !consumer.poll(Duration.ofMillis(100)).isEmpty());
        }
    }

    private KafkaConsumer<String, String> consumer() {
        Map<String, Object> settings = new HashMap<>(client);
        settings.putAll(Map.of("isolation.level", "read_committed", "fetch.max.wait.ms", 20));
        return new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    }

    /** Appends a record behind the services' backs. */
    public void append(String key, String value) throws Exception {
        try (var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(name, 0, key, value)).get();
        }
    }
}
