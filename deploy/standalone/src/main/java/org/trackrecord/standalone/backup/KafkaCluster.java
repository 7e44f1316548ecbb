package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.trackrecord.eventstore.kafka.KafkaFailures;
import org.trackrecord.eventstore.kafka.TopicSetup;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.RunningInstallation;

/** Makes the clients of a backup or a restore. The user's settings count, except those that its being whole rests on. */
public final class KafkaCluster {
    public static final String ADDRESS = "bootstrap.servers";
    static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** The longest that a broker allows by default. */
    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(15);

    private final Map<String, String> settings;

    public KafkaCluster(Map<String, String> settings) {
        this.settings = Map.copyOf(settings);
    }

    /** The Kafka of a running installation. */
    public static KafkaCluster of(DataFolder folder) throws IOException {
        return new KafkaCluster(settingsOf(folder));
    }

    public static Map<String, String> settingsOf(DataFolder folder) throws IOException {
        String address = RunningInstallation.require(folder).kafka();
        return Files.exists(folder.kafkaClient()) ? read(folder.kafkaClient()) : Map.of(ADDRESS, address);
    }

    /** Reads a file of client settings as Kafka's own tools do. */
    public static Map<String, String> read(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new CommandFailure("There is no file " + file + ".");
        }
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + " is not a properties file: " + e.getMessage(), e);
        }
        Map<String, String> settings = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> settings.put(name, properties.getProperty(name)));
        return settings;
    }

    Admin admin() {
        return Admin.create(settings(Map.of("reconnect.backoff.max.ms", 200), Map.of()));
    }

    KafkaConsumer<String, String> consumer() {
        Map<String, Object> all = settings(
                Map.of("fetch.max.wait.ms", 20, "default.api.timeout.ms", (int) TIMEOUT.toMillis()),
                Map.ofEntries(
                        Map.entry("isolation.level", "read_committed"),
                        Map.entry("enable.auto.commit", false),
                        Map.entry("check.crcs", true),
                        Map.entry("auto.offset.reset", "none"),
                        Map.entry("allow.auto.create.topics", false)));
        all.remove("group.id");
        return new KafkaConsumer<>(all, new StringDeserializer(), new StringDeserializer());
    }

    KafkaProducer<String, String> producer(String transactionalId) {
        Map<String, Object> all = settings(
                Map.of("transaction.timeout.ms", (int) LONGEST_TRANSACTION.toMillis()),
                Map.ofEntries(
                        Map.entry("transactional.id", transactionalId),
                        Map.entry("enable.idempotence", true),
                        Map.entry("acks", "all"),
                        Map.entry("max.request.size", Log.MAX_EVENT_BYTES),
                        Map.entry("batch.size", TopicSetup.BATCH_BYTES),
                        // The first batches of a new topic can be refused, and must not be overtaken.
                        Map.entry("max.in.flight.requests.per.connection", 1)));
        return new KafkaProducer<>(all, new StringSerializer(), new StringSerializer());
    }

    /** Names the cluster and the cause in one line. */
    CommandFailure failure(Exception cause, String outcome) {
        String why = String.valueOf(
                (cause instanceof StoreUnavailable ? cause : KafkaFailures.unavailable(cause)).getMessage());
        return new CommandFailure(
                "%s: %s. %s".formatted(settings.get(ADDRESS), why.replaceFirst("[.\\s]+$", ""), outcome), cause);
    }

    private Map<String, Object> settings(Map<String, Object> defaults, Map<String, Object> fixed) {
        Map<String, Object> all = new HashMap<>(defaults);
        all.putAll(settings);
        all.putAll(fixed);
        return all;
    }
}
