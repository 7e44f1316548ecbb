package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.reports.States;
import org.trackrecord.tabular.Headings;
import org.trackrecord.testsupport.Fuzzing;

@Timeout(300)
public class FuzzTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                Imports.WIDE,
                Imports.LONG,
                Imports.AGENCY,
                Imports.TSV,
                Imports.SDMX,
                Imports.JSON_STAT,
                Imports.BULK,
                Imports.DATA_BROWSER
            })
    void aDamagedFileGivesValidReportsOrARefusal(String sample) {
        Fuzzing.damage(sample, FuzzTest::reads);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        reads(file);
    }

    private static boolean reads(byte[] file) {
        return Fuzzing.reads(
                file,
                tables -> assertThat(FigureFile.read(
                                        tables,
                                        new ImportOptions(
                                                null, null, new Sender(null, "FR", Headings.NONE), Clock.systemUTC()))
                                .reports())
                        .isNotEmpty()
                        .allSatisfy(report -> {
                            assertThat(States.CODES).contains(report.state());
                            assertThat(report.figures().values())
                                    .isNotEmpty()
                                    .allMatch(value -> value >= 0 && value <= 1e13);
                        }));
    }
}
