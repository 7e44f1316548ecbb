package org.trackrecord.assessment.cases;

import java.util.List;
import java.util.function.Supplier;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.view.LogHistory;

/** The texts on the cases' files, which the database's histories hold. */
public interface StatementTexts {
    /** Those of a case's statements from one to another, counted from 1. */
    List<String> of(CaseId id, int from, int to);

    static boolean holds(Revision<CaseLogEvent> revision) {
        return revision.data() instanceof CaseEvent.Stated;
    }

    static StatementTexts in(Supplier<LogHistory<CaseLogEvent, CaseBook>> history) {
        return (id, from, to) -> history.get()
                .revisions(
                        CaseEvent.Stated.subjectOf(id),
                        from,
                        to,
                        revision -> ((CaseEvent.Stated) revision.data()).text());
    }
}
