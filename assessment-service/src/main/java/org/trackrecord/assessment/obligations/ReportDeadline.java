package org.trackrecord.assessment.obligations;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Source;

/**
 * When an authority's next yearly figures are due. The Decision sets no date, so this is that of the authority's annual
 * report (article 19 of Directive (EU) 2016/798).
 *
 * @param lacks the figures that the assessment needs, and that neither source gives
 */
public record ReportDeadline(int year, LocalDate due, boolean overdue, List<Figure> lacks) {
    private static final MonthDay DUE = MonthDay.of(Month.SEPTEMBER, 30);

    /** Totals are sums, and level crossings have a measure that needs no figure of the network. */
    private static final Set<Figure> DISPENSABLE =
            Set.of(Figure.TOTAL_KILLED, Figure.TOTAL_SERIOUSLY_INJURED, Figure.TRACK_KM, Figure.LEVEL_CROSSINGS);

    /** Either does for passengers. */
    private static final Set<Figure> PASSENGER_BASES = Set.of(Figure.PASSENGER_TRAIN_KM, Figure.PASSENGER_KM);

    static LocalDate dueFor(int year) {
        return DUE.atYear(year + 1);
    }

    /** The latest year that has fallen due if it lacks figures, or else the first after it that does. */
    public static ReportDeadline next(Ledger ledger, String state, LocalDate today) {
        int year = today.getYear() - (today.isAfter(DUE.atYear(today.getYear())) ? 1 : 2);
        while (lacks(ledger, state, year).isEmpty()) {
            year++;
        }
        return new ReportDeadline(year, dueFor(year), today.isAfter(dueFor(year)), lacks(ledger, state, year));
    }

    private static List<Figure> lacks(Ledger ledger, String state, int year) {
        Set<Figure> given = new HashSet<>(DISPENSABLE);
        Stream.of(Source.values())
                .flatMap(source -> ledger.wholeYear(state, year, source).stream())
                .forEach(report -> given.addAll(report.figures().keySet()));
        if (!Collections.disjoint(given, PASSENGER_BASES)) {
            given.addAll(PASSENGER_BASES);
        }
        return Stream.of(Figure.values())
                .filter(figure -> !given.contains(figure))
                .toList();
    }

    /** Whether some of its figures are in. */
    public boolean begun() {
        return lacks.size() < Figure.values().length - DISPENSABLE.size();
    }

    /** The day by which the Agency assesses those figures (3.1.3). */
    public LocalDate assessedBy() {
        return Edition.dueFor(year + YearRange.REPORTING_LAG);
    }
}
