package org.trackrecord.eventstore.log;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Hands new batches to the thread that folds them. When that falls behind they are dropped, and it reads the log. */
final class LiveBatches {
    private static final int MAX_WAITING = 64;
    private static final long MAX_WAITING_CHARS = 16_000_000;

    /** No fold can have come this far, so it sends the follower to the log. */
    private static final Batch WAKE = new Batch(0, Long.MAX_VALUE, Long.MAX_VALUE, List.of());

    private final BlockingQueue<Batch> waiting = new ArrayBlockingQueue<>(MAX_WAITING);

    private final ThreadsAndTime runtime;

    LiveBatches(ThreadsAndTime runtime) {
        this.runtime = runtime;
    }

    synchronized void offer(Batch batch) {
        if (chars(batch) + waiting.stream().mapToLong(LiveBatches::chars).sum() <= MAX_WAITING_CHARS) {
            waiting.offer(batch);
            notifyAll();
        }
    }

    void wake() {
        offer(WAKE);
    }

    /** All that have come. Empty if none came in time. */
    List<Batch> await(Duration timeout) {
        runtime.await(this, () -> !waiting.isEmpty(), timeout);
        List<Batch> batches = new ArrayList<>();
        waiting.drainTo(batches);
        return batches;
    }

    private static long chars(Batch batch) {
        return batch.items().stream()
                .mapToLong(item -> item.json() == null ? 0 : item.json().length())
                .sum();
    }
}
