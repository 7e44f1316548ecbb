package org.trackrecord.standalone.logfiles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.eventstore.disk.LogEnd;
import org.trackrecord.eventstore.disk.ProgressFolder;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;

/**
 * A stopped installation's logs. A broker that meets damage cuts the log there and goes on, since it expects another
 * broker to have a copy. Here none has, so the logs are checked before it may touch them.
 */
public final class KafkaFolder {
    public static final String ASSESSMENTS = "trackrecord.assessments";
    public static final String CASES = "trackrecord.cases";
    public static final String REPORTS = "trackrecord.reports";

    /** In the order in which a backup takes them, with their numbers of partitions. */
    public static final List<Map.Entry<String, Integer>> LOGS = List.of(
            Map.entry(ASSESSMENTS, 1), Map.entry(CASES, 1), Map.entry(REPORTS, 1), Map.entry("trackrecord.studies", 8));

    private static final List<String> KAFKAS_OWN =
            List.of(PartitionFiles.METADATA, "__transaction_state", "__consumer_offsets");
    private static final String DERIVED = ".*\\.(index|timeindex|txnindex|snapshot)|leader-epoch-checkpoint";
    private static final Pattern CHECKPOINT = Pattern.compile("(?m)^(\\S+) (\\d+) (\\d{1,18})$");

    private final DataFolder data;

    public KafkaFolder(DataFolder data) {
        this.data = data;
    }

    /**
     * Refuses a folder that lacks anything, and leaves it as it is. From one that is whole it removes what Kafka derives
     * from the logs, and now derives again: no checksum covers it, and a lost index would make aborted events count.
     */
    public void prepareForABroker() throws IOException {
        if (!Files.exists(data.kafka()) && (Files.exists(data.kafkaMarker()) || holdsProgress())) {
            throw new CommandFailure(data.kafka()
                    + " held every event, and is gone. Put it back, or restore a backup into a new folder.");
        }
        List<String> faults = faults();
        if (!faults.isEmpty()) {
            throw new CommandFailure(String.format(
                    Locale.ROOT,
                    "The data folder %s is damaged, and was left as it is. %s. See \"A damaged data folder\" in docs/runbook.md.",
                    data.root(),
                    String.join(". ", faults)));
        }
        for (PartitionFiles partition : all()) {
            if (!partition.topic().equals(PartitionFiles.METADATA)) {
                for (Path file : partition.files(DERIVED)) {
                    Files.delete(file);
                }
            }
        }
    }

    public PartitionFiles partition(String topic, int number) {
        return new PartitionFiles(data.kafka().resolve(topic + "-" + number));
    }

    /** What the services have recorded of a log's partitions. A folder of an earlier release has none. */
    public List<LogEnd> recorded(String topic) {
        try {
            return new ProgressFolder(data.progress(), "launcher").ends(topic);
        } catch (StoreUnavailable e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        }
    }

    /** Says what a partition has lost, if anything. A last write that a crash tore was never acknowledged. */
    public Optional<String> loss(PartitionFiles partition, PartitionFiles.Reach reach) throws IOException {
        long known = knownEnd(partition);
        boolean crashed = !Files.exists(data.kafka().resolve(".kafka_cleanshutdown"));
        if (reach.end() >= known && (reach.damage() == null || (reach.torn() && crashed))) {
            return Optional.empty();
        }
        long held = Math.max(
                known, reach.end() + reach.intactAfter() + (reach.intactAfter() > 0 || reach.end() >= known ? 1 : 0));
        return Optional.of(String.format(
                Locale.ROOT,
                "%s partition %d is whole for only %d of at least %d records: %s%s",
                partition.topic(),
                partition.partition(),
                reach.end(),
                held,
                Objects.requireNonNullElse(reach.damage(), "its end is missing"),
                reach.intactAfter() > 0 ? ", and " + reach.intactAfter() + " later ones can still be read" : ""));
    }

    private List<String> faults() throws IOException {
        KnownPartitions known = new KnownPartitions(partition(PartitionFiles.METADATA, 0));
        List<String> faults = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (PartitionFiles partition : all()) {
            PartitionFiles.Reach reach = partition.read(batch -> {}, batch -> {});
            loss(partition, reach).ifPresent(faults::add);
            if (reach.end() > 0 && !partition.topic().equals(PartitionFiles.METADATA) && !known.include(partition)) {
                unknown.add(partition.topic() + " partition " + partition.partition());
            }
        }
        if (!unknown.isEmpty()) {
            faults.add("Kafka's metadata no longer names " + String.join(", ", unknown));
        }
        return faults;
    }

    private long knownEnd(PartitionFiles partition) throws IOException {
        List<LogEnd> recorded = recorded(partition.topic());
        long end = partition.partition() < recorded.size()
                ? recorded.get(partition.partition()).offset()
                : 0;
        // Kafka's own notes are exact after a clean stop, and all that a folder of an earlier release has.
        for (String name : List.of("recovery-point-offset-checkpoint", "replication-offset-checkpoint")) {
            Path file = data.kafka().resolve(name);
            String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
            for (MatchResult line : CHECKPOINT.matcher(text).results().toList()) {
                if (line.group(1).equals(partition.topic())
                        && line.group(2).equals(Integer.toString(partition.partition()))) {
                    end = Math.max(end, Long.parseLong(line.group(3)));
                }
            }
        }
        return end;
    }

    private boolean holdsProgress() {
        return LOGS.stream().anyMatch(log -> !recorded(log.getKey()).isEmpty());
    }

    private List<PartitionFiles> all() {
        return Stream.concat(
                        LOGS.stream()
                                .flatMap(log -> IntStream.range(0, log.getValue())
                                        .mapToObj(number -> partition(log.getKey(), number))),
                        KAFKAS_OWN.stream().map(topic -> partition(topic, 0)))
                .toList();
    }
}
