package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.disk.Disk;
import org.trackrecord.eventstore.disk.LogEnd;
import org.trackrecord.eventstore.log.Checkpoint;
import org.trackrecord.eventstore.log.ConsumerStatus;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogFollower;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.Sink;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.log.Worker;

/** The state that a log adds up to, as one replica holds it. What it cannot answer in time is a StoreUnavailable. */
public final class View<E, S> {
    private static final Duration CATCH_UP_TIMEOUT = Duration.ofSeconds(5);

    /** How long a wait counts on new events being announced, before it has the log read. */
    private static final Duration ANNOUNCEMENT_TIMEOUT = Duration.ofMillis(25);

    /** Half of a service's threads for requests. The rest stay free for those that need not wait. */
    private static final int MOST_LONG_WAITS = 100;

    private static final Duration LONG_WAIT = Duration.ofSeconds(15);

    final String name;
    final FoldRules<E, S> rules;
    final Log<E> log;

    final LogStore logs;
    final ViewStore store;
    final Disk disk;
    final ThreadsAndTime runtime;
    final LogFollower follower;
    final Worker saver;
    final Optional<RevisionSaver<E>> revisions;
    /** The submissions that this replica's writers wait for, each with its position once it is accepted. */
    final Map<String, OptionalLong> awaited = new ConcurrentHashMap<>();

    private final List<DocumentType<S, ?, ?>> documents;
    private final LogHistory<E, S> history;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Semaphore longWaits = new Semaphore(MOST_LONG_WAITS);
    private volatile @Nullable Snapshot<S> snapshot;
    private volatile boolean trusted;
    /** Spares requests the wait for a database that is known not to answer. */
    private volatile boolean databaseAway;

    private volatile boolean wantsNewFold;

    View(
            String name,
            FoldRules<E, S> rules,
            List<DocumentType<S, ?, ?>> documents,
            @Nullable Predicate<Revision<E>> inHistories,
            LogStore logs,
            ViewStore store,
            Disk disk,
            ThreadsAndTime runtime) {
        this.name = name;
        this.rules = rules;
        this.log = rules.log;
        this.documents = documents;
        this.logs = logs;
        this.store = store;
        this.disk = disk;
        this.runtime = runtime;
        this.history = new LogHistory<>(this);
        this.revisions = Optional.ofNullable(inHistories).map(kept -> new RevisionSaver<>(this, kept));
        this.follower = new LogFollower(name, log, logs, runtime, this::openFold);
        this.saver = new Worker(name + "-documents", runtime, new DocumentSaver<>(this)::step);
    }

    /** Calls the listener, which must not block, after each new snapshot. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** What came before the current state. */
    public LogHistory<E, S> history() {
        return history;
    }

    /** This replica's latest snapshot, which may be behind another's. It blocks only until the first is there. */
    public Snapshot<S> snapshot() {
        Snapshot<S> now = snapshot;
        return now != null ? now : await(any -> true, CATCH_UP_TIMEOUT);
    }

    /** A snapshot no older than any that a replica has answered from. Kafka tells which that is, or else the database. */
    public Snapshot<S> current() {
        List<Long> ends;
        try {
            ends = ends();
        } catch (StoreUnavailable e) {
            List<Progress> shared = recordedProgress();
            return await(now -> now.reaches(shared), trouble().isPresent() ? Duration.ZERO : CATCH_UP_TIMEOUT);
        }
        return awaitOffsets(ends);
    }

    /** A snapshot with everything that the log holds now. */
    public Snapshot<S> latest() {
        return awaitOffsets(ends());
    }

    /** One of the view's documents, which may be older or newer than any snapshot. Empty while the database is away. */
    public <D> Optional<D> document(Class<D> type, String id) {
        try {
            return databaseAway ? Optional.empty() : store.find(type, id);
        } catch (StoreUnavailable e) {
            return Optional.empty();
        }
    }

    /** Those of these revisions that the database has. None while it is away. */
    List<StoredRevision> storedRevisions(List<String> ids) {
        try {
            return databaseAway || revisions.isEmpty() ? List.of() : store.revisions(ids);
        } catch (StoreUnavailable e) {
            return List.of();
        }
    }

    /** Whether the log has been found to hold all that was ever read from it. */
    public boolean isWhole() {
        return trusted;
    }

    /** Answers nothing more until the log has been folded again, and found whole. */
    public void doubtLog() {
        distrust();
        foldAgain();
    }

