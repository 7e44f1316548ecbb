package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.ThreadsAndTime;

/**
 * Keeps a view's documents equal to its snapshot, on a thread of its own, so that no request waits for them. Any replica
 * may do it. Now and then it also compares what is stored, which mends a database that was emptied or half restored.
 */
final class DocumentSaver<S> {
    static final Duration LOCK_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration AUDIT_INTERVAL = Duration.ofSeconds(10);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);

    private final View<?, S> view;
    private final ViewStore store;
    private final ThreadsAndTime runtime;
    private final List<CollectionWriter<S, ?, ?>> collections;
    /** The head that this replica found or left, while the documents were its own. */
    private @Nullable ViewHead own;

    private long lastAudit;
    private String doubted = "";
    private String foreignLock = "";
    private long foreignLockSince;

    DocumentSaver(View<?, S> view) {
        this.view = view;
        this.store = view.store;
        this.runtime = view.runtime;
        this.collections = view.collectionWriters();
    }

    /** One round of its worker. Under a stream of writes it rests four times as long as it worked. */
    void step() {
        long start = runtime.nanoTime();
        // First, since a document may be made from a history.
        view.revisions.ifPresent(saver -> view.trusted().ifPresent(shown -> saver.saveUpTo(shown.position())));
        save(false);
        Duration rest = runtime.since(start).multipliedBy(4);
        runtime.sleep(Collections.min(List.of(LONGEST_PAUSE, SHORTEST_PAUSE.plus(rest))));
        // Last, so that a full disk shows in the health check, and stops no saving.
        view.disk.requireRoom();
    }

    /**
     * @param examine whether to read each document, instead of trusting the fingerprint that it was stored with
     * @return whether the documents are now those of the snapshot
     */
    boolean save(boolean examine) {
        ViewHead head = view.head().orElse(null);
        Snapshot<S> snapshot = view.trusted().orElse(null);
        if (snapshot == null || (head != null && !mayReplace(head, snapshot))) {
            return false;
        }
        boolean audit = own == null
                || own.generation() != snapshot.generation()
                || runtime.since(lastAudit).compareTo(AUDIT_INTERVAL) > 0;
        boolean upToDate = head != null && head.complete() && head.checkpoints().equals(snapshot.checkpoints());
        if (upToDate && !audit) {
            return true;
        }
        if (audit || head == null) {
            lastAudit = runtime.nanoTime();
            collections.forEach(collection -> store.index(collection.type.type(), collection.type.indexes()));
        }
        Progress.of(view.name, snapshot.checkpoints()).forEach(store::raise);
        boolean known = !audit && Objects.equals(own, head);
        own = null;
        own = write(head, snapshot, collection -> {
            if (examine) {
                return collection.examine();
            }
            return known ? collection.made() : store.fingerprints(collection.type.type());
        });
        return own != null;
    }

    /** Gives the head that it left, or null if another replica came in between. */
    private @Nullable ViewHead write(
            @Nullable ViewHead head,
            Snapshot<S> snapshot,
            Function<CollectionWriter<S, ?, ?>, Map<String, Long>> stored) {
        HeadLock lock = new HeadLock(store, head, ViewHead.of(view.name, runtime.newId(), snapshot, Map.of()));
        Map<String, Long> checksums = new HashMap<>();
        for (CollectionWriter<S, ?, ?> collection : collections) {
            collection.write(snapshot.state(), stored.apply(collection), lock::take);
            checksums.put(collection.type.collection(), DocumentType.checksum(collection.made()));
        }
        if (!lock.wanted()
                && head != null
                && head.equals(ViewHead.of(view.name, head.version(), snapshot, checksums))) {
            return head;
        }
        ViewHead next = ViewHead.of(view.name, runtime.newId(), snapshot, checksums);
        return lock.release(next) ? next : null;
    }

    private boolean mayReplace(ViewHead head, Snapshot<S> snapshot) {
        if (head.generation() > snapshot.generation() || !snapshot.reaches(head.progress())) {
            // Usually another replica is just ahead. But the database may have been given a copy that is newer than the
            // log.
            boolean doubt =
                    head.generation() > snapshot.generation() || !view.latest().reaches(head.progress());
            if (doubt && !head.version().equals(doubted)) {
                doubted = head.version();
                view.foldAgain();
            }
            return false;
        }
        if (!head.complete() && !head.version().equals(foreignLock)) {
            foreignLock = head.version();
            foreignLockSince = runtime.nanoTime();
        }
        // A replica that died while it wrote never gives the lock back.
        return head.complete() || runtime.since(foreignLockSince).compareTo(LOCK_TIMEOUT) > 0;
    }
}
