package org.trackrecord.systemtests.bench;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.trackrecord.testsupport.Waits;

/**
 * The baseline for latency: a record goes into one topic, is copied to a second and is read, on the same flushing
 * broker.
 */
final class BareKafkaHops implements AutoCloseable {
    private static final String RECORD = "x".repeat(900);

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final String first;
    private final Future<?> relay;
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;

    /** Good for so many rounds. */
    BareKafkaHops(Map<String, Object> kafka, boolean transactional, int rounds) throws Exception {
        first = "first-" + transactional;
        String second = "second-" + transactional;
        try (Admin admin = Admin.create(kafka)) {
            admin.createTopics(List.of(new NewTopic(first, 1, (short) 1), new NewTopic(second, 1, (short) 1)))
                    .all()
                    .get();
        }
        relay = thread.submit(() -> {
            relay(kafka, first, second, transactional, rounds);
            return null;
        });
        producer = producer(kafka, false);
        consumer = consumer(kafka, second);
    }

    /** The milliseconds of one round. */
    double round() {
        long start = System.nanoTime();
        producer.send(new ProducerRecord<>(first, RECORD));
        next(consumer);
        return (System.nanoTime() - start) / 1e6;
    }

    @Override
    public void close() throws Exception {
        try (producer;
                consumer) {
            relay.get(Waits.LIMIT.toSeconds(), TimeUnit.SECONDS);
        } finally {
            thread.shutdownNow();
        }
    }

    private static void relay(Map<String, Object> kafka, String from, String to, boolean transactional, int records)
            throws Exception {
        try (var producer = producer(kafka, transactional);
                var consumer = consumer(kafka, from)) {
            for (int i = 0; i < records; i++) {
                ProducerRecord<String, String> copy = new ProducerRecord<>(to, next(consumer));
                if (transactional) {
                    producer.beginTransaction();
                    producer.send(copy);
                    producer.commitTransaction();
                } else {
                    producer.send(copy).get();
                }
            }
        }
    }

    private static String next(KafkaConsumer<String, String> consumer) {
        long deadline = System.nanoTime() + Waits.LIMIT.toNanos();
        while (System.nanoTime() < deadline) {
            ConsumerRecords<String, String> records = consumer.poll(Duration.ofSeconds(1));
            if (!records.isEmpty()) {
                return records.iterator().next().value();
            }
        }
        throw new AssertionError("No record came");
    }

    private static KafkaProducer<String, String> producer(Map<String, Object> kafka, boolean transactional) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.putAll(Map.of("acks", "all", "linger.ms", 0, "retry.backoff.ms", 20));
        if (transactional) {
            settings.put("transactional.id", "bare-hops");
        }
        var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        if (transactional) {
            producer.initTransactions();
        }
        return producer;
    }

    static KafkaConsumer<String, String> consumer(Map<String, Object> kafka, String topic) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.putAll(
                Map.of("isolation.level", "read_committed", "auto.offset.reset", "earliest", "max.poll.records", 2000));
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        consumer.assign(List.of(new TopicPartition(topic, 0)));
        return consumer;
    }
}
