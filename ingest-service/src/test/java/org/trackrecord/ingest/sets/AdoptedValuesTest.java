package org.trackrecord.ingest.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.States;
import org.trackrecord.tabular.TableFile;

/** The values are made up. In the tables, a slash between spaces is a line break and an arrow is a tab. */
class AdoptedValuesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.3. NRVs for risk to level crossing users (NRV 3.1 and NRV 3.2) / Member State→NRV 3.1 (× 10–9)(4)→NRV 3.2(5) / Belgium (BE)→111,50→n/a / Poland (PL)→1 234,00→n/a / (4) NRV 3.1 expressed as: FWSIs per year/train-km",
                "Member State / NRV 3.1 (× 10–9) (4) / NRV 3.2 (5) / Belgium (BE) / 111,50 / n/a / Poland (PL) / 1 234,00 / n/a",
                "1.3. / NRVs for risk /  / Member State /  / NRV 3.1 / (× 10–9) / (4) / NRV 3.2 /  / Belgium (BE) /  / 111,50 / n/a / Poland (PL) (*) / 1\u00a0234,00 (1) / n/a",
                "Member State NRV 3.1 (× 10–9) (4) NRV 3.2 (5) / Belgium (BE) 111,50 n/a / Poland (PL) 1 234,00 n/a",
                "État membre;VNR 3.1 (× 10-9) / Belgique (BE);111,50 / Pologne (PL);1 234,00",
                "Member State,NRV 3.1 (x E-09) / Belgium (BE),\"111,50\" / Poland (PL),\"1 234,00\"",
                "| Member State | NRV 3.1 (× 10⁻⁹)⁴ | / |---|---| / | Belgium² | 111.50¹ | / | PL | 1,234.00* |",
                "nrv 3.1 （× 10-9）;state / 111,50;Belgium / 1 234,00;Poland",
                "State,NRV 3.1 / BE,1.115e-7 / PL,0.000001234",
                "NRV 3.1 (× 10^-6) / BE 0,1115 / PL 1,234",
                "NRV 3.1 (× 10−9) / Belgium (BE) / 111,50 / 27.4.2012 / L 115/29 / NRV 3.1 (× 10−9) / Poland (PL) / 1234"
            })
    void everyWayToCopyATableGivesTheSameValues(String table) throws IOException {
        assertThat(read(table).nrvs)
                .isEqualTo(Map.of("BE", Map.of(measure("3.1"), 1.115e-7), "PL", Map.of(measure("3.1"), 1.234e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"→", " / ", " "})
    void everyStateIsKnownByTheNameThatThePagesGiveIt(String betweenCells) throws IOException {
        String rows = States.CODES.stream()
                .map(code -> States.name(code) + betweenCells + "1,50")
                .collect(Collectors.joining(" / "));

        assertThat(read("Member State" + betweenCells + "NRV 3.1 (× 10–9) / " + rows).nrvs)
                .containsOnlyKeys(States.CODES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"→", " / ", " "})
    void aWholeAnnexGivesEachTablesValuesAndTheCsts(String betweenCells) throws IOException {
        AdoptedValues values = read("""
                ANNEX
                1.1. NRVs for risk to passengers (NRV 1.1 and NRV 1.2)
                Member State→NRV 1.1 (× 10–9) (1)→NRV 1.2 (× 10–9) (2)
                Czech Republic (CZ)→46,50→0,817
                Greece (GR)→1 054,70→0,503
                1.2. NRVs for risk to employees (NRV 2)
                Member State→NRV 2 (× 10–9) (3)
                Czech Republic (CZ)→16,50
                2. Values attributed to the second set of CSTs
                Risk category→CST value (× 10–6)→Measurement units
                Risk to passengers→CST 1.1→0,17→Number of passenger FWSIs per year
                →CST 1.2→0,00165→Number of passenger FWSIs per year
                """.replace("→", betweenCells));

        assertThat(values.nrvs)
                .isEqualTo(Map.of(
                        "CZ", Map.of(measure("1.1"), 4.65e-8, measure("1.2"), 8.17e-10, measure("2"), 1.65e-8),
                        "EL", Map.of(measure("1.1"), 1.0547e-6, measure("1.2"), 5.03e-10)));
        assertThat(values.csts).isEqualTo(Map.of(measure("1.1"), 1.7e-7, measure("1.2"), 1.65e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            State→NRV 2 / BE→24,60                                    | no readable power of ten
            State→NRV 2 (× 109) / BE→24,60                            | no readable power of ten
            State→NRV 2 (× 10?9) / BE→24,60                           | no readable power of ten
            State→NRV 2 (× 10E-9) / BE→24,60                          | no readable power of ten
            State→NRV 2 (× 10–9) / BE→2.46e-8                         | no plausible rate
            State→NRV 2 (× 10–9) / BE→-24,60                          | no plausible rate
            State→NRV 2 (× 10–9) / BE→1,234                           | is ambiguous
            State→NRV 2 (× 10–9) / BE→24,6O                           | is not a number
            State→NRV 2 (× 10–9) / Atlantis→24,60                     | for no state
            State→NRV 2 (× 10–9) / Belgium (FR)→24,60                 | for no state
            NRV 2 (× 10–9) / BE 1,5 / Atlantis 24,60                  | for no state
            State→NRV 2 (× 10–9) / BE→24,60 / BE→25,60                | already been given another value
            State,NRV 2 (× 10–9) / BE,24,60                           | under no NRV's heading
            NRV 1.1 (× 10–9) / NRV 1.2 (× 10–9) / BE / 37,30 / FR / 22,50 / 0,11 | has 1 values, and needs 2
            NRV 2 (× 10–9) / BE / 24,60 / Atlantis / 6,06             | for no state
            State→NRV 2 (× 10–9) / BE→n/a                             | holds no value
            State→NRV 7 (× 10–9) / BE→24,60                           | No header was recognised
            """)
    void whatCouldGiveAWrongValueIsRefused(String table, String cause) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void theCommonTargetsMayBeInLowerCase() throws IOException {
        assertThat(read("risk→cst value (× 10–6) / staff→cst 2→0,0779").csts).isEqualTo(Map.of(measure("2"), 7.79e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "All values × 10–6,1",
        "FWSI per million train-km,1",
        "FWSI per billion train-km,1",
        "Proposed values,1",
        "1.2. NRVs for risk to employees (NRV 2),0"
    })
    void aTitleMustBeConfirmedUnlessItIsTheJournals(String title, int asked) throws IOException {
        Path file = Files.writeString(folder.resolve("table"), title + "\nState;NRV 2 (× 10–9)\nBE;24,60");
        try (TableFile tables = TableFile.open(file, null, null)) {
            AdoptedValues.read(tables);

            assertThat(tables.notes().toConfirm())
                    .hasSize(asked)
                    .allMatch(fault -> fault.message().contains(title));
        }
    }

    private AdoptedValues read(String table) throws IOException {
        Path file = Files.writeString(
                folder.resolve("table"), table.replace(" / ", "\n").replace('→', '\t'));
        try (TableFile tables = TableFile.open(file, null, null)) {
            return AdoptedValues.read(tables);
        }
    }

    private static Measure measure(String number) {
        return Labels.find(Measure.class, number).orElseThrow();
    }
}
