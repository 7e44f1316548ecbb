package org.trackrecord.assessment.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.view.LogHistory;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.web.CostlyRequests;

/** Reads earlier ledgers from the record itself, the log of reports. */
final class PastLedgers {
    private static final LedgerFoldRules RULES = new LedgerFoldRules();

    private final LogHistory<LedgerEvent, Ledger> history;

    PastLedgers(LogHistory<LedgerEvent, Ledger> history) {
        this.history = history;
    }

    /** The ledger at a moment that this replica has passed. */
    Ledger at(Moment moment) {
        return walk(Long.MAX_VALUE, moment, (submission, ledger) -> {});
    }

    /** Visits each submission after one position and up to a moment, with the ledger that it left. Gives the last. */
    Ledger walk(long after, Moment upTo, BiConsumer<List<Revision<LedgerEvent>>, Ledger> visitor) {
        List<Revision<LedgerEvent>> waiting = new ArrayList<>();
        Ledger[] ledger = {Ledger.EMPTY};
        Runnable stopCheck = CostlyRequests.stopCheck();
        history.walk(0, submission -> {
            stopCheck.run();
            Revision<LedgerEvent> first = submission.get(0);
            if (!upTo.includes(first.position(), first.at())) {
                return false;
            }
            waiting.addAll(submission);
            if (first.position() > after || waiting.size() >= RULES.eventsPerStep()) {
                ledger[0] = RULES.evolve(ledger[0], waiting);
                waiting.clear();
            }
            if (first.position() > after) {
                visitor.accept(submission, ledger[0]);
            }
            return true;
        });
        return waiting.isEmpty() ? ledger[0] : RULES.evolve(ledger[0], waiting);
    }
}
