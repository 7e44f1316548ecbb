package org.trackrecord.ingest.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

class RecordComparisonTest {

    private static Report report(int year, Figure figure, double value) {
        return new Report("FR", year, Source.CSI, Map.of(figure, value));
    }

    @ParameterizedTest
    @CsvSource({
        "TOTAL_KILLED,31,29,300,true", "TOTAL_KILLED,31,29,103,false", "TOTAL_KILLED,31,29,104,true",
                "TOTAL_KILLED,31,29,3,true",
        "TOTAL_KILLED,0,0,10,false", "TOTAL_KILLED,9,8,0,false", "TRAIN_KM,4e8,4.2e8,4.3e5,true",
                "TRAIN_KM,4e8,4.2e8,2e8,false",
        "TRAIN_KM,0,0,4e8,false"
    })
    void aFigureIsFarAtThreeTimesTheRangeOfItsOtherYears(
            Figure figure, double first, double second, double value, boolean far) {
        Ledger record = Ledger.EMPTY.plus(List.of(report(2015, figure, first), report(2016, figure, second)));
        Report filed = report(2020, figure, value);

        assertThat(RecordComparison.of(filed, record))
                .hasSize(far ? 1 : 0)
                .isEqualTo(RecordComparison.of(filed, record.plus(List.of(filed))));
    }

    @Test
    void theYearsOfOneFileDoNotVouchForEachOther() {
        Ledger before = Ledger.EMPTY.plus(List.of(report(2015, Figure.TOTAL_KILLED, 29)));
        List<Report> file = List.of(report(2016, Figure.TOTAL_KILLED, 300), report(2017, Figure.TOTAL_KILLED, 310));

        assertThat(FilingWarnings.of(file.get(1), before, before.plus(file), Clock.systemUTC()))
                .extracting(Fault::field, Fault::message)
                .containsExactly(tuple("totalKilled", "FR 2017: totalKilled is 310, far from the record: 29 in 2015"));
    }
}
