package org.trackrecord.eventstore.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.trackrecord.eventstore.log.Revision;

/** Keeps every revision of a log with one partition in the database, so that a history costs no more than its length. */
final class RevisionSaver<E> {
    static final int BATCH = 500;

    private final View<E, ?> view;
    private final String name;

    /** What the fold has just accepted. Whatever does not fit is read from the log again. */
    private final BlockingQueue<List<Revision<E>>> fresh = new LinkedBlockingQueue<>(2000);

    private final List<StoredRevision> waiting = new ArrayList<>();

    RevisionSaver(View<E, ?> view) {
        this.view = view;
        this.name = view.name + "-revisions";
    }

    void accepted(List<Revision<E>> submission) {
        fresh.offer(submission);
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
        waiting.clear();
        while (!fresh.isEmpty() && fresh.element().get(0).position() <= end) {
            List<Revision<E>> submission = fresh.remove();
            if (submission.get(0).position() == reached + 1) {
                add(submission);
                reached++;
            }
        }
        if (reached < end) {
            long known = reached;
            view.history().walk(0, submission -> {
                if (submission.get(0).position() > known) {
                    add(submission);
                }
                return submission.get(0).position() < end;
            });
        }
        flush();
        if (end > from) {
            view.store.raise(new Progress(name, 0, end, ""));
        }
    }

    /** Those of these revisions that the database lacks or has otherwise. */
    List<StoredRevision> wrongAmong(List<Revision<E>> revisions) {
        List<StoredRevision> wrong =
                new ArrayList<>(revisions.stream().map(StoredRevision::of).toList());
        wrong.removeAll(new HashSet<>(
                view.store.revisions(wrong.stream().map(StoredRevision::id).toList())));
        return wrong;
    }

    private void add(List<Revision<E>> submission) {
        for (Revision<E> revision : submission) {
            waiting.add(StoredRevision.of(revision));
            if (waiting.size() >= BATCH) {
                flush();
            }
        }
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            view.store.save(List.copyOf(waiting));
            waiting.clear();
        }
    }
}
