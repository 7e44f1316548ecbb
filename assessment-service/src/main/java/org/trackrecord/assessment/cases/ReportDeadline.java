package org.trackrecord.assessment.cases;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Set;
import java.util.stream.Collectors;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;

/**
 * When an authority's next yearly figures are due. The Decision sets no date, so this is that of the authority's annual
 * report (article 19 of Directive (EU) 2016/798).
 */
public record ReportDeadline(int year, LocalDate due, boolean overdue) {
    private static final MonthDay DUE = MonthDay.of(Month.SEPTEMBER, 30);

    /** The latest year that has fallen due if it has no report, or else the first after it that has none. */
    public static ReportDeadline next(Ledger ledger, String state, LocalDate today) {
        Set<Integer> reported =
                ledger.wholeYears(state).stream().map(Report::year).collect(Collectors.toSet());
        int year = today.getYear() - (today.isAfter(DUE.atYear(today.getYear())) ? 1 : 2);
        while (reported.contains(year)) {
            year++;
        }
        LocalDate due = DUE.atYear(year + 1);
        return new ReportDeadline(year, due, today.isAfter(due));
    }

    /** The day by which the Agency assesses those figures (3.1.3). */
    public LocalDate assessedBy() {
        return Edition.dueFor(year + YearRange.REPORTING_LAG);
    }
}
