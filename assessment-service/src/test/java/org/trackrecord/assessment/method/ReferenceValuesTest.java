package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackrecord.assessment.method.Scenario.closely;
import static org.trackrecord.reports.Figure.EMPLOYEES_KILLED;
import static org.trackrecord.reports.Figure.LEVEL_CROSSINGS;
import static org.trackrecord.reports.Figure.TRACK_KM;
import static org.trackrecord.reports.Figure.TRAIN_KM;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.Victims;

class ReferenceValuesTest {
    private final Scenario scenario = new Scenario();

    @Test
    void theFirstSetAveragesFourYearsByTheirDistanceFromTheMean() {
        Nrv nrv = scenario.employees(2004, 2, 4, 6, 12, 500).nrv("2009", Measure.EMPLOYEES);

        // AV is 6; the distances are 4, 2, 0 (raised to 0.06) and 6.
        assertThat(nrv.baseYears().mean()).isCloseTo(6e-8, closely());
        assertThat(nrv.baseYears().years())
                .zipSatisfy(
                        List.of(4e-8, 2e-8, 0.06e-8, 6e-8),
                        (year, distance) -> assertThat(year.weight()).isCloseTo(1 / distance, closely()));
        assertThat(nrv.value()).isCloseTo(5.943127962085308e-8, closely());
        assertThat(nrv.status()).isEqualTo(Nrv.Status.COMPUTED);
    }

    @Test
    void theSecondSetAveragesSixYearsAndShowsThatBesideTheAdoptedValue() {
        Nrv nrv = scenario.set(Scenario.targetOfTen())
                .employees(2004, 1, 2, 3, 4, 5, 9)
                .nrv("2011", Measure.EMPLOYEES);
        assertThat(nrv.computed()).isCloseTo(3.9643281807372177e-8, closely());
        assertThat(nrv.value()).isEqualTo(nrv.adopted()).isEqualTo(1e-7);
        assertThat(nrv.status()).isEqualTo(Nrv.Status.ADOPTED);
    }

    @Test
    void twoZeroYearsStillGiveAnNrv() {
        assertThat(scenario.employees(2004, 0, 0, 3, 3, 6, 6)
                        .nrv("2011", Measure.EMPLOYEES)
                        .value())
                .isCloseTo(3e-8, closely());
    }

    @Test
    void threeZeroYearsGiveNoNrvUntilTheAgencyAdoptsOne() {
        scenario.employees(2004, 0, 0, 3, 0, 6, 6).employees(2014, 1, 1, 1, 1, 1);
        assertThat(scenario.nrv("2011", Measure.EMPLOYEES).status()).isEqualTo(Nrv.Status.AWAITING_DISCRETIONARY);
        assertThat(scenario.assess(2020).result().classification()).isEqualTo(Classification.NOT_ASSESSABLE);
        assertThat(scenario.assess(2020).result().missing())
                .containsExactly(new MissingData(
                        Measure.EMPLOYEES, MissingData.Kind.DISCRETIONARY_NRV, null, List.of(2004, 2005, 2007)));
        assertThat(scenario.assess(2020).requests().figures()).isEmpty();

        assertThat(scenario.set(Scenario.targetOfTen()).assess(2020).result().classification())
                .isEqualTo(Classification.ACCEPTABLE);
    }

    @Test
    void theCstIsTheHighestNrvWhenThatIsLower() {
        Cst cst = franceAndGermany(8, 2, 1e8).cst(Measure.EMPLOYEES);
        assertThat(cst.highestNrv().state()).isEqualTo("FR");
        assertThat(cst.tenTimesAverage()).isCloseTo(50e-8, closely());
        assertThat(cst.value()).isCloseTo(8e-8, closely());
        assertThat(scenario.employees(2014, 1, 1, 1, 1, 1)
                        .assess(2020)
                        .result()
                        .measures()
                        .get(0)
                        .targetKind())
                .isEqualTo(Target.Kind.NRV);
    }

    @Test
    void aCstOfTenTimesTheEuropeanAverageReplacesAHigherNrv() {
        // (50 + 50) FWSI over (1 + 99) × 10⁸ km is 1 × 10⁻⁸, so the CST is 10 × 10⁻⁸ against France's NRV of 50.
        Assessment assessment = franceAndGermany(50, 50, 99e8)
                .employees(2014, 20, 20, 20, 20, 20)
                .constant(Figure.SIGNIFICANT_ACCIDENTS, 2014, 2018, 5)
                .assess(2020);

        Explanation.Derivation derivation = assessment.explanation().targets().get(0);
        assertThat(derivation.nrv().value()).isCloseTo(50e-8, closely());
        assertThat(derivation.cst().europeanAverage().years())
                .extracting(Observation::fwsi, Observation::scalingBase)
                .containsOnly(tuple(100.0, 100e8));
        assertThat(assessment.result().measures().get(0).target()).isCloseTo(10e-8, closely());
        assertThat(assessment.result().measures().get(0).targetKind()).isEqualTo(Target.Kind.CST);
        assertThat(assessment.result().decidedAtStep()).isEqualTo(4);
        assertThat(Scenario.readings(assessment)).contains(Reading.STEPS_AGAINST_CST);
    }

