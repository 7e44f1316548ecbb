package org.trackrecord.assessment.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

class FirstRunTest {
    @Test
    void aStateWithOnlyAnAccidentHasNoYearlyFigures() {
        Ledger ledger = Ledger.EMPTY.plus(List.of(
                new Accident("FR", "one", LocalDate.of(2016, 5, 1), Map.of(Figure.EMPLOYEES_KILLED, 1.0), null, null),
                new Report("HU", 2016, Source.CSI, Map.of(Figure.TRAIN_KM, 1e8))));

        assertThat(FirstRun.of(Assessor.of(ledger), new DefaultSelection()).statesWithFigures())
                .isEqualTo(1);
    }
}
