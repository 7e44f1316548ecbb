package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash between spaces is a line break. */
class OtherUnitsAndListsTest {

    private static SheetOverlay.ImportedCrossings read(String table) {
        return Sheets.crossings(table.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Sheets.OVERPASS_JSON,
                Sheets.OVERPASS_XML,
                Sheets.OVERPASS_GEOJSON,
                "@id,@lat,@lon,railway,ref,railway:position / 7,48.5,2.25,level_crossing,12,10.4 / 8,48.6,2.5,crossing,,mi:10 / 9,48.7,2.75,switch,,"
            })
    void everyFormOfOverpassGivesTheSameCrossings(String file) {
        SheetOverlay.ImportedCrossings answer = read(file);

        assertThat(Sheets.each(answer, "id")).containsExactly("12", "OSM 8");
        assertThat(Sheets.each(answer, "km")).containsExactly("10.4", "16.093");
        assertThat(Sheets.each(answer, "family")).containsExactly("", "pedestrian");
        assertThat(Sheets.each(answer, "latitude")).containsExactly("48.5", "48.6");
        assertThat(Sheets.each(answer, "longitude")).containsExactly("2.25", "2.5");
        assertThat(answer.warnings().toString()).contains("\"switch\"");
    }

    @Test
    void anAnswerThatOverpassCutShortIsRefused() {
        assertThatThrownBy(() -> read(Sheets.OVERPASS_JSON.replace("]}", "], \"remark\": \"Query timed out\"}")))
                .hasMessageContaining("Query timed out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Speeds in miles per hour / id;Line speed / A;70           | miles per hour
            id;Line speed;Unit / A;70;mph                             | mph
            id;Position / A;1,5 / Note: mileages from Euston          | mileages
            Positions en mètres / PN;PK / A;850                       | en mètres
            Trains per week / id;Trains / A;70                        | per week
            Trafic en milliers de véhicules / PN;TMJA / A;6           | milliers
            id;Vehicles / A;600 / Vehicles in the peak hour           | peak hour
            """)
    void aUnitOutsideTheHeadingIsShownToBeConfirmed(String table, String cause) {
        assertThat(read(table).toConfirm()).anyMatch(fault -> fault.message().contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id;Line speed (mph) / A;50                                | trainSpeedKmh | 80.467 | mph
            id;PK (m) / A;104845                                      | km            | 104.845 | PK (m)
            id;Position (miles) / A;10                                | km            | 16.093 | miles
            id;PK (m);PK / A;1500;1,5                                 | km            | 1.5    | lacking
            Road limits in mph / id;Line speed (km/h) / A;50          | trainSpeedKmh | 50     | Road limits in mph
            Visibility was measured in metres / id;PK / A;1,5         | km            | 1.5    | measured in metres
            id;PK / A;850 / B;2300                                    | km            | 850    | If it is in metres
            id;TMJA / A;600¹                                          | vehiclesPerDay | 600   | 600¹
            id;TMJA;Nb trains / B;1;2 / id;Nb trains;TMJA;km / A;7;600;1 | vehiclesPerDay | 600 | lacking
            id;km;note;Remarks / A;1;School;Checked                   | note          | School; Checked | lacking
            """)
    void aHeadingsUnitIsConvertedAndOtherTextIsQuoted(String table, String field, String value, String warning) {
        SheetOverlay.ImportedCrossings answer = read(table);

        assertThat(Sheets.each(answer, field)).startsWith(value);
        assertThat(answer.warnings()).anyMatch(fault -> fault.message().contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cost (£);Yearly cost", "Cost;Yearly cost (£)"})
    void aCostInPoundsIsRefused(String headings) {
        byte[] file = ("crossing;option;type;" + headings + "\nA;shut;close;100;5\n").getBytes(UTF_8);

        assertThatThrownBy(() -> Sheets.options(file, null)).hasMessageContaining("(£)\" is not in euros");
    }
}
