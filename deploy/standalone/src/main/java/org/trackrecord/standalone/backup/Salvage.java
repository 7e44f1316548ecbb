package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.jspecify.annotations.Nullable;
import org.trackrecord.standalone.logfiles.KafkaFolder;
import org.trackrecord.standalone.logfiles.PartitionFiles;

/** Makes a backup from the files of a stopped folder: of each partition, what comes before its first damage. */
public final class Salvage {
    private static final Set<String> FOLLOW_THE_REPORTS = Set.of(KafkaFolder.ASSESSMENTS, KafkaFolder.CASES);

    private final KafkaFolder folder;
    private final BackupWriter backup;
    private final Writer leftOut;
    private final List<String> losses = new ArrayList<>();
    private Instant lastReport = Instant.MIN;
    private boolean reportsLost;

    /** @param losses one line for each partition that is not saved whole */
    public record Outcome(long events, List<String> losses) {}

    private Salvage(KafkaFolder folder, BackupWriter backup, Writer leftOut) {
        this.folder = folder;
        this.backup = backup;
        this.leftOut = leftOut;
    }

    /** @param leftOut gets each event that can be read and is not saved, one to a line */
    public static Outcome save(KafkaFolder folder, boolean demo, OutputStream file, Writer leftOut) throws IOException {
        Map<String, Integer> topics = new LinkedHashMap<>();
        KafkaFolder.LOGS.stream()
                .sorted(Comparator.comparing(log -> !log.getKey().equals(KafkaFolder.REPORTS)))
                .forEach(log -> topics.put(log.getKey(), log.getValue()));
        Salvage salvage = new Salvage(folder, new BackupWriter(file, demo, topics), leftOut);
        try {
            for (Map.Entry<String, Integer> topic : topics.entrySet()) {
                for (int number = 0; number < topic.getValue(); number++) {
                    salvage.new Partition(folder.partition(topic.getKey(), number)).copy();
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return new Outcome(salvage.backup.finish(), salvage.losses);
    }

    private final class Partition {
        private final PartitionFiles files;
        private final CommittedBatches committed = new CommittedBatches();
        private final WholeSubmissions submissions = new WholeSubmissions();
        private boolean afterALostReport;

        Partition(PartitionFiles files) {
            this.files = files;
        }

        void copy() throws IOException {
            Optional<String> loss = folder.loss(files, files.read(committed::take, batch -> {}));
            loss.ifPresent(losses::add);
            files.read(batch -> take(batch, !committed.isHidden(batch)), batch -> take(batch, false));
            reportsLost |= loss.isPresent() && files.topic().equals(KafkaFolder.REPORTS);
            if (afterALostReport) {
                losses.add(files.topic()
                        + " is saved only up to the last whole report, since the rest may follow from a lost one");
            }
        }

        private void take(RecordBatch batch, boolean whole) {
            if (batch.isControlBatch() || committed.isAborted(batch)) {
                return;
            }
            try {
                for (Record record : batch) {
                    take(
                            new SavedEvent(files.topic(), files.partition(), text(record.key()), text(record.value())),
                            whole);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void take(SavedEvent event, boolean whole) throws IOException {
            afterALostReport |= reportsLost
                    && FOLLOW_THE_REPORTS.contains(files.topic())
                    && timeOf(event).isAfter(lastReport);
            if (!whole || afterALostReport) {
                leftOut.write(event.value() + "\n");
                return;
            }
            for (SavedEvent part : submissions.take(event)) {
                backup.add(part);
                if (files.topic().equals(KafkaFolder.REPORTS)) {
                    lastReport = Collections.max(List.of(lastReport, timeOf(part)));
                }
            }
        }
    }

    private static Instant timeOf(SavedEvent event) {
        try {
            return Instant.parse(event.json().path("time").asText());
        } catch (DateTimeParseException unreadable) {
            return Instant.MIN;
        }
    }

    private static @Nullable String text(@Nullable ByteBuffer bytes) {
        return bytes == null ? null : StandardCharsets.UTF_8.decode(bytes).toString();
    }
}
