package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Study;

class ValidationPrerequisitesTest {

    private static List<FindingCode> obstacles(String fields, String option) {
        String crossing = Examples.crossing(
                "A", "rural", 100, "'options': [{'id': 'o', 'type': 'keep', 'cost': 0%s}]".formatted(option));
        Study study = Examples.study("'plan': {'A': 'o'}" + fields, crossing);
        return Examples.codes(ValidationPrerequisites.of(TreatedLine.of(study)).beforeValidation());
    }

    @ParameterizedTest
    @CsvSource({"1, true", "0.000331, true", "0.00033, false", "0.0001, false"})
    void onlyALimitAboveTheGuidesStandsInTheWay(String perKm, boolean raised) {
        assertThat(obstacles(", 'lineLimitPerKm': " + perKm, "").contains(FindingCode.LIMIT_RAISED))
                .isEqualTo(raised);
    }

    @ParameterizedTest
    @CsvSource({"field, FAMILY_CHANGE_UNJUSTIFIED", "pedestrian, VEHICLES_UNACCOUNTED"})
    void aChangeOfFamilyNeedsAJustification(String family, FindingCode code) {
        String change = ", 'family': '%s'".formatted(family);

        assertThat(obstacles("", change)).contains(code);
        assertThat(obstacles("", change + ", 'justification': ' '")).contains(code);
        assertThat(obstacles("", change + ", 'justification': 'The road is cut.'"))
                .doesNotContain(code);
        assertThat(obstacles("", ", 'family': 'rural'")).doesNotContain(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rural   | 100 |                | 'divertTo': {}                         | true
            urban   | 100 |                | 'divertTo': {'B': 0.6, 'C': 0.3}       | true
            field   | 100 |                | 'justification': ' '                   | true
            field   | 100 |                | 'justification': 'By the old bridge.'  | false
            rural   | 100 |                | 'divertTo': {'B': 0.7, 'C': 0.2, 'D': 0.1} | false
            rural   | 0   |                | 'divertTo': {}                         | false
            rural   | 100 | 'unused': true, | 'divertTo': {}                        | false
            private | 100 |                | 'divertTo': {}                         | false
            """)
    void theVehiclesOfAClosedRoadMustGoSomewhere(
            String family, int vehicles, String site, String closing, boolean blocked) {
        String fields = "%s 'options': [{'id': 'o', 'type': 'close', 'cost': 1, %s}]"
                .formatted(site == null ? "" : site, closing);
        Study study = Examples.study(
                Examples.DECLARED + ", 'plan': {'A': 'o'}",
                Examples.crossing("A", family, vehicles, fields),
                Examples.crossing("B", "rural", 1, ""),
                Examples.crossing("C", "rural", 1, ""),
                Examples.crossing("D", "rural", 1, ""));

        assertThat(Examples.codes(
                        ValidationPrerequisites.of(TreatedLine.of(study)).beforeValidation()))
                .hasToString(blocked ? "[closure-unaccounted]" : "[]");
    }
}
