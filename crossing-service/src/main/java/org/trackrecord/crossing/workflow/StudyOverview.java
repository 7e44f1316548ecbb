package org.trackrecord.crossing.workflow;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.history.StudySummary;
import org.trackrecord.crossing.history.Validation;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * Where a study stands, without its content.
 *
 * @param compliantAsObserved whether its open line complies with its behaviour studies; null until it has one
 */
public record StudyOverview(
        @Flattened Latest latest,
        StudySummary summary,
        @Nullable Validation validation,
        @Nullable LocalDate openedOn,
        @Nullable Boolean compliantAsObserved) {

    /** The latest revision, and who wrote it. The content was written by {@code studyRevision}. */
    public record Latest(
            String id,
            int revision,
            StudyStatus status,
            int studyRevision,
            @Flattened Author by,
            Instant at) {
        static Latest of(StudyState state) {
            HistoryEntry last = state.latest();
            return new Latest(state.id(), last.revision(), last.status(), last.studyRevision(), last.by(), last.at());
        }
    }

    static StudyOverview of(StudyState state, @Nullable Boolean compliantAsObserved) {
        return new StudyOverview(
                Latest.of(state), state.latest().summary(), state.validation(), state.openedOn(), compliantAsObserved);
    }
}
