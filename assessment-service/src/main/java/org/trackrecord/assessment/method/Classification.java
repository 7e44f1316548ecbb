package org.trackrecord.assessment.method;

import java.util.List;
import org.trackrecord.json.Labels;

/** The three classes of 3.1.5, and the answer when the figures allow none. */
public enum Classification {
    ACCEPTABLE,
    POSSIBLE_DETERIORATION,
    PROBABLE_DETERIORATION,
    NOT_ASSESSABLE;

    /** The order in which they call for attention. */
    public static final List<Classification> WORST_FIRST =
            List.of(PROBABLE_DETERIORATION, POSSIBLE_DETERIORATION, ACCEPTABLE, NOT_ASSESSABLE);

    public boolean deteriorates() {
        return this == POSSIBLE_DETERIORATION || this == PROBABLE_DETERIORATION;
    }

    /** Whether it calls for an action that the other does not. */
    public boolean isGraverThan(Classification other) {
        return actions().size() > other.actions().size();
    }

    /** What article 5 asks of the state, where the reference set is binding. */
    public List<EnforcementAction> actions() {
        return switch (this) {
            case ACCEPTABLE, NOT_ASSESSABLE -> List.of();
            case POSSIBLE_DETERIORATION -> List.of(EnforcementAction.EXPLAIN_CAUSES);
            case PROBABLE_DETERIORATION ->
                List.of(EnforcementAction.EXPLAIN_CAUSES, EnforcementAction.ENHANCEMENT_PLAN);
        };
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
