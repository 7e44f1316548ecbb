package org.trackrecord.eventstore.kafka;

import static java.util.Map.entry;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.serialization.StringSerializer;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.log.StoreUnavailable;

/**
 * Appends events all or nothing, as the holder of a transactional id. Taking the id aborts what its last holder left
 * open, and fences that one off. The first failure ends the hold for good: it may mean that another has held the id
 * since, and only the caller knows whether it is safe to take it again.
 *
 * <p>It uses the bare producer, since a channel's takes its id once, at the start, and cannot take it again.
 *
 * <p>Kafka's word that a transaction has ended is not enough. A broker (4.4) that restarts in the middle of a commit can
 * record it as complete and write no marker. Its events then hide all later ones, until this id's next commit shows them
 * after all. So a commit counts only once it can be read, and a new holder aborts whatever is still open.
 */
final class KafkaTransactions implements LogStore.Writer {
    private static final Map<String, Object> FIXED = Map.ofEntries(
            entry("acks", "all"),
            // A commit sends at once. Until then records wait, so that a small transaction is one request.
            entry("linger.ms", 100),
            entry("batch.size", TopicSetup.BATCH_BYTES),
            entry("max.request.size", Log.MAX_EVENT_BYTES),
            entry("max.block.ms", 8000),
            // How long readers wait behind the transaction of a replica that died and did not come back.
            entry("transaction.timeout.ms", 20_000));

    private static final Duration LOOK_AGAIN = Duration.ofMillis(5);

    /** Where a partition ends: before its first open transaction, or with what those hold. */
    interface Ends {
        long of(TopicPartition partition, IsolationLevel isolation);
    }

    private final Producer<String, String> producer;
    private final Ends ends;
    private final Duration markerTimeout;

    /** @param partitions all that the id is ever used for */
    KafkaTransactions(
            Producer<String, String> producer, List<TopicPartition> partitions, Ends ends, Duration markerTimeout) {
        this.producer = producer;
        this.ends = ends;
        this.markerTimeout = markerTimeout;
        try {
            producer.initTransactions();
            abortWhatIsOpen(partitions);
        } catch (RuntimeException
                | ExecutionException
                | InterruptedException
                | java.util.concurrent.TimeoutException e) {
            producer.close(Duration.ZERO);
            throw KafkaFailures.unavailable(e);
        }
    }

    /** It holds Kafka's client itself, since a Reactive Messaging channel cannot replace a producer that has failed. */
    static KafkaTransactions takeOver(KafkaTopics topics, String id, List<Log<?>> logs) {
        Map<String, Object> settings = topics.settings(ProducerConfig.configNames(), FIXED);
        settings.put("transactional.id", id);
        return new KafkaTransactions(
                new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer()),
                logs.stream()
                        .flatMap(log -> KafkaTopics.partitionsOf(log).stream())
                        .toList(),
                topics::end,
                Duration.ofSeconds(8));
    }

    @Override
    public long commit(List<NewRecord> records) {
        try {
            producer.beginTransaction();
            var sent = records.stream()
                    .map(record -> producer.send(toKafka(record)))
                    .toList();
            producer.commitTransaction();
            awaitEnded(sent);
            return sent.get(sent.size() - 1).get().offset();
        } catch (RuntimeException | ExecutionException | InterruptedException e) {
            StoreUnavailable failure = KafkaFailures.unconfirmed(e);
            if (KafkaFailures.has(e, RecordTooLargeException.class)) {
                abort(failure);
            }
            close();
            throw failure;
        }
    }

    /**
     * An abort ends every open transaction of this id, but only in the partitions that it wrote to. So it writes an empty
     * record there, which no reader of committed events sees. The open one may be another writer's, and then nothing changes.
     */
    private void abortWhatIsOpen(List<TopicPartition> partitions)
            throws ExecutionException, InterruptedException, java.util.concurrent.TimeoutException {
        List<TopicPartition> open = partitions.stream()
                .filter(p -> ends.of(p, IsolationLevel.READ_UNCOMMITTED) > ends.of(p, IsolationLevel.READ_COMMITTED))
                .toList();
        if (!open.isEmpty()) {
            producer.beginTransaction();
            var sent = open.stream()
                    .map(p -> producer.send(new ProducerRecord<>(p.topic(), p.partition(), "", "")))
                    .toList();
            for (Future<RecordMetadata> record : sent) {
                record.get(markerTimeout.toMillis(), TimeUnit.MILLISECONDS);
            }
            producer.abortTransaction();
            awaitEnded(sent);
        }
    }

    private void awaitEnded(List<Future<RecordMetadata>> sent) throws ExecutionException, InterruptedException {
        Map<TopicPartition, Long> last = new HashMap<>();
        for (Future<RecordMetadata> record : sent) {
            last.put(
                    new TopicPartition(record.get().topic(), record.get().partition()),
                    record.get().offset());
        }
        long deadline = System.nanoTime() + markerTimeout.toNanos();
        while (!last.isEmpty()) {
            if (System.nanoTime() > deadline) {
                throw new TimeoutException("a transaction stays open in " + last.keySet());
            }
            Thread.sleep(LOOK_AGAIN.toMillis());
            last.entrySet()
                    .removeIf(record -> ends.of(record.getKey(), IsolationLevel.READ_COMMITTED) > record.getValue());
        }
    }

    /** Readers would otherwise wait behind the events that did fit, until the transaction timed out. */
    private void abort(StoreUnavailable failure) {
        try {
            producer.abortTransaction();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    static ProducerRecord<String, String> toKafka(NewRecord record) {
        return new ProducerRecord<>(
                record.topic(),
                record.partition(),
                record.key(),
                record.json(),
                List.of(new RecordHeader("content-type", EventCodec.MEDIA_TYPE.getBytes(StandardCharsets.UTF_8))));
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
