package org.trackrecord.crossing.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Labels;

/**
 * One revision in a study's history.
 *
 * @param status after it
 * @param studyRevision the revision that wrote the content which then stood
 * @param detail a validator's comment or reason, the day of opening, the crossing observed or remarked on, or what was corrected
 */
public record HistoryEntry(
        int revision,
        Action action,
        StudyStatus status,
        @Flattened Author by,
        Instant at,
        int studyRevision,
        StudySummary summary,
        @Nullable String detail) {
    /** The entry that follows this one, with the same content. */
    HistoryEntry next(Action done, StudyStatus after, Author who, Instant when, @Nullable String what) {
        return new HistoryEntry(revision + 1, done, after, who, when, studyRevision, summary, what);
    }

    public enum Action {
        REVISED,
        SUBMITTED,
        RETURNED,
        VALIDATED,
        OPENED,
        OBSERVED,
        MEASURE_RECORDED,
        OBSERVATION_CORRECTED,
        MEASURE_CORRECTED,
        REMARKED,
        REMARK_ANSWERED;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
