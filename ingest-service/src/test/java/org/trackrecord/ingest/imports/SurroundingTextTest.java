package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.tabular.Headings;

/** In the tables, a slash between spaces is a line break. */
class SurroundingTextTest {

    private static final String VAGUE = "Year;Fatalities;Train-km (million) / 2022;62;425,3";
    private static final String PLAIN = "Year;Passengers killed;Significant accidents / 2022;2;140";

    private static FigureFile read(String table) {
        return Imports.read(
                table.replace(" / ", "\n").getBytes(UTF_8),
                new ImportOptions(null, null, new Sender("FR", null, Headings.NONE), Clock.systemUTC()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Suicides on the railway",
                "Selbstmorde",
                "Tram accidents",
                "Road deaths",
                "Metro and light rail",
                "Drowning deaths",
                "Deaths from electrocution",
                "Accidents in the tunnels",
                "Heritage railway accidents",
                "Slight injuries",
                "Near misses",
                "Deaths per billion train-km",
                "Killed per 100,000 inhabitants",
                "Tués par million de km",
                "Deaths/bn km",
                "Fatality rate",
                "Share of the EU total",
                "Change on the year before (%)",
                "Five-year average",
                "Figures in thousands",
                "(000s)",
                "x 1000",
                "In hundreds",
                "FWSI",
                "First quarter",
                "January to June",
                "Forecast",
                "Germany",
                "Safety figures of Poland",
                "Employees",
                "Including suicides",
                "Serious injuries",
                "Drownings",
                "Noyades",
                "Table 3: Heart attacks on the railway",
                "Passengers",
                "Deaths excluding trespassers",
                "Traffic in miles",
                "Prepared by the statistics unit",
                "Draft v2",
                "Provisional figures",
                "Source: Ministry of Road and Rail Transport",
                "EPSF accident statistics",
                "Suicides are not included",
                "Bilan annuel hors suicides",
                "Updated on 3 March 2024",
                "French railway accidents",
                "Quarterly bulletin",
                "Data for the common safety targets",
                "Jahresbericht des Eisenbahn-Bundesamtes",
                "Figures as per Directive 2016/798",
                "Confidential",
                "Accidents reported to the Agency",
                "Exported from our database on 2024-03-01",
                "Incidenti stradali",
                "Fatal railway accidents",
                "France 2021",
                "Passengers killed / significant accidents",
                "Passengers killed %",
                "Train-km (thousand)"
            })
    void aTitleThatWasNotReadMustBeConfirmed(String title) {
        for (String table : List.of(PLAIN, VAGUE)) {
            assertThat(read(title.replace(" / ", "/") + " / " + table).notes().toConfirm())
                    .singleElement()
                    .satisfies(fault -> assertThat(fault.values()).containsEntry("text", title.replace(" / ", "/")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "France",
                "Table 1",
                "FR 2022",
                "Passengers killed, significant accidents - France (2022)",
                "France passengers killed 2022"
            })
    void textThatOnlyRepeatsWhatWasReadNeedsNoWarning(String title) {
        assertThat(read(title + " / " + PLAIN).notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year;Killed / 2022;62 / Note: figures include suicides.                           | include suicides
            Year;Killed / 2022;62 / * A bus was hit at a crossing in May.                     | A bus was hit
            Year;Killed / 2022;62 / Damage came to 3 million euros.                           | 3 million
            Year;Killed;Mode / 2022;62;Tram                                                   | Tram
            Year;Killed;Comment / 2022;62;freight train derailed                              | freight train
            Country;Year;Indicator;Killed / FR;2022;Suicides;262                              | Suicides
            Year;Category;Killed / 2022;Passengers;2                                          | Passengers
            Indicator;2022 / Passengers; / Killed;2                                           | Passengers
            Deaths and suicides / Year;Fatalities;Suicides / 2022;62;262                      | Deaths and
            Year;Killed / 2021;62 / Jahr;Suizide / 2022;262                                   | Jahr, Suizide
            ;Freight trains / Year;Train-km (million) / 2022;62,5                             | Freight trains
            ;;Freight trains / Year;Train-km (million);Wagons / 2022;425,3;9                  | Freight trains
            Year;Train-km (million) / ;miles / 2022;264,3                                     | miles
            Traffic in millions / Year;Killed;Train-km (million);Track-km / 2022;62;425,3;48000 | in millions
            Code;CSI;Year;FR / R01;Freight train-km;2022;62,5                                 | Freight train-km
            Who;;Provisional / Country;Year;Killed / FR;2022;62                               | Who
            Year;Killed / 2022;62¹                                                            | 62¹
            Year;Killed;Flag / 2022;62;with suicides | with suicides
            Year;Killed;Other persons at a platform killed / 2022;62;2 | not at one
            Passengers killed / Year;Killed / 2022;62 | Passengers killed
            """)
    void textBesideTheFiguresMustBeConfirmedToo(String table, String quoted) {
        assertThat(read(table).notes().toConfirm())
                .anyMatch(fault -> fault.message().contains(quoted));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;Passengers;;Employees; / Year;Killed;Seriously injured;Killed;Seriously injured / 2022;2;9;3;8 | passengersKilled 2,passengersSeriouslyInjured 9,employeesKilled 3,employeesSeriouslyInjured 8
            Year;Passengers killed / 2022;2 /  / Table 2 / Indicator;2022 / Employees killed;3              | passengersKilled 2,employeesKilled 3
            NO;Indicator;Year;FR / 1;Passengers killed;2022;2 / 2;Employees killed;2022;3                   | passengersKilled 2,employeesKilled 3
            Country;Year¹;Passengers killed* / France (1);2022 p;2 (a) / Average;2022;0,7 / All countries;2022;9 | passengersKilled 2
            Year;Passengers killed / 2022*;2 / Average 2018-2022;1,4 / 2018-2022 total;7                     | passengersKilled 2
            Year;Passengers killed;Killed ‰;Killed +/-;Passenger-kilometres/train-km / 2022;2;1;1;220000            | passengersKilled 2
            """)
    void theFiguresOfAnUntidyTableAreRead(String table, String expected) {
        assertThat(Imports.figures(read(table)))
                .containsExactly(Stream.of(expected.split(","))
                        .map(figure -> "FR 2022 " + figure)
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Indicator;2020;2021 / Total killed;1;2 / Later;2022;2023 / Train-km (million);1;2 | header with other years
            Country;Year;Killed / UK (NI);2022;1                                              | not a known state
            Country;Year;Date of occurrence;Total fatalities / FR;2013;2013-07-12;7           | /api/accident-imports
            """)
    void whatWouldPutAFigureInTheWrongPlaceIsRefused(String table, String cause) {
        assertThatThrownBy(() -> read(table)).hasMessageContaining(cause);
    }
}
