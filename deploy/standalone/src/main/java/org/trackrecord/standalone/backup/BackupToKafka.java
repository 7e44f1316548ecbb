package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.trackrecord.eventstore.kafka.KafkaFailures;
import org.trackrecord.eventstore.kafka.RestoreNotes;
import org.trackrecord.eventstore.kafka.TopicAdmin;
import org.trackrecord.eventstore.kafka.TopicSetup;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.standalone.CommandFailure;

/**
 * Writes a backup into topics that hold no event, each partition in its order. It is one transaction, so a restore
 * that fails or is killed leaves no event behind, and can be run again. In a cluster, {@link RestoreNotes} keep the services from starting until then.
 */
public final class BackupToKafka {
    private static final String NOTHING_RESTORED = "No event was restored.";
    private static final List<Header> HEADERS =
            List.of(new RecordHeader("content-type", EventCodec.MEDIA_TYPE.getBytes(StandardCharsets.UTF_8)));

    private final Admin admin;
    private final Consumer<String, String> consumer;
    private final Producer<String, String> producer;
    private final boolean noted;
    private final List<TopicPartition> partitions = new ArrayList<>();
    private final Map<String, Integer> sizeLimits = new TreeMap<>();
    private String outcomeOfAFailure = NOTHING_RESTORED;

    private BackupToKafka(
            Admin admin, Consumer<String, String> consumer, Producer<String, String> producer, boolean noted) {
        this.noted = noted;
        this.admin = admin;
        this.consumer = consumer;
        this.producer = producer;
    }

    /**
     * Returns the warnings about the topics' settings.
     *
     * @param noted false for a data folder, which shows an unfinished restore by itself
     */
    public static List<String> load(
            Path file, BackupHeader header, KafkaCluster kafka, short replication, boolean noted)
            throws IOException, InterruptedException {
        try (var admin = kafka.admin();
                var consumer = kafka.consumer();
                var producer = kafka.producer("trackrecord-restore")) {
            BackupToKafka restore = new BackupToKafka(admin, consumer, producer, noted);
            try {
                List<String> warnings = restore.prepareTopics(header, replication);
                restore.write(file);
                return warnings;
            } catch (ExecutionException | KafkaException | StoreUnavailable e) {
                throw kafka.failure(e, restore.outcomeOfAFailure);
            }
        } catch (KafkaException e) {
            throw kafka.failure(e, NOTHING_RESTORED);
        }
    }

    private List<String> prepareTopics(BackupHeader header, short replication) {
        TopicAdmin topics = new TopicAdmin(admin, replication);
        List<String> warnings = new ArrayList<>();
        header.topics().forEach((topic, count) -> {
            TopicSetup setup = ensure(topics, topic, count);
            Stream.concat(setup.risks(replication).stream(), setup.sizeLimit().stream())
                    .forEach(warning -> warnings.add("Topic " + topic + ": " + warning));
            sizeLimits.put(topic, setup.maxEventBytes());
            IntStream.range(0, count).forEach(partition -> partitions.add(new TopicPartition(topic, partition)));
        });
        if (noted) {
            ensure(topics, RestoreNotes.TOPIC, 1);
        }
        return warnings;
    }

    private static TopicSetup ensure(TopicAdmin topics, String topic, int partitions) {
        TopicSetup setup = topics.ensure(topic, partitions);
        setup.refusal(partitions).ifPresent(why -> {
            throw refusal("The topic " + topic + " cannot hold a log: " + why + ".");
        });
        return setup;
    }

    private void write(Path file) throws IOException, ExecutionException, InterruptedException {
        // This also aborts what a killed restore left open.
        producer.initTransactions();
        Map<TopicPartition, Long> before = ends();
        before.forEach((partition, end) -> {
            if (!new CommittedEvents(consumer, partition, end).next().isEmpty()) {
                throw refusal("The topic " + partition.topic() + " already holds events, and a restore deletes none.");
            }
        });
        producer.beginTransaction();
        note(RestoreNotes.BEGUN);
        producer.commitTransaction();
        producer.beginTransaction();
        try {
            long events = BackupReader.read(file, this::send).events();
            producer.flush();
            if (sum(ends()) - sum(before) > events) {
                throw refusal("Something else wrote to the topics meanwhile. Stop the services first.");
            }
            note(RestoreNotes.FINISHED);
            commit();
        } catch (IOException | ExecutionException | RuntimeException e) {
            abort(e);
            if (KafkaFailures.has(e, RecordTooLargeException.class)) {
                throw refusal("The backup holds an event that is larger than its topic's max.message.bytes. The limits"
                        + " are " + sizeLimits + ".");
            }
            throw e;
        }
        awaitReadable();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any of them does.
    private void send(SavedEvent event) {
        producer.send(new ProducerRecord<>(event.topic(), event.partition(), event.key(), event.value(), HEADERS));
    }

    private void note(String stage) {
        if (noted) {
            send(new SavedEvent(RestoreNotes.TOPIC, 0, null, stage));
        }
    }

    private void commit() {
        outcomeOfAFailure = "Either every event was restored or none. Run it again: it refuses if they were.";
        producer.commitTransaction();
    }

    private void abort(Exception failure) {
        try {
            producer.abortTransaction();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    /** Kafka confirms a commit before readers see it, and a service that started in between would find empty logs. */
    private void awaitReadable() throws ExecutionException, InterruptedException {
        long end = sum(ends());
        long deadline = System.nanoTime() + KafkaCluster.TIMEOUT.toNanos();
        while (sum(consumer.endOffsets(partitions)) < end) {
            if (System.nanoTime() > deadline) {
                throw new TimeoutException("the events did not become readable");
            }
            Thread.sleep(20);
        }
    }

    /** With the records of open transactions. */
    private Map<TopicPartition, Long> ends() throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        admin.listOffsets(latest).all().get().forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    private static long sum(Map<TopicPartition, Long> offsets) {
        return offsets.values().stream().mapToLong(Long::longValue).sum();
    }

    private static CommandFailure refusal(String why) {
        return new CommandFailure(why + " " + NOTHING_RESTORED);
    }
}
