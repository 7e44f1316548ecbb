package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.json.Labels;

/**
 * The Agency's question to a state (3.2.3), or its invitation to comment on a draft.
 *
 * @param year of the figures or the assessment that it is about
 * @param draft the key of the draft that it puts to the state
 */
@InCollection("queries")
public record Query(
        String id,
        int revision,
        String state,
        LocalDate due,
        @Nullable Integer year,
        @Nullable Category category,
        @Nullable String draft,
        Step question,
        @Nullable Step answer,
        @Nullable Step withdrawal)
        implements Entry {

    /** @param position in the log of reports, when it was written */
    public record Step(String text, String by, Instant at, long position) {}

    public enum Status {
        OPEN,
        ANSWERED,
        WITHDRAWN;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    @Override
    public String key() {
        return "queries/" + id;
    }

    public Status status() {
        return answer != null ? Status.ANSWERED : withdrawal != null ? Status.WITHDRAWN : Status.OPEN;
    }

    public Query answered(Step step) {
        return new Query(id, revision + 1, state, due, year, category, draft, question, step, null);
    }

    public Query withdrawn(Step step) {
        return new Query(id, revision + 1, state, due, year, category, draft, question, null, step);
    }
}
