package org.trackrecord.standalone.logfiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.internal.ControlRecordType;
import org.apache.kafka.common.record.internal.EndTransactionMarker;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.eventstore.disk.LogEnd;
import org.trackrecord.eventstore.disk.ProgressFolder;
import org.trackrecord.standalone.backup.BackupReader;
import org.trackrecord.standalone.backup.Salvage;
import org.trackrecord.standalone.folder.DataFolder;

/** On segments that Kafka's own classes write. */
class KafkaFolderTest {
    private static final String REPORTS = "trackrecord.reports";

    @TempDir
    Path root;

    @Test
    void everyFlippedBitThatCouldChangeAnEventOrItsPlaceIsALoss() throws IOException {
        append(REPORTS, 0, single(0, "a"));
        int first = (int) Files.size(segment(REPORTS, 0));
        append(REPORTS, 0, single(1, "b"));
        acknowledge(2);
        assertThat(loss()).isEmpty();
        byte[] whole = Files.readAllBytes(segment(REPORTS, 0));

        for (int bit = 0; bit < 8 * whole.length; bit++) {
            byte[] flipped = whole.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            replace(flipped);
            boolean inTheLeadersEpoch = bit / 8 % first >= 12 && bit / 8 % first < 16;
            assertThat(loss().isPresent()).as("bit %d", bit).isEqualTo(!inTheLeadersEpoch);
        }
    }

    @Test
    void everyCutIntoAnAcknowledgedWriteIsALossAndATornLaterOneIsNot() throws IOException {
        append(REPORTS, 0, single(0, "a"));
        long acknowledged = Files.size(segment(REPORTS, 0));
        acknowledge(1);
        append(REPORTS, 0, single(1, "b"));
        byte[] whole = Files.readAllBytes(segment(REPORTS, 0));

        for (int length = 0; length <= whole.length; length++) {
            replace(Arrays.copyOf(whole, length));
            assertThat(loss().isPresent()).as("%d bytes", length).isEqualTo(length < acknowledged);
        }
    }

    @Test
    void aFolderOfAnEarlierReleaseIsHeldToKafkasOwnNotes() throws IOException {
        append(REPORTS, 0, single(0, "a"));
        assertThat(loss()).isEmpty();

        Files.writeString(root.resolve("kafka/recovery-point-offset-checkpoint"), "0\n1\n" + REPORTS + " 0 3\n");

        assertThat(loss())
                .contains(REPORTS + " partition 0 is whole for only 1 of at least 3 records: its end is missing");
    }

    @Test
    void aSegmentThatIsMissingBeforeAnotherIsALoss() throws IOException {
        append(REPORTS, 1, single(1, "b"));

        assertThat(loss().orElseThrow()).contains("only 0 of at least 2 records: records are missing before");
    }

    @Test
    void aSalvageHoldsCommittedEventsUpToTheDamageAndNothingThatFollowsFromALostReport() throws IOException {
        append(REPORTS, 0, inTransaction(0, "aborted"));
        append(REPORTS, 0, marker(1, ControlRecordType.ABORT));
        append(REPORTS, 0, inTransaction(2, at(1)));
        append(REPORTS, 0, marker(3, ControlRecordType.COMMIT));
        append(REPORTS, 0, inTransaction(4, "its marker is lost"));
        append(REPORTS, 0, single(6, at(3)));
        append("trackrecord.assessments", 0, single(0, at(1)));
        append("trackrecord.assessments", 0, single(1, at(2)));
        append("trackrecord.studies", 0, single(0, at(4)));
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        StringWriter leftOut = new StringWriter();

        Salvage.save(new KafkaFolder(new DataFolder(root)), false, backup, leftOut);

        List<String> saved = new ArrayList<>();
        BackupReader.read(
                Files.write(root.resolve("backup"), backup.toByteArray()),
                event -> saved.add(event.topic() + event.value()));
        assertThat(saved)
                .containsExactly(REPORTS + at(1), "trackrecord.assessments" + at(1), "trackrecord.studies" + at(4));
        assertThat(leftOut.toString().lines()).containsExactly("its marker is lost", at(3), at(2));
    }

    private Optional<String> loss() throws IOException {
        KafkaFolder folder = new KafkaFolder(new DataFolder(root));
        PartitionFiles reports = folder.partition(REPORTS, 0);
        return folder.loss(reports, reports.read(batch -> {}, batch -> {}));
    }

    private void acknowledge(long end) {
        new ProgressFolder(new DataFolder(root).progress(), "ingest").record(REPORTS, List.of(new LogEnd(end, end)));
    }

    private void replace(byte[] bytes) throws IOException {
        Files.delete(segment(REPORTS, 0));
        Files.write(segment(REPORTS, 0), bytes);
    }

    private Path segment(String topic, long first) throws IOException {
        return Files.createDirectories(root.resolve("kafka/" + topic + "-0")).resolve("%020d.log".formatted(first));
    }

    private void append(String topic, long segment, MemoryRecords batch) throws IOException {
        byte[] bytes = new byte[batch.sizeInBytes()];
        batch.buffer().get(bytes);
        Files.write(segment(topic, segment), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static String at(int second) {
        return "{\"time\": \"" + Instant.ofEpochSecond(second) + "\"}";
    }

    private static MemoryRecords single(long offset, String value) {
        return MemoryRecords.withRecords(offset, Compression.NONE, record(value));
    }

    private static MemoryRecords inTransaction(long offset, String value) {
        return MemoryRecords.withTransactionalRecords(offset, Compression.NONE, 7, (short) 0, 0, 0, record(value));
    }

    private static MemoryRecords marker(long offset, ControlRecordType end) {
        return MemoryRecords.withEndTransactionMarker(offset, 0, 0, 7, (short) 0, new EndTransactionMarker(end, 0));
    }

    private static SimpleRecord record(String value) {
        return new SimpleRecord(0, value.getBytes(StandardCharsets.UTF_8));
    }
}
