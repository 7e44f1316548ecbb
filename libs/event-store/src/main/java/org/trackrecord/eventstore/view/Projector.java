package org.trackrecord.eventstore.view;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.log.LostEvents;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.Sink;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.log.UnreadableEvent;

/**
 * The fold that a view answers from. Every replica runs one, and they need no leader. It shows nothing until the log has
 * been found to hold every submission that the database, the disk or this replica has seen before.
 */
final class Projector<E, S> implements Sink {

    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(1);

    private final View<E, S> view;
    private final long generation;
    private final Fold<E, S> fold;

    private final List<Progress> seenBefore;

    private Snapshot<S> settled;
    private @Nullable Progress contradicted;
    private boolean topicChecked;
    private boolean live;
    private long lastSettled;

    Projector(View<E, S> view) {
        this.view = view;
        Optional<ViewHead> head = view.head();
        Optional<Snapshot<S>> shown = view.lastShown();
        seenBefore = view.recordedProgress();
        head.ifPresent(saved -> seenBefore.addAll(saved.progress()));
        shown.ifPresent(last -> seenBefore.addAll(Progress.of(view.name, last.checkpoints())));

        generation = Math.max(
                head.map(ViewHead::generation).orElse(0L),
                shown.map(Snapshot::generation).orElse(0L));
        fold = new Fold<>(view.rules, this::accepted);
        settled = snapshot();
        lastSettled = view.runtime.nanoTime();
    }

    @Override
    public Fold<E, S> fold() {
        return fold;
    }

    @Override
    public boolean valid() {
        if (!topicChecked) {
            view.logs.ensure(view.log);
            topicChecked = true;
        }
        return !view.wantsNewFold();
    }

    @Override
    public void logReplaced() {
        view.distrust();
    }

    @Override
    public boolean flush() {
        if (fold.settled() && !fold.checkpoints().equals(settled.checkpoints())) {
            Snapshot<S> next = snapshot();
            if (live) {
                recordAndShow(next);
            }
            settled = next;
        }
        return true;
    }

    @Override
    public void caughtUp() {
        if (fold.settled()) {
            lastSettled = view.runtime.nanoTime();
        } else if (stuck()) {
            throw new StoreUnavailable(
                    "Stopped at a submission on " + view.log.topic() + " whose last part never came", null);
        }
        if (!live) {
            loss().ifPresent(evidence -> {
                view.distrust();
                throw new LostEvents(view.log.topic(), evidence);
            });
            recordAndShow(settled);
            live = true;
        }
    }

    /** Stopped at an unreadable event, reads still get the state up to there. */
    @Override
    public void failed(Throwable cause) {
        if (!live && cause instanceof UnreadableEvent && loss().isEmpty()) {
            recordAndShow(settled);
        }
    }

    private void recordAndShow(Snapshot<S> next) {
        if (!live || next.position() > settled.position()) {
            view.record(next);
        }
        view.show(next);
    }

    /** Transactions end within seconds. Only a writer that is not ours can leave a submission unfinished for good. */
    private boolean stuck() {
        return !fold.settled() && view.runtime.since(lastSettled).compareTo(LONGEST_TRANSACTION) > 0;
    }

    private void accepted(List<Revision<E>> submission) {
        Revision<E> first = submission.get(0);
        Progress reached = new Progress(
                view.name, first.partition(), first.position(), first.event().submission());
        compare(reached);
        view.accepted(reached);
        view.revisions.ifPresent(saver -> saver.accepted(submission));
    }

    private void compare(Progress reached) {
        for (Progress seen : seenBefore) {
            if (seen.partition() == reached.partition()
                    && seen.position() == reached.position()
                    && !seen.submission().equals(Progress.ANY_SUBMISSION)
                    && !seen.equals(reached)) {
                contradicted = seen;
            }
        }
    }

    private Optional<String> loss() {
        if (contradicted != null) {
            return Optional.of("in partition %d, position %d is not the submission that the view has seen there"
                    .formatted(contradicted.partition(), contradicted.position()));
        }
        return seenBefore.stream()
                .filter(seen -> !settled.reaches(List.of(seen)))
                .max(Comparator.comparingLong(Progress::position))
                .map(seen -> "partition %d ends at position %d, and the view has seen position %d"
                        .formatted(
                                seen.partition(),
                                settled.checkpoints().get(seen.partition()).position(),
                                seen.position()));
    }

    private Snapshot<S> snapshot() {
        return new Snapshot<>(generation, fold.checkpoints(), fold.state());
    }
}
