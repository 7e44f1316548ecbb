package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import org.jspecify.annotations.Nullable;

/**
 * One version of what the Agency reported to the Commission for a year (3.1.3).
 *
 * @param position in the log of reports, of the figures that it stands on
 * @param issuer in whose name it was issued, which need not be the user who did it
 * @param reason why it replaces the version before it
 */
public record Edition(
        String set,
        int year,
        int version,
        boolean binding,
        long position,
        int methodVersion,
        String issuer,
        @Nullable String reason,
        Instant issuedAt) {

    public static String keyOf(String set, int year) {
        return "editions/" + set + "/" + year;
    }

    /** The day by which a year's results are to be reported (3.1.3). */
    public static LocalDate dueFor(int year) {
        return LocalDate.of(year, Month.MARCH, 31);
    }

    /** The year whose results fall due next. */
    public static int nextYear(LocalDate today) {
        return today.isAfter(dueFor(today.getYear())) ? today.getYear() + 1 : today.getYear();
    }

    public String key() {
        return keyOf(set, year);
    }
}
