package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trackrecord.reports.Figure;

class EuropeanTrendTest {
    @Test
    void aStateThatJoinsOrLacksAYearDoesNotMoveIt() {
        Scenario europe = new Scenario()
                .employees(2012, 1, 1, 1, 1, 1)
                .state("DE")
                .employees(2012, 3, 3, 3, 3, 3)
                .state("PL")
                .employees(2014, 50, 50, 50)
                .state("IT")
                .employees(2012, 90, 90, 90, 90, 90)
                .without(2015, Figure.TRAIN_KM)
                .state("NO")
                .employees(2012, 70, 70, 70, 70, 70);
        Assessor assessor = Assessor.of(europe.ledger());

        EuropeanTrend trend = EuropeanTrend.of(
                        assessor, assessor.bindingSet(2018).orElseThrow(), 2018, Category.EMPLOYEES)
                .orElseThrow();

        assertThat(trend.states()).containsExactly("DE", "FR");
        assertThat(trend.rates().years())
                .map(Observation::rate)
                .containsOnly(2 / Scenario.KM)
                .hasSize(5);
    }
}
