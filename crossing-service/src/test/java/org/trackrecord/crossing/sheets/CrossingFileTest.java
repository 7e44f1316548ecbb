package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.trackrecord.crossing.sheets.Sheets.crossings;
import static org.trackrecord.crossing.sheets.Sheets.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.Refusal;

class CrossingFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Sheets.OWN,
                "Comptages 2024\n\nN° PN;PK;Famille;Nb trains;Vtrains (km/h);Nb véhicules;Visibilité\n;km;;par jour;;véh/j;\nPN20;104,845;Urbain;28;120;6\u202F465;0\n\nPN21;105+883;RURAL;28;120;830;1\nSource : département; 2024\n",
                "Crossing\tPosition (km)\tFAMILY\tTrains per day\tTrain speed\tTMJA 2023\tVisibility\nPN20\t104.845\turban\t28\t120\t6 465\t0\nPN21\t105.883\trural\t28\t120\t830\t1\nCounted in spring\n"
            })
    void anEngineersSheetGivesTheSameCrossingsInEnglishOrFrench(String file) {
        SheetOverlay.ImportedCrossings answer = crossings(file);
        assertThat(each(answer, "id")).containsExactly("PN20", "PN21");
        assertThat(answer.crossings().get(0))
                .hasToString(
                        "{\"id\":\"PN20\",\"km\":104.845,\"family\":\"urban\",\"trainsPerDay\":28,\"trainSpeedKmh\":120,\"vehiclesPerDay\":6465,\"scores\":{\"visibility\":0}}");
        assertThat(answer.lacks().get("PN21")).containsExactly("scores.approachSpeed", "scores.profile");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PN;TMJA/PN1;6,465|row 2, column TMJA",
                "PN,TMJA/PN1,2.000|ambiguous",
                "PN;PK/PN1;104845|in metres",
                "PN;PK/PN1;104+84|not a number",
                "PN;Famille/PN1;banlieue|column Famille",
                "PN;TMJA/PN1;-5|must be at least 0, not -5",
                "PN;TMJA/PN1;5/PN1;6|is repeated",
                "PN;TMJA;Nb véhicules/PN1;5;6|Keep one",
                "PN;Ligne/PN1;1/PN2;2|several lines",
                "PN;Ligne;TMJA/PN0;;5/PN1;1;5/PN2;2;5|several lines, such as 1 and 2",
                "PN;Nb trains/;par semaine/PN1;70|cannot be read as a unit"
            })
    void whatCouldBeMisreadIsRefusedWithItsCause(String file, String cause) {
        assertThatThrownBy(() -> crossings(file.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aListGivesOneLineInOrderAndOnlyTheFamiliesThatItsClassesState() {
        SheetOverlay.ImportedCrossings answer =
                crossings(Sheets.LIST.getBytes(UTF_8), LineSelection.of("001000", null, null), null);
        assertThat(each(answer, "id")).containsExactly("PN 1", "PN 2", "PN 2 (2)", "PN 3");
        assertThat(each(answer, "family")).containsExactly("", "pedestrian", "private", "");
        assertThat(answer.lacks().get("PN 1"))
                .containsExactly("family", "trainsPerDay", "trainSpeedKmh", "vehiclesPerDay", "scores");
        assertThat(answer.warnings().toString()).contains("class 00", "is repeated");
        assertThat(each(crossings(Sheets.LIST.getBytes(UTF_8), LineSelection.of("1000", "12+050", "13"), null), "km"))
                .containsExactly("12.05", "13");
    }

    @Test
    void aLinesCodeThatWasSavedAsADecimalIsNotTakenForAnotherLine() throws IOException {
        byte[] list = "CODE_LIGNE;LIBELLE;PK\n1000.0;PN 1;009+663\n10000.0;PN 2;012+050\n".getBytes(UTF_8);
        assertThat(each(crossings(list, LineSelection.of("1000", null, null), null), "id"))
                .containsExactly("PN 1");
        assertThat(each(crossings(list, LineSelection.of("10000", null, null), null), "id"))
                .containsExactly("PN 2");
    }

    @Test
    void sncfsLine668000Has37Crossings() throws IOException {
        SheetOverlay.ImportedCrossings answer = real("sncf-passages-a-niveau.csv", "668000");
        assertThat(each(answer, "km"))
                .hasSize(37)
                .startsWith("104.845", "105.883")
                .endsWith("137.455");
        assertThat(each(answer, "id")).startsWith("PN 1").contains("PN 21-2").endsWith("PN 39");
        assertThat(each(answer, "family"))
                .filteredOn(family -> !family.isEmpty())
                .containsExactly("pedestrian", "pedestrian", "pedestrian");
    }

    @Test
    void rffsListHasNoLabelsSoItsCrossingsAreNumbered() throws IOException {
        JsonNode first =
                real("rff-passages-a-niveau-2011.csv", "499500").crossings().get(0);
        assertThat(first.toString())
                .contains(
                        "\"crossing 1\"",
                        "pedestrian",
                        "isolé pour piétons",
                        "\"latitude\":47.736,\"longitude\":-3.37444")
                .doesNotContain("km");
    }

    @Test
    void theNationalLayoutAndTheGuidesOwnTableAreRead() throws IOException {
        assertThat(real("etalab-passages-a-niveau-example.csv", null)
                        .crossings()
                        .toString())
                .contains("\"id\":\"PN48\",\"km\":32.999");
        assertThat(each(real("rff-calibration.csv", "899000"), "vehiclesPerDay"))
                .startsWith("6465", "8306", "2036");
    }

    private static SheetOverlay.ImportedCrossings real(String name, String line) throws IOException {
        Path path = Path.of("../../shared/data", name);
        assumeTrue(Files.exists(path), "The published lists are not part of the repository");
        return crossings(Files.readAllBytes(path), LineSelection.of(line, null, null), null);
    }
}
