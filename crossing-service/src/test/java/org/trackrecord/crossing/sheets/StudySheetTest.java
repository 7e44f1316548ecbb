package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.Spreadsheet;

class StudySheetTest {
    @ParameterizedTest
    @ValueSource(strings = {"study.json", "line-8.json", "line-1000.json"})
    void aStudyIsRebuiltFromItsTwoSheets(String example) throws IOException {
        ObjectNode study = example(example);
        ObjectNode first = (ObjectNode) study.at("/crossings/0");
        first.put("name", "=HYPERLINK(\"x\")")
                .put("note", "- é;\nb")
                .putArray("equipment")
                .add("led-lights")
                .add("traffic-island");
        first.withObjectProperty("scores").put("approachSpeed", "45.5 km/h").put("visibility", "degraded");
        for (Spreadsheet.Format format : Spreadsheet.Format.values()) {
            ObjectNode rebuilt = Sheets.crossings(
                            StudySheet.CROSSINGS.of(study.get("crossings")).bytes(format),
                            LineSelection.of(null, null, null),
                            study.deepCopy().without("crossings"))
                    .study();
            rebuilt = Sheets.options(
                            StudySheet.OPTIONS.of(study.get("crossings")).bytes(format), rebuilt)
                    .study();
            assertThat(Examples.read(rebuilt)).isEqualTo(Examples.read(study));
        }
    }

    @Test
    void aFrenchSheetOfOptionsGivesEurosAndShares() {
        assertThat(Sheets.options(Sheets.OPTIONS.getBytes(UTF_8), null)
                        .crossings()
                        .get(0)
                        .get("options"))
                .hasToString(
                        "[{\"id\":\"pont\",\"type\":\"grade-separate\",\"cost\":7586000},{\"id\":\"fermer\",\"type\":\"close\",\"cost\":1003600,\"divertTo\":{\"PN21\":0.6,\"PN23\":0.4}}]");
    }

    @Test
    void aScaleThatStandsOutsideTheHeadingIsShownOrRefused() {
        assertThat(Sheets.options("Coûts en k€\nPN;Option;Coût\nPN1;a;400\n".getBytes(UTF_8), null)
                        .toConfirm())
                .anyMatch(fault -> fault.message().contains("Coûts en k€"));
        assertThatThrownBy(() -> Sheets.options("PN;Option;Coût\n;;k€\nPN1;a;400\n".getBytes(UTF_8), null))
                .hasMessageContaining("Cost (k€)");
    }

    @Test
    void aSheetOfCountsOrCostsChangesOnlyWhatItGives() throws IOException {
        ObjectNode study = example("study.json");
        ObjectNode changed = Sheets.crossings(
                        "PN;TMJA\npn 20;7 000\n".getBytes(UTF_8), LineSelection.of(null, null, null), study)
                .study();
        changed = Sheets.options("crossing,option,cost\nPN20,improve,700000 €\n".getBytes(UTF_8), changed)
                .study();
        ((ObjectNode) study.at("/crossings/0")).put("vehiclesPerDay", 7000);
        ((ObjectNode) study.at("/crossings/0/options/1")).put("cost", 700000);
        assertThat(Examples.read(changed)).isEqualTo(Examples.read(study));
        assertThatThrownBy(() -> Sheets.options("crossing,option,cost\nPN999,a,1\n".getBytes(UTF_8), study))
                .hasMessageContaining("is not a crossing of this study");
    }

    private static ObjectNode example(String name) throws IOException {
        return (ObjectNode) Json.MAPPER.readTree(Path.of("../examples", name).toFile());
    }
}
