package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Outlook;

class AppraisalTest {

    private static final String OPTIONS = """
            'options': [{'id': 'bridge', 'type': 'grade-separate', 'cost': 1000, 'yearlyCost': 110},
                        {'id': 'shut', 'type': 'close', 'cost': 0, 'yearlyCost': -110}]""";

    private static Appraisal of(String plan, double discountRate) {
        return Appraisal.of(
                Examples.study("'plan': {%s}".formatted(plan), Examples.crossing("A", "rural", 100, OPTIONS)),
                new Outlook.Economics(3_000_000, discountRate, 2));
    }

    /** At 10%, a euro at the end of each of two years is worth 1 / 1.1 + 1 / 1.21 = 1.735537. */
    @Test
    void benefitsAndYearlyCostsAreDiscountedFromTheEndOfTheFirstYear() {
        double risk = TreatedLine.of(Examples.study("", Examples.crossing("A", "rural", 100, "")))
                .risk();
        Appraisal bridge = of("'A': 'bridge'", 0.1);

        assertThat(bridge.riskAvoided()).isEqualTo(risk).isPositive();
        assertThat(bridge.annuityFactor()).isCloseTo(1.735537, within(1e-6));
        assertThat(bridge.netPresentValue()).isCloseTo(risk * 5_206_611.57 - 1190.909, within(0.01));
        assertThat(bridge.benefitCostRatio()).isCloseTo(risk * 5_206_611.57 / 1190.909, within(1e-4));
        assertThat(of("'A': 'bridge'", 0).annuityFactor()).isEqualTo(2);
    }

    @Test
    void aPlanThatCostsNothingOrSavesMoneyHasNoRatio() {
        assertThat(of("", 0.1).benefitCostRatio()).isNull();
        assertThat(of("", 0.1).netPresentValue()).isZero();
        assertThat(of("'A': 'shut'", 0.1).benefitCostRatio()).isNull();
    }
}
