package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.LostEvents;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.json.Author;

/**
 * Writes to a log. A write decides on the latest state, appends its events with the revisions that it saw, and waits
 * for its own view to learn whether the fold accepted them. If it lost a race it decides again, so a check that the
 * decision makes (such as {@code If-Match}) holds across replicas.
 */
public final class SubmissionWriter<E, S> {
    private static final Duration WRITE_TIMEOUT = Duration.ofSeconds(10);

    /** One event to write. All those of a submission must fall in one partition. */
    public record Change<E>(String key, int expectedRevision, E event) {}

    /**
     * An accepted write.
     *
     * @param before the state that it was decided on
     * @param changes empty if there was nothing to change
     */
    public record Outcome<E, S>(S before, List<Change<E>> changes, long position) {}

    private final View<E, S> view;

    /** Only an economy: writers of one resource take turns here instead of filling the log with lost races. */
    private final List<Lock> turns =
            Stream.<Lock>generate(() -> new ReentrantLock(true)).limit(256).toList();

    public SubmissionWriter(View<E, S> view) {
        this.view = view;
    }

    /** A dry run is the same decision on the latest state, not appended. Its position is that state's. */
    public Outcome<E, S> write(String key, Author author, boolean dryRun, Function<S, List<Change<E>>> decide) {
        if (!dryRun) {
            return write(key, author, decide);
        }
        Snapshot<S> latest = view.latest();
        return new Outcome<>(latest.state(), decide.apply(latest.state()), latest.position());
    }

    /**
     * Returns once the write is durable and in the view.
     *
     * @param key the resource written, or any name for a write of many
     * @param decide gives the changes, or throws to refuse; it may be called more than once
     */
    public Outcome<E, S> write(String key, Author author, Function<S, List<Change<E>>> decide) {
        view.disk.requireRoom();
        long deadline = view.runtime.nanoTime() + WRITE_TIMEOUT.toNanos();
        Lock turn = turns.get(Math.floorMod(key.hashCode(), turns.size()));
        if (take(turn)) {
            try {
                Optional<Outcome<E, S>> outcome = optimisticAttempt(key, author, decide);
                while (outcome.isEmpty() && view.runtime.nanoTime() < deadline) {
                    Snapshot<S> latest = view.latest();
                    outcome = attempt(author, latest, decide.apply(latest.state()));
                }
                if (outcome.isPresent()) {
                    return outcome.get();
                }
            } finally {
                turn.unlock();
            }
        }
        throw new StoreUnavailable("Other writes to the same resource kept coming first. Nothing was changed.", null);
    }

    /**
     * A change to the one named resource need not ask Kafka first whether the view is up to date: if it is not, the
     * fold passes the change over. Nothing would check a refusal or a "no change", so those wait for the latest state.
     */
    private Optional<Outcome<E, S>> optimisticAttempt(String key, Author author, Function<S, List<Change<E>>> decide) {
        Snapshot<S> known = view.following();
        List<Change<E>> changes;
        try {
            changes = decide.apply(known.state());
        } catch (RuntimeException refusal) {
            return Optional.empty();
        }
        return changes.size() == 1 && changes.get(0).key().equals(key)
                ? attempt(author, known, changes)
                : Optional.empty();
    }

    private Optional<Outcome<E, S>> attempt(Author author, Snapshot<S> before, List<Change<E>> changes) {
        if (changes.isEmpty()) {
            return Optional.of(new Outcome<>(before.state(), changes, before.position()));
        }
        String submission = view.runtime.newId();
        view.awaited.put(submission, OptionalLong.empty());
        try {
            long offset = view.logs.append(events(submission, author, changes).stream()
                    .map(view.log::record)
                    .toList());
            awaitFold(view.log.partitionOf(changes.get(0).key()), offset, before);
            return view.awaited.getOrDefault(submission, OptionalLong.empty()).stream()
                    .mapToObj(position -> new Outcome<>(before.state(), changes, position))
                    .findFirst();
        } finally {
            view.awaited.remove(submission);
        }
    }

    private void awaitFold(int partition, long offset, Snapshot<S> before) {
        if (offset < before.checkpoints().get(partition).offset()) {
            view.follower.wake();
            throw StoreUnavailable.unconfirmed(
                    new LostEvents(view.log.topic(), "it took a write at an offset that was in use"));
        }
        try {
            view.await(now -> now.checkpoints().get(partition).offset() > offset, WRITE_TIMEOUT);
        } catch (StoreUnavailable e) {
            throw StoreUnavailable.unconfirmed(e);
        }
    }

    private List<Event<E>> events(String submission, Author author, List<Change<E>> changes) {
        Instant now = view.runtime.now();
        List<Event<E>> events = new ArrayList<>();
        for (Change<E> change : changes) {
            int part = events.size() + 1;
            String id = submission + "-" + part;
            events.add(new Event<>(
                    id,
                    change.key(),
                    now,
                    author,
                    submission,
                    part,
                    changes.size(),
                    change.expectedRevision(),
                    true,
                    change.event()));
        }
        return events;
    }

    private static boolean take(Lock turn) {
        try {
            return turn.tryLock(WRITE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
