package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.time.LocalDate;
import org.trackrecord.eventstore.view.InCollection;

/**
 * A year's results as they were put to the states. It is no edition, and holds no case.
 *
 * @param number from 1, within its set and year
 * @param position in the log of reports, of the figures that it stands on
 */
@InCollection("edition_drafts")
public record Draft(
        String set,
        int year,
        int number,
        long position,
        String issuer,
        LocalDate commentsDue,
        Instant issuedAt,
        Supplement supplement)
        implements Entry {
    /** What the keys of a year's drafts begin with. */
    public static String keysOf(String set, int year) {
        return "drafts/" + set + "/" + year + "/";
    }

    @Override
    public String key() {
        return keysOf(set, year) + number;
    }

    @Override
    public int revision() {
        return 1;
    }
}
