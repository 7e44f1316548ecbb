package org.trackrecord.assessment.pages;

import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;

/**
 * How far an installation has come on the way to its first results.
 *
 * @param set the latest binding set, which adopted values go into
 */
public record FirstRun(String set, int statesWithValues, int statesWithFigures, boolean hasResults) {
    static FirstRun of(Assessor assessor, DefaultSelection defaults) {
        Ledger ledger = assessor.ledger();
        ReferenceSet latest = DefaultSelection.latestSet(ledger);
        long withValues = latest.nrvs().values().stream()
                .filter(values -> !values.isEmpty())
                .count();
        long withFigures = ledger.states().stream()
                .filter(state -> !ledger.reports(state).isEmpty())
                .count();
        return new FirstRun(latest.id(), (int) withValues, (int) withFigures, defaults.anyAssessable(assessor));
    }

    public boolean done() {
        return statesWithValues > 0 && hasResults;
    }
}
