package org.trackrecord.eventstore.log;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets the log decide. Kafka has no conditional append, so every reader runs this same fold, which accepts a submission
 * only if each of its events expects the revision that its subject has. A lost race and a re-sent event both fail that
 * test, and are passed over whole. A submission that is refused for another reason is remembered, and stays refused. Not thread-safe.
 */
public final class Fold<E, S> {

    private final FoldRules<E, S> rules;
    private final Consumer<List<Revision<E>>> onAccepted;
    private final Map<String, Integer> revisions = new HashMap<>();
    private final OpenSubmissions<E> unfinished = new OpenSubmissions<>();
    private final List<Revision<E>> unapplied = new ArrayList<>();
    private final List<Checkpoint> checkpoints;
    private S state;
    private boolean intact = true;

    public Fold(FoldRules<E, S> rules, Consumer<List<Revision<E>>> onAccepted) {
        this.rules = rules;
        this.onAccepted = onAccepted;
        this.checkpoints = new ArrayList<>(Collections.nCopies(rules.log.partitions(), Checkpoint.START));
        this.state = rules.initial;
    }

    public Log<E> log() {
        return rules.log;
    }

    /** Takes the next record of its partition. One that was already taken is ignored. */
    public void take(int partition, long offset, @Nullable String json) {
        if (offset < next(partition)) {
            return;
        }
        if (json == null) {
            throw new UnreadableEvent("it is empty", null).at(log().topic(), partition, offset);
        }
        Event<E> event;
        try {
            event = log().codec().read(json);
        } catch (UnreadableEvent e) {
            throw e.at(log().topic(), partition, offset);
        }
        intact = false;
        checkpoints.set(
                partition, checkpoints.get(partition).movedTo(offset + 1, new Checkpoint.LastRead(offset, event.id())));
        List<OpenSubmissions.Part<E>> whole =
                unfinished.add(new OpenSubmissions.Part<>(event, json, offset), outdated(event));
        if (!whole.isEmpty()) {
            decide(partition, whole);
        }
        intact = true;
    }

    /** False if a failure cut {@link #take} short. The fold is then of no more use. */
    boolean intact() {
        return intact;
    }

    /** Moves past offsets that hold no event: transaction markers and aborted records. */
    public void skipTo(int partition, long offset) {
        Checkpoint checkpoint = checkpoints.get(partition);
        checkpoints.set(partition, checkpoint.movedTo(Math.max(offset, checkpoint.offset()), checkpoint.lastRead()));
    }

    public long next(int partition) {
        return checkpoints.get(partition).offset();
    }

    /** Whether no submission is half read, so that {@link #checkpoints} may serve as a checkpoint. */
    public boolean settled() {
        return unfinished.isEmpty();
    }

    public List<Checkpoint> checkpoints() {
        return List.copyOf(checkpoints);
    }

    /** The number of accepted submissions, over all partitions. */
    public long position() {
        return Checkpoint.position(checkpoints);
    }

    public S state() {
        if (!unapplied.isEmpty()) {
            state = rules.evolve(state, List.copyOf(unapplied));
            unapplied.clear();
        }
        return state;
    }

    private int revisionOf(Event<E> event) {
        return revisions.getOrDefault(event.subject(), 0);
    }

    private void decide(int partition, List<OpenSubmissions.Part<E>> submission) {
        Event<E> first = submission.get(0).event();
        Checkpoint checkpoint = checkpoints.get(partition);
        // Revisions only grow, so an outdated submission stays outdated, and need not be remembered.
        if (submission.stream().anyMatch(part -> outdated(part.event()))
                || checkpoint.refused().contains(first.submission())) {
            return;
        }
        if (submission.stream().allMatch(part -> acceptable(part.event()))) {
            accept(partition, submission);
        } else if (first.decidedOnce()) {
            checkpoints.set(partition, checkpoint.refusing(first.submission()));
        }
    }

    private boolean outdated(Event<E> event) {
        return revisionOf(event) > event.expectedRevision();
    }

    private boolean acceptable(Event<E> event) {
        return revisionOf(event) == event.expectedRevision() && rules.admits(this::state, event.data());
    }

    private void accept(int partition, List<OpenSubmissions.Part<E>> submission) {
        Checkpoint after =
                checkpoints.get(partition).accepting(submission.get(0).event());
        checkpoints.set(partition, after);
        Instant at = Instant.ofEpochMilli(after.time());
        List<Revision<E>> accepted = submission.stream()
                .map(part -> new Revision<>(part.event(), part.json(), partition, part.offset(), after.position(), at))
                .toList();
        accepted.forEach(revision -> revisions.put(revision.key(), revision.number()));
        unapplied.addAll(accepted);
        if (unapplied.size() >= rules.eventsPerStep()) {
            state();
        }
        onAccepted.accept(accepted);
    }
}
