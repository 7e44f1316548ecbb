package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

class PartYearImportTest {
    private static final Report SPRING =
            new Report("FR", 2020, Source.CSI, Map.of(Figure.TOTAL_KILLED, 3.0, Figure.TRAIN_KM, 1e8));

    private static final Clock NEXT_YEAR = Clock.fixed(Instant.parse("2021-02-01T00:00:00Z"), ZoneOffset.UTC);

    private final Ledger ledger = filed("2020-04-01T00:00:00Z");

    @Test
    void theSameFiguresAreANewRevisionOnlyForAPartYear() {
        assertThat(ImportMerge.of(List.of(SPRING), ledger, NEXT_YEAR).changed()).containsExactly(SPRING);
        assertThat(ImportMerge.of(List.of(SPRING), filed("2021-01-01T00:00:00Z"), NEXT_YEAR)
                        .changed())
                .isEmpty();
    }

    @Test
    void aPartYearsOtherFiguresDoNotBecomeThoseOfTheWholeYear() {
        Report traffic = new Report("FR", 2020, Source.CSI, Map.of(Figure.TRAIN_KM, 4e8));

        assertThat(ImportMerge.of(List.of(traffic), ledger, NEXT_YEAR).changed())
                .containsExactly(traffic);
    }

    private static Ledger filed(String at) {
        return Ledger.EMPTY.with(
                1,
                List.of(new Ledger.Filed(SPRING, 1, false, new Ledger.Filing(1, "FR", null, null, Instant.parse(at)))));
    }
}
