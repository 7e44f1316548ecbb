package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.ingest.imports.Imports.figures;
import static org.trackrecord.ingest.imports.Imports.read;
import static org.trackrecord.ingest.imports.Imports.refusal;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.ingest.reports.ReportSheet;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.tabular.Headings;
import org.trackrecord.tabular.Spreadsheet;

class FigureTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Imports.WIDE,
                Imports.LONG,
                "Safety figures\n\n COUNTRY ;YEAR;PASSENGERS KILLED;Train-km (million);Comment\nFrance;2019;2;445,5;ok\n\n;;;;\nGrèce;2020;0;9,1;\nEU28;2019;16;4 500;\nSource: our files; 2021\n",
                "year\tmillion train km\tstate\tKilled passengers\n2019\t445.5\tfra\t2\n2020\t9.1\tGR\t0\n",
                "state,indicator,2019,2020\nFR,passengers_killed,2,\nFR,Train-km [x 1000],445 500,:\nEL,passengersKilled,n/a,0\nEL,trainKm,,9.1E6\n",
                "indicator,year,France,Greece\npassengersKilled,2019,2,\ntrainKm,2019,445500000,\npassengersKilled,2020,,0\ntrainKm,2020,,9100000\n",
                Imports.WIDE + "FR,2019,2,\n"
            })
    void anOrdinaryFileGivesTheSameAsACleanOne(String file) {
        assertThat(figures(read(file)))
                .containsExactly(
                        "EL 2020 passengersKilled 0",
                        "EL 2020 trainKm 9100000",
                        "FR 2019 passengersKilled 2",
                        "FR 2019 trainKm 445500000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "state;year;Train-km (million)/FR;2019;1,234|row 2, column Train-km (million): \"1,234\" is ambiguous",
                "state,year,levelCrossings/FR,2019,15.000|is ambiguous",
                "state,year,trainKm/FR,2019,445.5|must be in millions",
                "state,year,Train-km (million)/FR,2019,1500000|more than any network has",
                "state,year,Train-km (million)/FR,2019,445 m|is not a number",
                "state,year,Train-km (miles)/FR,2019,445000|is not a unit",
                "state,year,othersKilled,Others at a platform killed,Others not at a platform killed/FR,2019,9,2,5|given twice",
                "state,year,passengersKiled/FR,2019,1|Did you mean passengersKilled?",
                "state,year,totalKilled/FR,2019,1/France,2019,2|row 3, column totalKilled: FR 2019: totalKilled is given twice, as 1 and as 2",
                "state,year,totalKilled/FR,2019,1/Frnace,2020,2|row 3, column state",
                "state,year,totalKilled/FR,2019,1/FR,2O20,2|row 3, column year",
                "state,year,totalKilled/FR,2999,1|in the future",
                "state,year,value/FR,2019,1|indicator=trainKm",
                "year,totalKilled/2019,1|state=FR"
            })
    void whatCouldBeMisreadIsRefusedWithItsCause(String file, String cause) {
        assertThat(refusal(file.replace('/', '\n')).detail()).contains(cause);
    }

    @Test
    void aHeadingThatOnlyContainsAFiguresNameIsLeftOutWithAWarning() {
        FigureFile file = read(
                "state,year,totalKilled,Freight train-km,Passengers killed per train-km,Passengers injured\nFR,2019,1,70000000,1,3\n");
        assertThat(figures(file)).containsExactly("FR 2019 totalKilled 1");
        assertThat(file.notes().warnings()).hasSize(3);
    }

    @Test
    void theOptionsNameWhatTheFileDoesNotAndSelectWhereItDoes() {
        ImportOptions options =
                new ImportOptions(null, Figure.TRAIN_KM, new Sender("FR", null, Headings.NONE), Clock.systemUTC());
        for (String file : List.of(
                "year,value (million)\n2019,445.5\n", "state,2019\nFR,445500000\nDE,1000000000\n", Imports.WIDE)) {
            assertThat(figures(read(file.getBytes(UTF_8), options))).containsExactly("FR 2019 trainKm 445500000");
        }
    }

    @Test
    void theAgencysWorkbookIsMatchedByDescriptionAndSaysWhatWasNot() {
        List<List<Object>> rows = Imports.AGENCY
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .<Object>map(cell -> cell.matches("[\\d.]+") ? new BigDecimal(cell) : cell)
                        .toList())
                .toList();
        FigureFile file = read(
                new Spreadsheet("Table 1", List.of("Table 1"), rows).bytes(Spreadsheet.Format.XLSX),
                Imports.NO_OPTIONS);
        assertThat(figures(file))
                .containsExactly(
                        "EL 2019 totalKilled 13",
                        "EL 2019 significantAccidents 18",
                        "EL 2019 trainKm 9100000",
                        "FR 2019 totalKilled 53",
                        "FR 2019 significantAccidents 123",
                        "FR 2019 trainKm 445500000",
                        "FR 2020 significantAccidents 104");
        assertThat(file.recognised().layouts()).containsExactly(RecognisedLayout.Layout.AGENCY_WORKBOOK);
        assertThat(file.notes().leftOut().toString())
                .contains("X1 Total number of suicides", "X2 Number of passenger km", "EU-27");
    }

    @Test
    void anExportImportsAgainUnchangedWithItsSourcesAndTinyDistances() {
        Map<Figure, Double> all = new EnumMap<>(Figure.class);
        Stream.of(Figure.values()).forEach(figure -> all.put(figure, 1000.0 + all.size()));
        List<Report> reports = List.of(
                new Report("LI", 2020, Source.CSI, Map.of(Figure.TRACK_KM, 12.345)),
                new Report("XK", 2020, Source.EUROSTAT, all));
        for (Spreadsheet.Format format : Spreadsheet.Format.values()) {
            assertThat(read(ReportSheet.of(reports).bytes(format), Imports.NO_OPTIONS)
                            .reports())
                    .isEqualTo(reports);
        }
    }

    @Test
    void notesBeyondWhatCanBeShownAreCounted() {
        FigureFile file = read("state,year,totalKilled\nFR,2019,1\n" + "a note of some length\n".repeat(3000));
        assertThat(file.notes().warnings()).hasSize(201).last().asString().contains("2800 more");
    }

    @Test
    void aFileMayHoldAHundredThousandReportsAndNoMore() {
        String full = "state,year,totalKilled\n" + "FR,2019,1\n".repeat(100_000);
        assertThat(read(full).reports()).hasSize(1);
        assertThat(refusal(full + "FR,2019,1\n").status()).isEqualTo(413);
    }
}
