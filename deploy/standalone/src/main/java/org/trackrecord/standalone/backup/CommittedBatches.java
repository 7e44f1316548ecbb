package org.trackrecord.standalone.backup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.record.internal.ControlRecordType;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;

/** Works out from a partition's batches, in their order, which of them a reader of committed events is given. */
final class CommittedBatches {
    private final Map<Long, List<Long>> openByProducer = new HashMap<>();
    private final Set<Long> aborted = new HashSet<>();

    void take(RecordBatch batch) {
        if (batch.isControlBatch()) {
            List<Long> ended = openByProducer.remove(batch.producerId());
            Record marker = batch.iterator().next();
            if (ended != null && ControlRecordType.parse(marker.key()) == ControlRecordType.ABORT) {
                aborted.addAll(ended);
            }
        } else if (batch.isTransactional()) {
            openByProducer
                    .computeIfAbsent(batch.producerId(), any -> new ArrayList<>())
                    .add(batch.baseOffset());
        }
    }

    boolean isAborted(RecordBatch batch) {
        return aborted.contains(batch.baseOffset());
    }

    /** A transaction with no end hides itself and all that follows it. */
    boolean isHidden(RecordBatch batch) {
        return openByProducer.values().stream().anyMatch(open -> open.get(0) <= batch.baseOffset());
    }
}
