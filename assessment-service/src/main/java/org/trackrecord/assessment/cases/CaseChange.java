package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.json.Flattened;

/**
 * A step after which a case stands otherwise than before, as the stream tells it.
 *
 * @param number from 1, in the order of the log
 * @param position in the log of reports
 */
public record CaseChange(
        int number,
        String id,
        @Flattened CaseId caseId,
        @Nullable String set,
        CaseStatus status,
        @Nullable CaseStatus previousStatus,
        Classification classification,
        List<EnforcementAction> actions,
        List<EnforcementAction> owed,
        int revision,
        long position,
        Instant at) {

    static Optional<CaseChange> of(int number, @Nullable Case before, Case after, Case.Step step) {
        if (before != null
                && before.status() == after.status()
                && before.classification() == after.classification()
                && before.owed().equals(after.owed())) {
            return Optional.empty();
        }
        return Optional.of(new CaseChange(
                number,
                after.id().toString(),
                after.id(),
                after.finding().set(),
                after.status(),
                before == null ? null : before.status(),
                after.classification(),
                after.actions(),
                after.owed(),
                after.revision(),
                step.event().position(),
                step.at()));
    }
}
