package org.trackrecord.eventstore.view;

import java.util.List;
import java.util.stream.IntStream;
import org.trackrecord.eventstore.log.Checkpoint;

/**
 * The last submission of a partition that any replica has answered from. Unlike an offset, it means the same in every
 * whole copy of the log.
 */
@InCollection("progress")
public record Progress(String view, int partition, long position, String submission) {
    /** The disk records only positions. */
    static final String ANY_SUBMISSION = "";

    static boolean reached(List<Checkpoint> checkpoints, List<Progress> progress) {
        return progress.stream()
                .allMatch(wanted -> checkpoints.get(wanted.partition()).position() >= wanted.position());
    }

    /** One for each partition that has any. */
    static List<Progress> of(String view, List<Checkpoint> checkpoints) {
        return IntStream.range(0, checkpoints.size())
                .mapToObj(p -> new Progress(
                        view,
                        p,
                        checkpoints.get(p).position(),
                        checkpoints.get(p).submission()))
                .filter(progress -> progress.position() > 0)
                .toList();
    }
}
