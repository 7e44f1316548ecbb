package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

class UsualTreatmentsTest {

    private static final String PRICES =
            "'close': 50, 'bridge': 900, 'mendProfile': 7, 'clearView': 3, 'slowTrains': 20, 'slowedSpeedKmh': 60";

    /** What the first of the crossings is offered. */
    private static Map<String, Option> offered(String prices, String... crossings) {
        Study study = Examples.study("'prices': {%s}".formatted(prices), crossings);
        return new UsualTreatments(study, study.prices())
                .offeredTo(study.crossings().get(0)).stream()
                        .collect(Collectors.toMap(
                                option -> option.id().substring(UsualTreatments.PREFIX.length()), option -> option));
    }

    @Test
    void aTreatmentNeedsAPriceAndSomethingToMend() {
        String humped = Examples.crossing("A", "field", 50, "'scores': {'profile': 2}");

        assertThat(offered("'bridge': 900", humped)).containsOnlyKeys("keep", "bridge");
        assertThat(offered(PRICES, humped))
                .containsKeys("profile", "trains")
                .doesNotContainKeys("view", "approach", "close");
        assertThat(offered(PRICES + ", 'keep': 100", humped).get("profile").cost())
                .isEqualTo(107);
        assertThat(offered(PRICES, Examples.crossing("A", "field", 50, "'trainSpeedKmh': 60")))
                .doesNotContainKey("trains");
    }

    @Test
    void aClosureDivertsToTheNearestCrossingThatTakesItsVehicles() {
        Option closure = offered(
                        PRICES,
                        Examples.crossing("A", "rural", 300, "'km': 10"),
                        Examples.crossing("path", "pedestrian", 0, "'km': 10.1"),
                        Examples.crossing("gate", "private", 2, "'km': 10.2"),
                        Examples.crossing("track", "field", 20, "'km': 10.3"),
                        Examples.crossing("disused", "rural", 0, "'km': 10.4, 'unused': true"),
                        Examples.crossing("far", "urban", 900, "'km': 12"),
                        Examples.crossing("near", "rural", 100, "'km': 9"))
                .get("close");

        assertThat(closure.divertTo()).isEqualTo(Map.of("near", 1.0));
        assertThat(closure.cost()).isEqualTo(50);
    }

    @Test
    void aPrivateCrossingMayCloseUnlessItIsTheOnlyAccess() {
        assertThat(offered(PRICES, Examples.crossing("A", "private", 2, ""))).containsKey("close");
        assertThat(offered(PRICES, Examples.crossing("A", "private", 2, "'cutsLandOff': true")))
                .doesNotContainKey("close");
    }
}
