package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Study;

class WeighedOptionTest {

    private static List<WeighedOption> weighed(String line, String chosen, String fields) {
        Study study = Examples.study(
                line + "'plan': {'A': '" + chosen + "'}",
                Examples.crossing("A", "rural", 3000, fields + """
   'scores': {'approachSpeed': 2, 'profile': 2, 'visibility': 1}, 'options': [{'id': 'keep', 'type': 'keep', 'cost': 1},
   {'id': 'shut', 'type': 'close', 'cost': 2, 'divertTo': {'B': 1}},
   {'id': 'mend', 'type': 'keep', 'cost': 3, 'scores': {'approachSpeed': 0, 'profile': 0}},
   {'id': 'bridge', 'type': 'grade-separate', 'cost': 4}]"""),
                Examples.crossing("B", "private", 0, ""));
        return WeighedOption.of(study, study.crossings().get(0));
    }

    @Test
    void eachOptionNamesTheFirstThingInItsWay() {
        assertThat(weighed("", "mend", ""))
                .map(one -> one.outcome().name())
                .containsExactly("UNACCEPTABLE", "FAILS_ELSEWHERE", "COMPLIES", "COMPLIES");
        assertThat(weighed("'lengthKm': 0.1,", "mend", "'mustStayOpen': true,"))
                .map(one -> one.outcome().name())
                .containsExactly("UNACCEPTABLE", "MUST_STAY_OPEN", "OVER_LIMIT", "COMPLIES");
    }

    @Test
    void closingACrossingThatTakesADiversionGivesNoRiskOfTheLine() {
        Study study = Examples.study(
                "'plan': {'A': 'shut'}",
                Examples.crossing(
                        "A",
                        "rural",
                        9,
                        "'options': [{'id': 'shut', 'type': 'close', 'cost': 1, 'divertTo': {'B': 1}}]"),
                Examples.crossing("B", "rural", 9, "'options': [{'id': 'shut', 'type': 'close', 'cost': 1}]"));
        WeighedOption closure =
                WeighedOption.of(study, study.crossings().get(1)).get(0);
        assertThat(closure.outcome()).isEqualTo(WeighedOption.Outcome.ONTO_CLOSED);
        assertThat(closure.lineRisk()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "100, keep, true, NOT_COMPLIANT",
        "100, mend, false, CHEAPEST",
        "100, bridge, false, AUTHORS_CHOICE",
        "100, bridge, true, PINNED",
        "0.1, bridge, false, ONLY_ONE"
    })
    void theGroundOfAChoiceFollowsFromTheOthers(double km, String chosen, boolean pinned, WeighedOption.Ground ground) {
        assertThat(WeighedOption.ground(weighed("'lengthKm': " + km + ",", chosen, ""), pinned))
                .isEqualTo(ground);
    }
}
