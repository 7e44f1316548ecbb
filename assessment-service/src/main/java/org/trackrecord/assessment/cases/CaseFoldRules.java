package org.trackrecord.assessment.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Author;

/**
 * Folds {@code trackrecord.cases}. It takes a statement that answers the case's current revision, whatever it says and
 * whoever made it: those are rules for a request, which may change.
 */
public final class CaseFoldRules extends FoldRules<CaseLogEvent, CaseBook> {
    public static final Log<CaseLogEvent> LOG = new Log<>(
            "trackrecord.cases",
            1,
            new EventCodec<>(
                    "/trackrecord/assessment",
                    Map.of(
                            "org.trackrecord.case.found.v1",
                            CaseEvent.Found.class,
                            "org.trackrecord.case.stated.v1",
                            CaseEvent.Stated.class,
                            "org.trackrecord.edition.issued.v1",
                            EditionIssued.class,
                            "org.trackrecord.query.revised.v1",
                            Query.class,
                            "org.trackrecord.edition.drafted.v1",
                            Draft.class,
                            "org.trackrecord.edition.commented.v1",
                            Commentary.class,
                            "org.trackrecord.mail.addressed.v1",
                            MailAddresses.class,
                            "org.trackrecord.mail.sent.v1",
                            MailSent.class),
                    Map.of()));

    public CaseFoldRules() {
        super(LOG, CaseBook.EMPTY);
    }

    @Override
    public CaseBook evolve(CaseBook before, List<Revision<CaseLogEvent>> revisions) {
        CaseBook book = before;
        List<Entry> entries = new ArrayList<>();
        List<Case.Step> steps = new ArrayList<>();
        for (Revision<CaseLogEvent> revision : revisions) {
            Author by = revision.event().author();
            if (revision.data() instanceof EditionIssued edition) {
                book = book.with(steps).with(edition, by, revision.at(), revision.offset());
                steps.clear();
            } else if (revision.data() instanceof Entry entry) {
                entries.add(entry);
            } else {
                steps.add(new Case.Step((CaseEvent) revision.data(), by, revision.at()));
            }
        }
        return book.with(steps).withEntries(entries);
    }

    @Override
    public boolean admits(Supplier<CaseBook> book, CaseLogEvent event) {
        return !(event instanceof CaseEvent.Stated stated)
                || book.get()
                        .find(stated.caseId())
                        .filter(known -> known.revision() == stated.revision())
                        .isPresent();
    }
}
