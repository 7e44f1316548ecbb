package org.trackrecord.eventstore.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.trackrecord.eventstore.log.Revision;

/** Keeps revisions of a log with one partition in the database, so that a history costs no more than its length. */
final class RevisionSaver<E> {
    static final int BATCH = 500;
    private static final long MOST_WAITING_CHARS = 4_000_000;

    /** One submission's revisions that are to be kept. */
    private record Accepted(long position, List<StoredRevision> kept) {
        long chars() {
            return 100
                    + kept.stream()
                            .mapToLong(revision -> revision.event().length())
                            .sum();
        }
    }

    private final View<E, ?> view;
    private final Predicate<Revision<E>> kept;
    private final String name;
    /** What the fold has just accepted. Whatever does not fit is read from the log again. */
    private final Queue<Accepted> fresh = new ConcurrentLinkedQueue<>();

    private final AtomicLong freshChars = new AtomicLong();
    private final List<StoredRevision> batch = new ArrayList<>();

    RevisionSaver(View<E, ?> view, Predicate<Revision<E>> kept) {
        this.view = view;
        this.kept = kept;
        this.name = view.name + "-revisions";
    }

    void accepted(List<Revision<E>> submission) {
        Accepted accepted = new Accepted(submission.get(0).position(), toKeep(submission));
        if (waitingChars() + accepted.chars() <= MOST_WAITING_CHARS) {
            freshChars.addAndGet(accepted.chars());
            fresh.add(accepted);
        }
    }

    long waitingChars() {
        return freshChars.get();
    }

    /** The position up to which every revision has been stored. */
    long saved() {
        return view.store.progress(name).stream()
                .mapToLong(Progress::position)
                .max()
                .orElse(0);
    }

    /** Stores those up to a position that the view has shown. */
    void saveUpTo(long end) {
        long from = saved();
        long reached = from;
        batch.clear();
        while (!fresh.isEmpty() && fresh.element().position() <= end) {
            Accepted next = fresh.remove();
            freshChars.addAndGet(-next.chars());
            if (next.position() == reached + 1) {
                add(next.kept());
                reached++;
            }
        }
        if (reached < end) {
            long known = reached;
            view.history().walk(0, submission -> {
                if (submission.get(0).position() > known) {
                    add(toKeep(submission));
                }
                return submission.get(0).position() < end;
            });
        }
        flush();
        if (end > from) {
            view.store.raise(new Progress(name, 0, end, Progress.ANY_SUBMISSION));
        }
    }

    /** Those of these revisions that the database lacks or has otherwise. */
    List<StoredRevision> wrongAmong(List<Revision<E>> revisions) {
        List<StoredRevision> wrong = new ArrayList<>(toKeep(revisions));
        wrong.removeAll(new HashSet<>(
                view.store.revisions(wrong.stream().map(StoredRevision::id).toList())));
        return wrong;
    }

    private List<StoredRevision> toKeep(List<Revision<E>> revisions) {
        return revisions.stream().filter(kept).map(StoredRevision::of).toList();
    }

    private void add(List<StoredRevision> revisions) {
        for (StoredRevision revision : revisions) {
            batch.add(revision);
            if (batch.size() >= BATCH) {
                flush();
            }
        }
    }

    private void flush() {
        if (!batch.isEmpty()) {
            view.store.save(List.copyOf(batch));
            batch.clear();
        }
    }
}
