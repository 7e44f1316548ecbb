package org.trackrecord.assessment.results;

import java.util.List;
import java.util.function.BiConsumer;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.web.CostlyRequests;

/** Reads earlier ledgers from the record itself, the log of reports. */
final class PastLedgers {
    private final View<LedgerEvent, Ledger> view;

    PastLedgers(View<LedgerEvent, Ledger> view) {
        this.view = view;
    }

    /** The ledger at a moment that this replica has passed. */
    Ledger at(Moment moment) {
        return walk(Long.MAX_VALUE, moment, (submission, ledger) -> {});
    }

    /** Visits each submission after one position and up to a moment, with the ledger that it left. Gives the last. */
    Ledger walk(long after, Moment upTo, BiConsumer<List<Revision<LedgerEvent>>, Ledger> visitor) {
        Runnable stopCheck = CostlyRequests.stopCheck();
        return view.history().fold(0, new RulesUpTo(upTo, view.snapshot().state()), (submission, ledger) -> {
            stopCheck.run();
            boolean included = upTo.includes(submission.get(0));
            if (included && submission.get(0).position() > after) {
                visitor.accept(submission, ledger.get());
            }
            return included;
        });
    }

    /** Most entries are still as they were. They are taken from the present, so that the heap holds each once. */
    private static final class RulesUpTo extends LedgerFoldRules {
        private final Moment end;
        private final Ledger present;

        RulesUpTo(Moment end, Ledger present) {
            this.end = end;
            this.present = present;
        }

        @Override
        public Ledger evolve(Ledger ledger, List<Revision<LedgerEvent>> revisions) {
            List<Revision<LedgerEvent>> included =
                    revisions.stream().filter(end::includes).toList();
            return included.isEmpty()
                    ? ledger
                    : ledger.with(
                            included.get(included.size() - 1).position(),
                            included.stream().map(this::shared).toList());
        }

        private Ledger.Filed shared(Revision<LedgerEvent> revision) {
            return present.filed(revision.key())
                    .filter(now -> now.revision() == revision.number())
                    .orElseGet(() -> filed(revision));
        }
    }
}
