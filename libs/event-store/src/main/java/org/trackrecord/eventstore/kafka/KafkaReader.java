package org.trackrecord.eventstore.kafka;

import static java.util.Map.entry;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.Batch;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.StoreUnavailable;

/** Reads from any offset, with a bare consumer of its own: a channel cannot serve several readers at different offsets. */
final class KafkaReader implements LogStore.Reader {
    private static final Duration READ_TIMEOUT = Duration.ofSeconds(5);
    private static final Map<String, Object> FIXED = Map.ofEntries(
            entry("isolation.level", "read_committed"),
            entry("enable.auto.commit", false),
            entry("check.crcs", true),
            entry("auto.offset.reset", "none"),
            entry("allow.auto.create.topics", false),
            entry("max.poll.records", 2000),
            // A fetch that waits at the end of the log holds up the next range behind it.
            entry("fetch.max.wait.ms", 20));

    private final KafkaTopics topics;
    private @Nullable KafkaConsumer<String, String> consumer;
    private long next;

    KafkaReader(KafkaTopics topics) {
        this.topics = topics;
    }

    @Override
    public Batch read(String topic, int partition, long from) {
        KafkaConsumer<String, String> kafka = consumer();
        TopicPartition source = new TopicPartition(topic, partition);
        // A seek throws away what was fetched ahead.
        if (!kafka.assignment().contains(source) || next != from) {
            kafka.assign(List.of(source));
            kafka.seek(source, from);
        }
        next = -1;
        long deadline = System.nanoTime() + READ_TIMEOUT.toNanos();
        while (System.nanoTime() < deadline) {
            List<Batch.Item> items = poll(kafka, source, from);
            long reached = kafka.position(source);
            if (reached > from) {
                next = reached;
                return new Batch(partition, from, next, items);
            }
        }
        throw new StoreUnavailable("Kafka is not available: reading " + source + " timed out", null);
    }

    private static List<Batch.Item> poll(KafkaConsumer<String, String> kafka, TopicPartition source, long from) {
        try {
            return items(kafka.poll(Duration.ofMillis(100)).records(source));
        } catch (KafkaException e) {
            throw KafkaFailures.ofReading(source, from, e);
        }
    }

    static List<Batch.Item> items(List<ConsumerRecord<String, String>> records) {
        return records.stream()
                .map(record -> new Batch.Item(record.offset(), record.value()))
                .toList();
    }

    private KafkaConsumer<String, String> consumer() {
        if (consumer == null) {
            Map<String, Object> settings = topics.settings(ConsumerConfig.configNames(), FIXED);
            settings.remove("group.id");
            consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        }
        return consumer;
    }

    @Override
    public void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }
}
