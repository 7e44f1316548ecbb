package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

class ReportDeadlineTest {
    @ParameterizedTest
    @CsvSource({
        "2024, 2026-09-30, 2025, 2026-09-30, false",
        "2024, 2026-10-01, 2025, 2026-09-30, true",
        "2025, 2026-03-01, 2026, 2027-09-30, false",
        "1995, 2026-03-01, 2024, 2025-09-30, true"
    })
    void theFiguresOfAYearAreDueAtTheEndOfTheNextSeptember(
            int reported, LocalDate today, int year, LocalDate due, boolean overdue) {
        Ledger ledger = Ledger.EMPTY.plus(Stream.of(reported - 1, reported)
                .map(each -> new Report("FR", each, Source.CSI, Map.of(Figure.TOTAL_KILLED, 1.0)))
                .toList());

        assertThat(ReportDeadline.next(ledger, "FR", today)).isEqualTo(new ReportDeadline(year, due, overdue));
    }
}
