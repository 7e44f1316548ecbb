package org.trackrecord.assessment.cases;

import java.util.List;
import java.util.Map;
import org.trackrecord.assessment.method.Classification;

/**
 * What the findings and editions of the method's first version do to a case. A stored statement counts only if its case
 * had the history that these rules give, so they must never change.
 */
final class FirstCaseRules {
    private FirstCaseRules() {}

    static Case after(Case known, CaseEvent.Found found, List<Case.Step> history) {
        Map<Statement, Case.Step> statements = known.statements();
        if (found.classification().isGraverThan(known.classification())) {
            statements.remove(Statement.CLOSURE);
        }
        boolean suspends = found.lacksFigures() && !known.withdrawn();
        boolean stands = !found.deteriorates() && (suspends || known.reported().deteriorates());
        return new Case(
                found,
                stands ? known.classification() : found.classification(),
                suspends,
                known.reported(),
                known.closedOn(),
                statements,
                history);
    }

    static Case after(Case known, CaseEvent.Reported edition, List<Case.Step> history) {
        CaseEvent.Found finding = known.finding();
        Classification pursued = known.classification();
        boolean suspended = known.suspended();
        if (!finding.deteriorates() && !suspended) {
            boolean finds = edition.classification().deteriorates();
            pursued = finds ? edition.classification() : finding.classification();
            suspended = finds && known.withdrawn() && finding.lacksFigures();
        }
        return new Case(
                finding, pursued, suspended, edition.classification(), known.closedOn(), known.current(), history);
    }
}
