package org.trackrecord.ingest.ledger;

import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.eventstore.view.SubmissionWriter.Outcome;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Preconditions;

/** The answer to a write of one entry. */
public record Receipt(int revision, long position, boolean changed, List<Fault> warnings) {
    /** After a dry run the revision is still the one on record, which is what If-Match then needs. */
    static Receipt of(LedgerEntry entry, Outcome<?, Ledger> outcome, Preconditions conditions, List<Fault> warnings) {
        boolean changed = !outcome.changes().isEmpty();
        int revision = outcome.before().revision(entry) + (changed && !conditions.dryRun() ? 1 : 0);
        return new Receipt(revision, outcome.position(), changed, warnings);
    }

    public RestResponse<Receipt> response() {
        return Etags.ok(this, revision);
    }
}
