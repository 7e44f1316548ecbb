package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Ledger;

/** The cases that a run of ledgers gives, as the publisher and the fold would make them. */
final class CaseStory {
    private static final Author SOMEONE = Author.named("someone");

    private final Map<CaseId, Case> cases = new HashMap<>();
    private Assessor assessor = Assessor.of(Ledger.EMPTY);

    CaseStory then(Ledger ledger) {
        Assessor before = assessor;
        assessor = before.next(ledger);
        for (CaseId id : assessor.possiblyChangedSince(before).stream()
                .map(CaseId::of)
                .distinct()
                .toList()) {
            Case known = cases.get(id);
            Findings.of(id, assessor, assessor::result)
                    .filter(found -> Findings.isNews(found, known == null ? null : known.finding()))
                    .ifPresent(this::take);
        }
        return this;
    }

    CaseStory states(CaseId id, Statement statement) {
        take(new CaseEvent.Stated(id, assessor.ledger().position(), 0, statement, "Text"));
        return this;
    }

    /** A binding edition that gives the case this class. */
    CaseStory issued(CaseId id, Classification classification) {
        take(new CaseEvent.Reported(id, assessor.ledger().position(), "2011", 1, classification, false));
        return this;
    }

    Map<CaseId, Case> cases() {
        return Map.copyOf(cases);
    }

    Assessor assessor() {
        return assessor;
    }

    private void take(CaseEvent event) {
        Case.Step step = new Case.Step(event, SOMEONE, Instant.EPOCH);
        cases.compute(event.caseId(), (id, known) -> known == null ? Case.opened(step) : known.evolve(step));
    }
}
