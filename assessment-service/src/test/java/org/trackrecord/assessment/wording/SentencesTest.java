package org.trackrecord.assessment.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomalies;
import org.trackrecord.web.pages.Formats;

class SentencesTest {
    @ParameterizedTest
    @CsvSource({
        "140, 100, 40.0 % above the target",
        "80, 100, 20.0 % below the target",
        "120, 100, 20.0 % above the target",
        "120.04, 100, just over 20 % above the target",
        "100.04, 100, less than 0.1 % above the target",
        "99.96, 100, less than 0.1 % below the target",
        "100, 100, at the target",
        "1, 0, above the target"
    })
    void aValueBeyondALimitNeverReadsAsIfItWereOnIt(double value, double target, String words) {
        assertThat(StepWording.against(value, target).replace('\u00a0', ' ')).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "0, SIGNIFICANT_ACCIDENTS, significant accidents",
        "1, SIGNIFICANT_ACCIDENTS, significant accident",
        "1, ROLLING_STOCK_IN_MOTION_ACCIDENTS, accident caused by rolling stock in motion"
    })
    void oneAccidentIsSingular(long count, Figure counted, String words) {
        assertThat(StepWording.accidents(count, counted)).isEqualTo(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20160501", "csi-7", "trainKm"})
    void anAccidentsIdStaysAsItWasTyped(String id) {
        Accident accident =
                new Accident("FR", id, LocalDate.of(2016, 5, 1), Map.of(Figure.EMPLOYEES_KILLED, 3.0), null, null);
        Report report = new Report("FR", 2016, Source.EUROSTAT, Map.of(Figure.EMPLOYEES_KILLED, 2.0));

        assertThat(Anomalies.against(accident, report))
                .map(anomaly -> Formats.sentence(anomaly.what()))
                .containsExactly(
                        "FR 2016: employees killed is 2 for the whole year in the Eurostat report, but 3 in the accident "
                                + id);
    }
}