    /** Waits for a snapshot that meets the condition. */
    public Snapshot<S> await(Predicate<Snapshot<S>> condition, Duration timeout) {
        AtomicReference<Snapshot<S>> found = new AtomicReference<>();
        BooleanSupplier met = () -> {
            trusted().filter(condition).ifPresent(found::set);
            return found.get() != null;
        };
        if (!runtime.await(this, met, ANNOUNCEMENT_TIMEOUT)) {
            follower.wake();
            awaitInTurn(met, timeout);
        }
        return Optional.ofNullable(found.get())
                .orElseThrow(() -> new StoreUnavailable(
                        trouble().orElse("The view of %s has not caught up yet".formatted(log.topic())), null));
    }

    /** This replica's latest snapshot, unless the view has stopped following its log. */
    Snapshot<S> following() {
        trouble().ifPresent(trouble -> {
            throw new StoreUnavailable(trouble, null);
        });
        return await(any -> true, CATCH_UP_TIMEOUT);
    }

    /** This replica's latest snapshot, unless the log is in doubt. */
    Optional<Snapshot<S>> trusted() {
        return trusted ? lastShown() : Optional.empty();
    }

    Optional<Snapshot<S>> lastShown() {
        return Optional.ofNullable(snapshot);
    }

    ConsumerStatus status() {
        ConsumerStatus status = follower.status();
        String trouble =
                status.trouble() != null ? status.trouble() : saver.trouble().orElse(null);
        return new ConsumerStatus(name, log.topic(), status.position(), status.lag(), trouble);
    }

    List<CollectionWriter<S, ?, ?>> collectionWriters() {
        return documents.stream()
                .<CollectionWriter<S, ?, ?>>map(type -> new CollectionWriter<>(type, store))
                .toList();
    }

    /** How far any replica has answered from. */
    List<Progress> recordedProgress() {
        List<Progress> all = new ArrayList<>(store.progress(name));
        List<LogEnd> ends = disk.ends(log.topic());
        for (int partition = 0; partition < ends.size(); partition++) {
            all.add(new Progress(name, partition, ends.get(partition).position(), Progress.ANY_SUBMISSION));
        }
        return all;
    }

    /** Records how far a snapshot goes, for replicas that lose Kafka: on the disk if there is one, and else in the database. */
    void record(Snapshot<S> next) {
        if (!disk.equals(Disk.NONE)) {
            disk.record(
                    log.topic(),
                    next.checkpoints().stream()
                            .map(end -> new LogEnd(end.offset(), end.position()))
                            .toList());
        } else if (!databaseAway) {
            List<Progress> moved = new ArrayList<>(Progress.of(name, next.checkpoints()));
            lastShown().ifPresent(last -> moved.removeAll(Progress.of(name, last.checkpoints())));
            try {
                moved.forEach(store::raiseAtOnce);
            } catch (StoreUnavailable e) {
                // Kafka is the record, so the view goes on. The saver reports the outage.
                databaseAway = true;
            }
        }
    }

    void show(Snapshot<S> next) {
        synchronized (this) {
            snapshot = next;
            trusted = trusted || !wantsNewFold;
            notifyAll();
        }
        listeners.forEach(Runnable::run);
    }

    Optional<ViewHead> head() {
        try {
            Optional<ViewHead> head = store.head(name);
            databaseAway = false;
            return head;
        } catch (StoreUnavailable e) {
            databaseAway = true;
            throw e;
        }
    }

    void distrust() {
        trusted = false;
    }

    void accepted(Progress submission) {
        awaited.replace(submission.submission(), OptionalLong.of(submission.position()));
    }

    void foldAgain() {
        wantsNewFold = true;
    }

    boolean wantsNewFold() {
        return wantsNewFold;
    }

    private void awaitInTurn(BooleanSupplier met, Duration timeout) {
        int places = timeout.compareTo(LONG_WAIT) > 0 ? 1 : 0;
        if (!longWaits.tryAcquire(places)) {
            throw new StoreUnavailable(
                    "Too many requests are waiting for " + log.topic() + ". Try again shortly.", null);
        }
        try {
            runtime.await(this, met, timeout);
        } finally {
            longWaits.release(places);
        }
    }

    private Optional<Sink> openFold() {
        wantsNewFold = false;
        return Optional.of(new Projector<>(this));
    }

    private Optional<String> trouble() {
        return follower.worker().trouble();
    }

    private List<Long> ends() {
        Snapshot<S> known = following();
        List<Long> ends = logs.ends(log);
        if (Checkpoint.past(known.checkpoints(), ends)) {
            follower.wake();
            throw new StoreUnavailable(log.topic() + " has become shorter than its view", null);
        }
        return ends;
    }

    private Snapshot<S> awaitOffsets(List<Long> offsets) {
        return await(now -> Checkpoint.behind(now.checkpoints(), offsets) == 0, CATCH_UP_TIMEOUT);
    }
}
