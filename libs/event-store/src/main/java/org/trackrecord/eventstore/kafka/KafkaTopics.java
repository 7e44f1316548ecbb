package org.trackrecord.eventstore.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.StoreUnavailable;

/** The Kafka cluster: its connection settings, its topics and their ends. No channel tells those, so it uses the bare client. */
final class KafkaTopics {
    private static final Logger LOG = Logger.getLogger(KafkaTopics.class);
    private static final int REQUEST_TIMEOUT_MS = 3000;

    private final Map<String, Object> settings;
    private final short replication;
    private final MeterRegistry meters;
    private final Admin admin;
    private final TopicAdmin topics;
    private final Map<String, TopicSetup> lastSeen = new ConcurrentHashMap<>();
    private final Map<String, SharedCall<List<Long>>> endsByTopic = new ConcurrentHashMap<>();

    KafkaTopics(Map<String, Object> settings, short replication, MeterRegistry meters) {
        this.settings = settings;
        this.replication = replication;
        this.meters = meters;
        this.admin = Admin.create(settings(
                AdminClientConfig.configNames(),
                Map.of("request.timeout.ms", REQUEST_TIMEOUT_MS, "default.api.timeout.ms", REQUEST_TIMEOUT_MS)));
        this.topics = new TopicAdmin(admin, replication);
    }

    /** The {@code kafka.*} settings that a kind of client knows, under its own fixed ones. */
    Map<String, Object> settings(Set<String> known, Map<String, Object> fixed) {
        Map<String, Object> all = new HashMap<>(settings);
        all.keySet().retainAll(known);
        all.putAll(fixed);
        return all;
    }

    /** Stops the service if the topic could lose or reorder events or is half restored, and warns of whatever else it lacks. */
    String ensure(Log<?> log) {
        if (RestoreNotes.showAnUnfinishedRestore(this)) {
            refuse(
                    log,
                    "a restore did not finish. Run it again, or delete the topic " + RestoreNotes.TOPIC
                            + " to start without it");
        }
        TopicSetup setup = topics.ensure(log.topic(), log.partitions());
        setup.refusal(log.partitions()).ifPresent(why -> refuse(log, why));
        note(log.topic(), setup);
        return setup.id();
    }

    boolean exists(String topic) {
        return topics.exists(topic);
    }

    /** Asks Kafka, since the limit can be changed while the service runs. */
    int maxEventBytes(String topic) {
        TopicSetup setup = topics.describe(topic);
        note(topic, setup);
        return setup.maxEventBytes();
    }

    static List<TopicPartition> partitionsOf(Log<?> log) {
        return IntStream.range(0, log.partitions())
                .mapToObj(partition -> new TopicPartition(log.topic(), partition))
                .toList();
    }

    List<Long> ends(Log<?> log) {
        return endsByTopic
                .computeIfAbsent(
                        log.topic(),
                        topic -> new SharedCall<>(() -> ends(partitionsOf(log), IsolationLevel.READ_COMMITTED)))
                .get();
    }

    long end(TopicPartition partition, IsolationLevel isolation) {
        return ends(List.of(partition), isolation).get(0);
    }

    private List<Long> ends(List<TopicPartition> partitions, IsolationLevel isolation) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        var result = admin.listOffsets(latest, new ListOffsetsOptions(isolation));
        return partitions.stream()
                .map(partition ->
                        TopicAdmin.await(result.partitionResult(partition)).offset())
                .toList();
    }

    private void note(String topic, TopicSetup setup) {
        TopicSetup before = lastSeen.put(topic, setup);
        if (before == null) {
            gauge("risks", "Settings that would lose or stop writes when a broker fails", topic, this::risks);
            gauge("max.event.bytes", "The largest event that the topic takes", topic, TopicSetup::maxEventBytes);
        }
        if (!setup.equals(before)) {
            Stream.concat(setup.risks(replication).stream(), setup.sizeLimit().stream())
                    .forEach(warning -> LOG.warnf("Topic %s: %s", topic, warning));
        }
    }

    private int risks(TopicSetup setup) {
        return setup.risks(replication).size();
    }

    private void gauge(String what, String description, String topic, ToIntFunction<TopicSetup> value) {
        Gauge.builder("trackrecord.topic." + what, () -> value.applyAsInt(Objects.requireNonNull(lastSeen.get(topic))))
                .description(description)
                .tag("topic", topic)
                .register(meters);
    }

    private static void refuse(Log<?> log, String why) {
        String message = "Refusing to start on topic " + log.topic() + ": " + why;
        LOG.fatal(message);
        Quarkus.asyncExit(1);
        throw new StoreUnavailable(message, null);
    }

    void close() {
        admin.close(Duration.ZERO);
    }
}
