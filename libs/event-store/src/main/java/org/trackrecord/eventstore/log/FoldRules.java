package org.trackrecord.eventstore.log;

import java.util.List;
import java.util.function.Supplier;

/**
 * Which events {@code E} a log accepts, and the immutable state {@code S} that they add up to. These rules are part of
 * the stored format: what a log once accepted, it must accept for ever. So they call none of the rules for a request.
 */
public abstract class FoldRules<E, S> {
    public final Log<E> log;
    final S initial;

    protected FoldRules(Log<E> log, S initial) {
        this.log = log;
        this.initial = initial;
    }

    /** The state after these revisions, given in the order of their acceptance. */
    public abstract S evolve(S state, List<Revision<E>> revisions);

    /** How many events may wait for {@link #evolve}. A log whose events can be megabytes allows a few. */
    public int eventsPerStep() {
        return 1000;
    }

    /** A rule across resources, which revisions alone cannot keep. Asking for the state has a cost. */
    public boolean admits(Supplier<S> state, E event) {
        return true;
    }

    /** Whether {@link #admits} may look at what this event leaves in the state. */
    protected boolean bearsOnAdmission(E event) {
        return true;
    }

    /** Rules that accept the same with no more state than that takes, for a reader who wants only the events. */
    public final FoldRules<E, S> lean() {
        FoldRules<E, S> whole = this;
        return new FoldRules<>(log, initial) {
            @Override
            public S evolve(S state, List<Revision<E>> revisions) {
                List<Revision<E>> needed = revisions.stream()
                        .filter(revision -> whole.bearsOnAdmission(revision.data()))
                        .toList();
                return needed.isEmpty() ? state : whole.evolve(state, needed);
            }

            @Override
            public int eventsPerStep() {
                return whole.eventsPerStep();
            }

            @Override
            public boolean admits(Supplier<S> state, E event) {
                return whole.admits(state, event);
            }
        };
    }
}
