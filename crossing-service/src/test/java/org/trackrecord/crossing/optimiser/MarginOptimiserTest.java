package org.trackrecord.crossing.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.FindingCode;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;

class MarginOptimiserTest {

    private static final SearchLimits AMPLE = new SearchLimits(() -> false, 1_000_000, 100_000);
    private static final double MARGIN = 0.25;

    @Test
    void thePlanCompliesAtBothTrafficsAndEveryClaimIsThatOfBruteForce() {
        int dearer = 0;
        int onlyWithMargin = 0;
        for (int seed = 0; seed < Integer.getInteger("lines", 500); seed++) {
            Study study = RandomLines.of(seed);
            Study busier = study.withCrossings(study.crossings().stream()
                    .map(crossing -> crossing.busier(1 + MARGIN))
                    .toList());
            List<Map<String, String>> withMargin = RandomLines.plans(study).stream()
                    .filter(plan -> TreatedLine.of(busier, plan).compliant())
                    .toList();
            List<Map<String, String>> both = withMargin.stream()
                    .filter(plan -> TreatedLine.of(study, plan).compliant())
                    .toList();
            Optimisation found = new MarginOptimiser(study, MARGIN, null, false, AMPLE).optimise(null);
            Optimisation.Best best = found.best();
            onlyWithMargin += withMargin.size() > both.size() ? 1 : 0;

            if (best.plan() == null) {
                assertThat(both.isEmpty() || best.feasible() == null)
                        .as("seed %d", seed)
                        .isTrue();
                continue;
            }
            long least = both.stream()
                    .mapToLong(plan -> TreatedLine.of(study, plan).cost())
                    .min()
                    .orElseThrow();
            assertThat(both).as("seed %d", seed).contains(best.plan());
            assertThat(best.lineRisk())
                    .isEqualTo(TreatedLine.of(study, best.plan()).risk());
            assertThat(least)
                    .as("seed %d", seed)
                    .isBetween(best.optimal() ? best.cost() : found.bounds().costBound(), best.cost());
            dearer += found.margin().extraCost() > 0 ? 1 : 0;
        }
        assertThat(dearer).as("lines where the margin has a price").isGreaterThan(10);
        assertThat(onlyWithMargin).as("lines that the urban step would fool").isPositive();
    }

    /**
     * With 5% more traffic A's risk drops and B's rises. Slowing B gives 0.003094 at the forecast and 0.002959 with the
     * margin, but 0.003117 if each counts at its higher risk.
     */
    @Test
    void aLineIsCalledInfeasibleOnlyIfNoPlanCompliesAtBothTraffics() {
        Study possible = acrossTheUrbanStep(0.00031);
        assertThat(TreatedLine.of(possible, Map.of("B", "slow")).compliant()).isTrue();

        Optimisation undecided = new MarginOptimiser(possible, 0.05, null, false, AMPLE).optimise(null);
        Optimisation none = new MarginOptimiser(acrossTheUrbanStep(0.000305), 0.05, null, false, AMPLE).optimise(null);

        assertThat(undecided.best().feasible()).isNull();
        assertThat(Examples.codes(undecided.obstacles())).containsExactly(FindingCode.SEARCH_STOPPED);
        assertThat(none.best().feasible()).isFalse();
    }

    private static Study acrossTheUrbanStep(double limitPerKm) {
        String options = """
                'options': [{'id': 'keep', 'type': 'keep', 'cost': 0},
                            {'id': 'slow', 'type': 'keep', 'cost': 1, 'trainSpeedKmh': 90}]""";
        return Examples.study(
                "'lengthKm': 10, 'lineLimitPerKm': " + limitPerKm,
                Examples.crossing("A", "urban", 1000, ""),
                Examples.crossing("B", "rural", 1000, options));
    }

    @Test
    void aMarginBuysAHigherChanceOfComplying() {
        Optimisation.Margin bought = new MarginOptimiser(
                        Examples.read(Examples.file("line-100.json")), 0.2, null, false, AMPLE)
                .optimise(new Outlook.Trials(0.3, 1, 2000))
                .margin();

        assertThat(bought.extraCost()).isPositive();
        assertThat(bought.probabilityCompliant()).isGreaterThan(bought.probabilityCompliantWithout());
    }
}
