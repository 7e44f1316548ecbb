package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.trackrecord.eventstore.log.Checkpoint;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.log.LogFollower;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.log.ThreadsAndTime;

/** Folds one view's log again, and compares the documents that it gives with those that are stored. */
public final class Rebuild<E, S> {
    private static final Duration TURN_TIMEOUT = DocumentSaver.LOCK_TIMEOUT.multipliedBy(6);
    private static final Duration REFOLD_TIMEOUT = Duration.ofMinutes(10);
    private static final Duration TURN_PAUSE = Duration.ofMillis(50);

    private final View<E, S> view;
    private final ThreadsAndTime runtime;
    private final List<String> differences = new ArrayList<>();
    private final List<Revision<E>> unchecked = new ArrayList<>();
    private final List<StoredRevision> wrongRevisions = new ArrayList<>();
    private boolean replicasWrong;

    /** The fingerprints of the documents, by collection, while the head stood still. */
    private record Examined(ViewHead head, List<Map<String, Long>> collections) {}

    public Rebuild(View<E, S> view) {
        this.view = view;
        this.runtime = view.runtime;
    }

    /** About how many offsets it will read. */
    long total() {
        return view.lastShown()
                .map(last -> sum(Checkpoint.offsets(last.checkpoints())))
                .orElse(0L);
    }

    /** Names each document that the log adds, changes or removes. It tells the listener how many offsets it has read. */
    public List<String> compare(LongConsumer read) {
        List<CollectionWriter<S, ?, ?>> collections = view.collectionWriters();
        List<Progress> wanted = Progress.of(view.name, view.latest().checkpoints());
        Examined stored = inTurn(() -> examine(collections, wanted));
        List<Long> ends = Checkpoint.offsets(stored.head().checkpoints());
        long saved = view.revisions.map(RevisionSaver::saved).orElse(0L);
        Fold<E, S> fold = new Fold<>(
                view.rules,
                submission -> submission.stream()
                        .filter(revision -> revision.position() <= saved)
                        .forEach(revision -> {
                            unchecked.add(revision);
                            if (unchecked.size() >= RevisionSaver.BATCH) {
                                checkRevisions();
                            }
                        }));
        try (LogStore.Reader reader = view.logs.reader()) {
            LogFollower.read(reader, () -> fold, ends, left -> read.accept(sum(ends) - left));
        }
        checkRevisions();
        wrongRevisions.forEach(revision -> differences.add("histories: " + revision.id() + " changed"));
        Map<String, Long> checksums = new HashMap<>();
        for (int index = 0; index < collections.size(); index++) {
            CollectionWriter<S, ?, ?> collection = collections.get(index);
            collection.write(fold.state(), Map.of(), () -> false);
            name(collection.type.collection(), stored.collections().get(index), collection.made());
            checksums.put(collection.type.collection(), DocumentType.checksum(collection.made()));
        }
        if (!fold.checkpoints().equals(stored.head().checkpoints())) {
            differences.add(view.name + ": checkpoint changed");
            replicasWrong = true;
        }
        replicasWrong |= !checksums.equals(stored.head().checksums());
        return List.copyOf(differences);
    }

    /** Mends what {@link #compare} found. Where the replicas had stored what they believed, they all fold the log again. */
    public void mend() {
        if (!wrongRevisions.isEmpty()) {
            view.store.save(wrongRevisions);
        }
        if (replicasWrong) {
            long generation = inTurn(this::raiseGeneration);
            view.await(now -> now.generation() >= generation, REFOLD_TIMEOUT);
        }
        if (!differences.isEmpty()) {
            DocumentSaver<S> saver = new DocumentSaver<>(view);
            inTurn(() -> Optional.of(saver.save(true)).filter(saved -> saved));
        }
    }

    private void checkRevisions() {
        view.revisions.ifPresent(saver -> wrongRevisions.addAll(saver.wrongAmong(unchecked)));
        unchecked.clear();
    }

    private Optional<Examined> examine(List<CollectionWriter<S, ?, ?>> collections, List<Progress> wanted) {
        ViewHead head = view.head().orElse(null);
        if (head == null || !head.complete() || !Progress.reached(head.checkpoints(), wanted)) {
            return Optional.empty();
        }
        HeadLock lock = new HeadLock(view.store, head, head.locked(runtime.newId()));
        if (!lock.take()) {
            return Optional.empty();
        }
        Examined examined = new Examined(
                head, collections.stream().map(CollectionWriter::examine).toList());
        return lock.release(head) ? Optional.of(examined) : Optional.empty();
    }

    private Optional<Long> raiseGeneration() {

        return view.head()
                .filter(ViewHead::complete)
                .filter(head -> view.store.replaceHead(head, head.disowned(runtime.newId())))
                .map(head -> head.generation() + 1);
    }

    private <T> T inTurn(Supplier<Optional<T>> attempt) {
        long start = runtime.nanoTime();
        while (runtime.since(start).compareTo(TURN_TIMEOUT) < 0) {
            Optional<T> done = attempt.get();
            if (done.isPresent()) {
                return done.get();
            }
            runtime.sleep(TURN_PAUSE);
        }
        throw new StoreUnavailable("The documents of the view " + view.name + " are still being written", null);
    }

    private void name(String collection, Map<String, Long> stored, Map<String, Long> rebuilt) {
        SortedSet<String> ids = new TreeSet<>(stored.keySet());
        ids.addAll(rebuilt.keySet());
        for (String id : ids) {
            if (!Objects.equals(stored.get(id), rebuilt.get(id))) {
                String how = !stored.containsKey(id) ? "added" : rebuilt.containsKey(id) ? "changed" : "removed";
                differences.add(collection + ": " + id + " " + how);
            }
        }
    }

    private static long sum(List<Long> offsets) {
        return offsets.stream().mapToLong(Long::longValue).sum();
    }
}
