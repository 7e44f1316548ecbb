package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.trackrecord.eventstore.disk.LogEnd;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.logfiles.KafkaFolder;

/** Copies every committed event of a cluster into a backup, while writers go on. */
public final class KafkaToBackup {

    private KafkaToBackup() {}

    /**
     * Returns the number of events. The logs' ends are taken in an order by which no saved event follows from a report that is not saved.
     *
     * @param known by topic, how far its partitions are known to reach
     * @param saved is shown each event that goes into the file
     */
    public static long save(
            KafkaCluster kafka,
            boolean demo,
            Function<String, List<LogEnd>> known,
            OutputStream file,
            Consumer<SavedEvent> saved)
            throws IOException {
        try (var consumer = kafka.consumer()) {
            Map<String, Integer> topics = new LinkedHashMap<>();
            Map<TopicPartition, Long> ends = new LinkedHashMap<>();
            for (Map.Entry<String, Integer> log : KafkaFolder.LOGS) {
                String topic = log.getKey();
                List<LogEnd> reached = known.apply(topic);
                List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                        .map(info -> new TopicPartition(topic, info.partition()))
                        .toList();
                if (partitions.isEmpty()) {
                    throw new CommandFailure(
                            "The log " + topic + " does not exist yet. Wait until the installation is healthy.");
                }
                topics.put(topic, partitions.size());
                ends.putAll(consumer.endOffsets(partitions));
                requireWhole(topic, ends, reached);
            }
            BackupWriter backup = new BackupWriter(file, demo, topics);
            for (Map.Entry<TopicPartition, Long> end : ends.entrySet()) {
                copy(new CommittedEvents(consumer, end.getKey(), end.getValue()), backup, saved);
            }
            return backup.finish();
        } catch (KafkaException | StoreUnavailable e) {
            throw kafka.failure(e, "Nothing was saved.");
        }
    }

    private static void requireWhole(String topic, Map<TopicPartition, Long> ends, List<LogEnd> reached) {
        for (int partition = 0; partition < reached.size(); partition++) {
            long end = ends.getOrDefault(new TopicPartition(topic, partition), 0L);
            if (end < reached.get(partition).offset()) {
                throw new CommandFailure(topic + " has lost events: partition " + partition + " holds " + end + " of "
                        + reached.get(partition).offset() + " records. Nothing was saved.");
            }
        }
    }

    private static void copy(CommittedEvents log, BackupWriter backup, Consumer<SavedEvent> saved) throws IOException {
        WholeSubmissions submissions = new WholeSubmissions();
        for (List<SavedEvent> events = log.next(); !events.isEmpty(); events = log.next()) {
            for (SavedEvent event : events) {
                for (SavedEvent part : submissions.take(event)) {
                    backup.add(part);
                    saved.accept(part);
                }
            }
        }
    }
}
