package org.trackrecord.eventstore.view;

import java.util.List;
import java.util.Map;
import org.trackrecord.eventstore.log.Checkpoint;

/**
 * What a view's documents stand for. It is also the lock on them: a replica marks it incomplete before it writes any.
 *
 * @param version new at each change of the head
 * @param generation raised by a replay that finds the replicas' own state wrong, so that they fold the log again
 * @param complete true while the documents are exactly those of the checkpoints
 * @param position the number of submissions up to the checkpoints
 * @param checksums by collection, the sum of its documents' fingerprints
 */
@InCollection("views")
public record ViewHead(
        String view,
        String version,
        long generation,
        boolean complete,
        long position,
        List<Checkpoint> checkpoints,
        Map<String, Long> checksums) {

    static ViewHead of(String view, String version, Snapshot<?> snapshot, Map<String, Long> checksums) {
        return new ViewHead(
                view, version, snapshot.generation(), true, snapshot.position(), snapshot.checkpoints(), checksums);
    }

    ViewHead locked(String newVersion) {
        return new ViewHead(view, newVersion, generation, false, position, checkpoints, checksums);
    }

    ViewHead disowned(String newVersion) {
        return new ViewHead(view, newVersion, generation + 1, true, position, checkpoints, Map.of());
    }

    List<Progress> progress() {
        return Progress.of(view, checkpoints);
    }
}
