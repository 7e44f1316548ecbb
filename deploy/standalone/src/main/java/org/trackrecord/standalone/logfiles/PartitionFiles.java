package org.trackrecord.standalone.logfiles;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.jspecify.annotations.Nullable;

/** The files in which Kafka keeps one partition, read while no broker runs. Its folder need not exist. */
public record PartitionFiles(Path folder) {
    static final String METADATA = "__cluster_metadata";

    private static final int LENGTH_AT = 8;
    private static final int AFTER_LENGTH = 12;
    private static final int MAGIC_AT = 16;
    private static final int HEADER = 61;

    /**
     * @param end the offset up to which it is whole
     * @param damage what ends it there, if anything but the end of its last file
     * @param torn whether the damage may be no more than a last write that a crash cut short
     * @param intactAfter how many records after the damage can still be read
     */
    public record Reach(long end, @Nullable String damage, boolean torn, long intactAfter) {
        private Reach to(long offset) {
            return damage == null ? new Reach(offset, null, false, 0) : this;
        }

        private Reach damaged(String how, boolean atTheTail) {
            return damage == null ? new Reach(end, how, atTheTail, 0) : this;
        }

        private Reach with(RecordBatch batch) {
            return damage == null
                    ? to(batch.nextOffset())
                    : new Reach(end, damage, false, intactAfter + batch.nextOffset() - batch.baseOffset());
        }
    }

    public String topic() {
        return name().substring(0, name().lastIndexOf('-'));
    }

    public int partition() {
        return Integer.parseInt(name().substring(name().lastIndexOf('-') + 1));
    }

    boolean holdsEvents() {
        return name().startsWith("trackrecord.");
    }

    /** Visits every batch that matches its checksum: those before any damage, and then those after it. */
    public Reach read(Consumer<RecordBatch> whole, Consumer<RecordBatch> afterDamage) throws IOException {
        Reach reach = new Reach(0, null, false, 0);
        List<Path> segments = files("\\d{20}\\.log");
        for (Path segment : segments) {
            String file = segment.getFileName().toString();
            long first = Long.parseLong(file.substring(0, file.indexOf('.')));
            boolean mayStartLate = !holdsEvents() && segment.equals(segments.get(0));
            reach = mayStartLate || follows(first, reach)
                    ? reach.to(first)
                    : reach.damaged("records are missing before " + file, false);
            ByteBuffer bytes = contentOf(segment);
            for (int at = 0; at < bytes.limit(); ) {
                RecordBatch batch = batchAt(bytes, at);
                if (reach.damage() == null && (batch == null || !follows(batch.baseOffset(), reach))) {
                    reach = reach.damaged(
                            file + " is broken at byte " + at, segment.equals(segments.get(segments.size() - 1)));
                }
                if (batch != null) {
                    (reach.damage() == null ? whole : afterDamage).accept(batch);
                    reach = reach.with(batch);
                }
                at += batch == null ? 1 : batch.sizeInBytes();
            }
        }
        return reach;
    }

    List<Path> files(String pattern) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    static ByteBuffer contentOf(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    /** Null unless a whole batch starts here and matches its checksum. */
    static @Nullable RecordBatch batchAt(ByteBuffer bytes, int at) {
        int left = bytes.limit() - at;
        if (left < HEADER || bytes.get(at + MAGIC_AT) != RecordBatch.MAGIC_VALUE_V2) {
            return null;
        }
        long size = (long) AFTER_LENGTH + bytes.getInt(at + LENGTH_AT);
        if (size < HEADER || size > left) {
            return null;
        }
        RecordBatch batch = MemoryRecords.readableRecords(bytes.slice(at, (int) size))
                .batches()
                .iterator()
                .next();
        return batch.isValid() ? batch : null;
    }

    /** No checksum covers an offset. Kafka compacts its logs of transactions and groups, so those may have gaps. */
    private boolean follows(long offset, Reach reach) {
        boolean gapless = holdsEvents() || topic().equals(METADATA);
        return gapless ? offset == reach.end() : offset >= reach.end();
    }

    private String name() {
        return folder.getFileName().toString();
    }
}
