package org.trackrecord.assessment.obligations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
                .map(each -> new Report("FR", each, Source.CSI, all()))
                .toList());

        assertThat(ReportDeadline.next(ledger, "FR", today))
                .extracting(ReportDeadline::year, ReportDeadline::due, ReportDeadline::overdue)
                .containsExactly(year, due, overdue);
    }

    @Test
    void aYearStaysOverdueUntilItsTwoSourcesHaveWhatTheAssessmentNeeds() {
        LocalDate today = LocalDate.of(2026, 10, 1);
        Map<Figure, Double> own = all();
        own.keySet().removeAll(List.of(Figure.TRAIN_KM, Figure.TOTAL_KILLED, Figure.PASSENGER_KM, Figure.TRACK_KM));
        Report eurostat = new Report("FR", 2025, Source.EUROSTAT, Map.of(Figure.TRAIN_KM, 1e8));
        Report csi = new Report("FR", 2025, Source.CSI, own);

        assertThat(ReportDeadline.next(Ledger.EMPTY.plus(List.of(eurostat)), "FR", today)
                        .overdue())
                .isTrue();
        assertThat(ReportDeadline.next(Ledger.EMPTY.plus(List.of(csi)), "FR", today)
                        .lacks())
                .containsExactly(Figure.TRAIN_KM);
        assertThat(ReportDeadline.next(Ledger.EMPTY.plus(List.of(csi, eurostat)), "FR", today)
                        .year())
                .isEqualTo(2026);
    }

    private static Map<Figure, Double> all() {
        return Stream.of(Figure.values()).collect(Collectors.toMap(figure -> figure, figure -> 1.0));
    }
}
