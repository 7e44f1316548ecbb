package org.trackrecord.standalone.backup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.trackrecord.eventstore.kafka.KafkaFailures;
import org.trackrecord.standalone.CommandFailure;

/** Reads a partition's committed events, from its first offset up to an end. */
final class CommittedEvents {
    private final Consumer<String, String> consumer;
    private final TopicPartition source;
    private final long end;

    CommittedEvents(Consumer<String, String> consumer, TopicPartition source, long end) {
        this.consumer = consumer;
        this.source = source;
        this.end = end;
        long first = Objects.requireNonNull(
                consumer.beginningOffsets(List.of(source)).get(source));
        if (first > 0) {
            throw new CommandFailure(
                    "Kafka has deleted the events of %s before offset %d, so that log is not whole. Nothing was changed."
                            .formatted(source, first));
        }
        consumer.assign(List.of(source));
        consumer.seek(source, 0);
    }

    /** The next few, or none at the end. */
    List<SavedEvent> next() {
        List<SavedEvent> events = new ArrayList<>();
        long deadline = System.nanoTime() + KafkaCluster.TIMEOUT.toNanos();
        for (long at = consumer.position(source); at < end && events.isEmpty(); at = consumer.position(source)) {
            for (ConsumerRecord<String, String> record : poll(at)) {
                if (record.offset() < end) {
                    events.add(new SavedEvent(record.topic(), record.partition(), record.key(), record.value()));
                }
            }
            if (consumer.position(source) > at) {
                deadline = System.nanoTime() + KafkaCluster.TIMEOUT.toNanos();
            } else if (System.nanoTime() > deadline) {
                throw new TimeoutException("it stopped answering while " + source + " was read");
            }
        }
        return events;
    }

    private ConsumerRecords<String, String> poll(long at) {
        try {
            return consumer.poll(Duration.ofMillis(100));
        } catch (KafkaException e) {
            throw KafkaFailures.ofReading(source, at, e);
        }
    }
}
