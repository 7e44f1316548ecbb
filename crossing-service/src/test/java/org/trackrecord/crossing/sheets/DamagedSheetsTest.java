package org.trackrecord.crossing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.testsupport.Fuzzing;

@Timeout(300)
public class DamagedSheetsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                Sheets.OWN,
                Sheets.LIST,
                Sheets.OPTIONS,
                Sheets.OVERPASS_JSON,
                Sheets.OVERPASS_XML,
                Sheets.OVERPASS_GEOJSON
            })
    void aDamagedFileGivesCrossingsWithDistinctIdsOrARefusal(String sample) {
        Fuzzing.damage(sample, DamagedSheetsTest::reads);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        reads(file);
    }

    private static boolean reads(byte[] file) {
        return Fuzzing.reads(
                        file,
                        tables -> check(new SheetOverlay(null, tables.notes()).withOptions(OptionFile.read(tables))))
                || Fuzzing.reads(
                        file,
                        tables -> check(new SheetOverlay(null, tables.notes())
                                .withCrossings(CrossingFile.read(tables, LineSelection.of("1000", null, null)))));
    }

    private static void check(SheetOverlay.ImportedCrossings answer) {
        assertThat(Sheets.each(answer, "id"))
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }
}
