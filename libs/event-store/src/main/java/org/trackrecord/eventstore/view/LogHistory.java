package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.Semaphore;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.eventstore.log.Batch;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.LogFollower;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.Sink;
import org.trackrecord.eventstore.log.StoreUnavailable;

/** Reads the past: from the database where the view keeps its revisions there, and else from the log itself. */
public final class LogHistory<E, S> {
    /** Each holds a connection and what it has fetched. */
    private static final int READERS = 4;

    /** Each holds one of the service's threads. */
    private static final int MOST_AT_ONCE = 64;

    private static final Duration TURN_TIMEOUT = Duration.ofSeconds(30);

    /** Takes the accepted submissions of a partition in order, and answers whether it wants another. */
    public interface Visitor<E> {
        boolean visit(List<Revision<E>> submission);
    }

    private final View<E, S> view;
    private final BlockingDeque<LogStore.Reader> idle = new LinkedBlockingDeque<>();

    private final Semaphore admitted = new Semaphore(MOST_AT_ONCE);

    LogHistory(View<E, S> view) {
        this.view = view;
        Stream.generate(view.logs::reader).limit(READERS).forEach(idle::add);
    }

    /** Revisions {@code from} to {@code to} of a resource, which a snapshot has shown to exist. */
    public <T> List<T> revisions(String key, int from, int to, Function<Revision<E>, T> item) {
        List<StoredRevision> stored = view.storedRevisions(IntStream.rangeClosed(from, to)
                .mapToObj(number -> StoredRevision.idOf(key, number))
                .toList());
        if (stored.size() > to - from) {
            return stored.stream()
                    .sorted(Comparator.comparingLong(StoredRevision::position))
                    .map(kept -> item.apply(new Revision<>(
                            view.log.codec().read(kept.event()), kept.event(), 0, -1, kept.position(), kept.at())))
                    .toList();
        }
        List<T> found = new ArrayList<>();
        walk(view.log.partitionOf(key), submission -> {
            submission.stream()
                    .filter(revision ->
                            revision.key().equals(key) && revision.number() >= from && revision.number() <= to)
                    .forEach(revision -> found.add(item.apply(revision)));
            return found.size() <= to - from;
        });
        if (found.size() <= to - from) {
            throw lacking(key, to);
        }
        return found;
    }

    /** A revision of a resource, which the fold accepted at this offset. */
    public Event<E> event(String key, int revision, long offset) {
        Batch batch = withReader(reader -> reader.read(view.log.topic(), view.log.partitionOf(key), offset));
        return batch.items().stream()
                .filter(item -> item.offset() == offset)
                .flatMap(item -> Stream.ofNullable(item.json()))
                .map(view.log.codec()::read)
                .filter(event -> event.subject().equals(key) && event.expectedRevision() + 1 == revision)
                .findFirst()
                .orElseThrow(() -> lacking(key, revision));
    }

    /** Folds a partition again from its start, no further than this replica has come. */
    public void walk(int partition, Visitor<E> visitor) {
        fold(partition, view.rules.lean(), (submission, state) -> visitor.visit(submission));
    }

    /** The same under rules that accept the same, for a visitor who can ask for the state after a submission. Gives the last. */
    public S fold(int partition, FoldRules<E, S> rules, BiPredicate<List<Revision<E>>, Supplier<S>> visitor) {
        List<Long> ends = new ArrayList<>(Collections.nCopies(view.log.partitions(), 0L));
        ends.set(
                partition,
                view.await(any -> true, Duration.ZERO)
                        .checkpoints()
                        .get(partition)
                        .offset());
        var walk = new Sink() {
            private final Fold<E, S> fold = new Fold<>(rules, this::take);
            private boolean done;

            private void take(List<Revision<E>> submission) {
                done = !visitor.test(submission, fold::state);
            }

            @Override
            public Fold<?, ?> fold() {
                return fold;
            }

            @Override
            public boolean full() {
                return done;
            }

            @Override
            public boolean flush() {
                return !done;
            }
        };
        withReader(reader -> LogFollower.read(reader, walk, ends, left -> {}));
        return walk.fold.state();
    }

    private StoreUnavailable lacking(String key, int revision) {
        return new StoreUnavailable(
                "%s does not hold revision %d of %s where its view expects it"
                        .formatted(view.log.topic(), revision, key),
                null);
    }

    private static StoreUnavailable crowded() {
        return new StoreUnavailable("Too many reads of the past are waiting. Try again shortly.", null);
    }

    private <T> T withReader(Function<LogStore.Reader, T> read) {
        if (!admitted.tryAcquire()) {
            throw crowded();
        }
        try {
            return inTurn(read);
        } finally {
            admitted.release();
        }
    }

    private <T> T inTurn(Function<LogStore.Reader, T> read) {
        List<LogStore.Reader> taken = new ArrayList<>();
        if (!view.runtime.await(this, () -> !taken.isEmpty() || idle.drainTo(taken, 1) > 0, TURN_TIMEOUT)) {
            throw crowded();
        }
        LogStore.Reader reader = taken.get(0);
        try {
            return read.apply(reader);
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        } finally {
            synchronized (this) {
                idle.addFirst(reader);
                notifyAll();
            }
        }
    }
}