    @Test
    void oneStatesCorrectionChangesAnotherStatesResultThroughTheCst() {
        Assessor before = Assessor.of(franceAndGermany(50, 50, 99e8)
                .employees(2014, 20, 20, 20, 20, 20)
                .constant(Figure.SIGNIFICANT_ACCIDENTS, 2014, 2018, 5)
                .ledger());
        ResultKey french = new ResultKey("2011", 2020, "FR", Category.EMPLOYEES);
        assertThat(before.assess(french).orElseThrow().result().decidedAtStep()).isEqualTo(4);

        Assessor after = before.next(
                scenario.state("DE").constant(EMPLOYEES_KILLED, 2004, 2009, 250).ledger());
        assertThat(after.possiblyChangedSince(before)).contains(french);
        assertThat(after.assess(french).orElseThrow().result().measures().get(0).target())
                .isCloseTo(30e-8, closely());
        assertThat(after.assess(french).orElseThrow().result().decidedAtStep()).isEqualTo(1);
    }

    @Test
    void aPartialCstCapsNothingButAnAdoptedOneDoes() {
        SetBuilder set = new SetBuilder("2011").members("FR", "DE", "IT");
        franceAndGermany(50, 50, 99e8).set(set).employees(2014, 20, 20, 20, 20, 20);
        Cst cst = scenario.cst(Measure.EMPLOYEES);
        assertThat(cst.computed()).isCloseTo(10e-8, closely());
        assertThat(cst.value()).isNull();
        assertThat(cst.membersLackingFigures()).containsExactly("IT");
        assertThat(scenario.assess(2020).result().measures().get(0).target()).isCloseTo(50e-8, closely());
        assertThat(Scenario.readings(scenario.assess(2020))).containsExactly(Reading.PARTIAL_CST);

        assertThat(scenario.set(set.cst(Measure.EMPLOYEES, 25e-8))
                        .assess(2020)
                        .result()
                        .measures()
                        .get(0)
                        .target())
                .isEqualTo(25e-8);
    }

    @Test
    void ofTwoEqualHighestNrvsTheFirstStateIsNamed() {
        assertThat(franceAndGermany(50, 50, Scenario.KM)
                        .cst(Measure.EMPLOYEES)
                        .highestNrv()
                        .state())
                .isEqualTo("DE");
    }

    @Test
    void anNrvCitesTheParagraphThatGaveOrWithheldIt() {
        assertThat(scenario.employees(2004, 1, 1, 1, 1, 0, 0)
                        .nrv("2011", Measure.EMPLOYEES)
                        .paragraph())
                .isEqualTo("2.1.1 c, 2.3.1");
        assertThat(scenario.employees(2004, 0).nrv("2011", Measure.EMPLOYEES).paragraph())
                .isEqualTo("2.1.1 d");
    }

    @Test
    void aMemberAwaitingItsNrvCountsInTheAverageOnly() {
        Cst cst = franceAndGermany(50, 0, 99e8).cst(Measure.EMPLOYEES);
        assertThat(cst.partial()).isFalse();
        assertThat(cst.membersAwaitingNrv()).containsExactly("DE");
        assertThat(cst.value()).isCloseTo(5e-8, closely());
        assertThat(Scenario.readings(scenario.employees(2014, 1, 1, 1, 1, 1).assess(2020)))
                .contains(Reading.MEMBERS_AWAITING_NRV);
    }

    @Test
    void aStateOutsideTheSetDoesNotCountTowardItsCst() {
        franceAndGermany(8, 2, 1e8).state("NO").employees(2004, 90, 90, 90, 90, 90, 90);
        assertThat(scenario.cst(Measure.EMPLOYEES).value()).isCloseTo(8e-8, closely());
    }

    @Test
    void theEuropeanScalingBaseOfMeasure32IsFormedFromTheSummedFigures() {
        scenario.set(new SetBuilder("2011").members("FR", "DE").base(2009, 2009));
        scenario.deaths(Victims.LEVEL_CROSSING_USERS, 2009, 4)
                .figure(LEVEL_CROSSINGS, 2009, 100)
                .figure(TRACK_KM, 2009, 100);
        scenario.state("DE")
                .deaths(Victims.LEVEL_CROSSING_USERS, 2009, 6)
                .figure(LEVEL_CROSSINGS, 2009, 100)
                .figure(TRACK_KM, 2009, 300);

        // 2 × 10⁸ train-km × 200 crossings / 400 track-km.
        RateSeries europe = scenario.cst(Measure.CROSSING_USERS_PER_TRAVERSAL).europeanAverage();
        assertThat(europe.years().get(0).scalingBase()).isEqualTo(1e8);
        assertThat(europe.weightedAverage()).isCloseTo(10e-8, closely());
    }

    private Scenario franceAndGermany(double french, double german, double germanKm) {
        return scenario.set(new SetBuilder("2011").members("FR", "DE"))
                .state("DE")
                .employees(2004, german, german, german, german, german, german)
                .constant(TRAIN_KM, 2004, 2009, germanKm)
                .state("FR")
                .employees(2004, french, french, french, french, french, french);
    }
}
