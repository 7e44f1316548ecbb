package org.trackrecord.standalone.logfiles;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.kafka.common.metadata.PartitionRecord;
import org.apache.kafka.common.protocol.ByteBufferAccessor;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.metadata.MetadataRecordSerde;

/** The partitions that the broker's metadata names. It would set any other aside, and a service create an empty one. */
final class KnownPartitions {
    private final Set<String> known = new HashSet<>();

    KnownPartitions(PartitionFiles metadata) throws IOException {
        for (Path snapshot : metadata.files(".*\\.checkpoint")) {
            ByteBuffer bytes = PartitionFiles.contentOf(snapshot);
            int at = 0;
            for (RecordBatch batch = PartitionFiles.batchAt(bytes, 0);
                    batch != null;
                    batch = PartitionFiles.batchAt(bytes, at)) {
                take(batch);
                at += batch.sizeInBytes();
            }
        }
        metadata.read(this::take, lost -> {});
    }

    boolean include(PartitionFiles partition) throws IOException {
        Path identity = partition.folder().resolve("partition.metadata");
        return Files.exists(identity)
                && known.contains(partition.partition() + " "
                        + Files.readString(identity, StandardCharsets.ISO_8859_1)
                                .strip());
    }

    private void take(RecordBatch batch) {
        if (batch.isControlBatch()) {
            return;
        }
        for (Record record : batch) {
            if (MetadataRecordSerde.INSTANCE
                            .read(new ByteBufferAccessor(record.value()), record.valueSize())
                            .message()
                    instanceof PartitionRecord made) {
                known.add(made.partitionId() + " version: 0\ntopic_id: " + made.topicId());
            }
        }
    }
}
