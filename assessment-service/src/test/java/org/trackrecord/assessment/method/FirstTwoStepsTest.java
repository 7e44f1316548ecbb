package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackrecord.assessment.method.Scenario.closely;
import static org.trackrecord.reports.Figure.EMPLOYEES_KILLED;
import static org.trackrecord.reports.Figure.EMPLOYEES_SERIOUSLY_INJURED;
import static org.trackrecord.reports.Figure.PASSENGERS_KILLED;
import static org.trackrecord.reports.Figure.TRAIN_KM;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;

/** The target is 10 FWSI a year, and the assessment of 2020 observes 2014 to 2018. */
class FirstTwoStepsTest {
    private static final AccidentDeclaration BASE_YEARS_DECLARED =
            new AccidentDeclaration("FR", 2004, 2009, null, null);

    private final Scenario scenario = new Scenario().set(Scenario.targetOfTen());

    @Test
    void aGoodLatestYearPassesStepOneWhateverTheMwa() {
        Assessment assessment = scenario.employees(2014, 14, 14, 14, 14, 10).assess(2020);
        assertThat(assessment.result().decidedAtStep()).isEqualTo(1);
        assertThat(assessment.result().measures().get(0).mwa()).isCloseTo(13.764705882352942e-8, closely());
        assertThat(assessment.explanation().measures().get(0).comparisons())
                .extracting(TargetComparison::subject, TargetComparison::passed, TargetComparison::paragraph)
                .containsExactly(
                        tuple(TargetComparison.Subject.OBSERVED, true, "3.2.2"),
                        tuple(TargetComparison.Subject.MWA, false, "3.2.2"));
    }

    @Test
    void aGoodMwaPassesStepOneWhateverTheLatestYear() {
        // The weights are 1/3.4 four times and 1/13.6 once: (16 × 5 + 22) / 17 = 6.
        Result result = scenario.employees(2014, 5, 5, 5, 5, 22).assess(2020).result();
        assertThat(result.measures().get(0).mwa()).isCloseTo(6e-8, closely());
        assertThat(result.decidedAtStep()).isEqualTo(1);
    }

    @Test
    void aWindowOfZerosAveragesToZeroAndHasNoWeights() {
        Assessment assessment = scenario.employees(2014, 0, 0, 0, 0, 0).assess(2020);
        assertThat(assessment.result().measures().get(0).mwa()).isZero();
        assertThat(assessment.explanation().measures().get(0).window().years())
                .extracting(Observation::weight)
                .containsOnlyNulls();
        assertThat(Scenario.readings(assessment)).contains(Reading.ZERO_AVERAGE);
    }

    @Test
    void roundingNeverDecidesATieButOneMoreInjuryDoes() {
        int decidedByTheTieRule = 0;
        for (int n = 1; n <= 100; n++) {
            Scenario tie = new Scenario()
                    .employees(2004, n, n, n, n, n, n)
                    .employees(2014, n, n, n, n, n)
                    .constant(TRAIN_KM, 2004, 2018, 123_456_789)
                    .constant(Figure.SIGNIFICANT_ACCIDENTS, 2014, 2018, 5);
            assertThat(tie.assess(2020).result().decidedAtStep())
                    .as("at the target %d", n)
                    .isEqualTo(1);
            tie.constant(EMPLOYEES_SERIOUSLY_INJURED, 2014, 2018, 2 * n);
            assertThat(tie.assess(2020).result().decidedAtStep())
                    .as("at 1.2 × %d", n)
                    .isEqualTo(2);
            decidedByTheTieRule += Scenario.readings(tie.assess(2020)).contains(Reading.TIES) ? 1 : 0;
            tie.figure(EMPLOYEES_SERIOUSLY_INJURED, 2016, 2 * n + 1);
            assertThat(tie.assess(2020).result().decidedAtStep())
                    .as("above 1.2 × %d", n)
                    .isEqualTo(4);
        }
        assertThat(decidedByTheTieRule).isPositive();
    }

    @Test
    void anAccidentWorseThanAnyInTheBaseYearsIsExcluded() {
        Assessment assessment = badYear()
                .accident("old", "2006-05-01", EMPLOYEES_KILLED, 5)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33)
                .file(BASE_YEARS_DECLARED)
                .accident("between", "2012-01-01", EMPLOYEES_KILLED, 90)
                .accident("later", "2019-01-01", EMPLOYEES_KILLED, 90)
                .assess(2020);

        // (16 × 11 + 45) / 17 = 13 before, and (16 × 11 + 12) / 17 after.
        assertThat(assessment.result().measures().get(0).mwa()).isCloseTo(13e-8, closely());
        assertThat(assessment.result().measures().get(0).mwaExcluding()).isCloseTo(188e-8 / 17, closely());
        assertThat(assessment.result().decidedAtStep()).isEqualTo(2);
        MeasureWorking working = assessment.explanation().measures().get(0);
        assertThat(working.exclusion().worstRecent())
                .isEqualTo(new AccidentExclusion.Worst("new", 1, LocalDate.of(2018, 7, 24), 33, 0, 33));
        assertThat(working.exclusion().worstInBaseYears().id()).isEqualTo("old");
        assertThat(working.windowExcluding().years())
                .extracting(Observation::fwsi)
                .containsExactly(11.0, 11.0, 11.0, 11.0, 12.0);
        assertThat(working.comparisons())
                .extracting(TargetComparison::passed)
                .containsExactly(false, false, false, true);
    }

    @Test
    void anEquallyBadAccidentIsNotExcludedAndNothingMoreIsAsked() {
        badYear()
                .accident("old", "2006-05-01", EMPLOYEES_SERIOUSLY_INJURED, 330)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33);
        assertThat(exclusion(2020).outcome()).isEqualTo(AccidentExclusion.Outcome.NOT_WORSE);
        assertThat(scenario.assess(2020).result().measures().get(0).mwaExcluding())
                .isNull();
        assertThat(scenario.assess(2020).result().provisional())
                .doesNotContain(ProvisionalReason.ACCIDENT_DETAILS_MISSING);
    }

    @Test
    void theLaterOfTwoEqualAccidentsIsTaken() {
        scenario.employees(2014, 14, 14, 14, 14, 14)
                .constant(Figure.SIGNIFICANT_ACCIDENTS, 2014, 2018, 5)
                .file(BASE_YEARS_DECLARED)
                .accident("old", "2006-05-01", EMPLOYEES_KILLED, 5)
                .accident("z", "2015-01-01", EMPLOYEES_KILLED, 14)
                .accident("a", "2016-01-01", EMPLOYEES_KILLED, 14);

        assertThat(scenario.assess(2020)
                        .explanation()
                        .measures()
                        .get(0)
                        .windowExcluding()
                        .years())
                .extracting(Observation::fwsi)
                .containsExactly(14.0, 14.0, 0.0, 14.0, 14.0);
        assertThat(scenario.assess(2020).result().measures().get(0).mwaExcluding())
                .isCloseTo(13.176470588235293e-8, closely());
        assertThat(scenario.assess(2020).result().decidedAtStep()).isEqualTo(4);
    }

    @Test
    void theStateIsAskedForEachPeriodThatLacksAnAccidentInTheCategory() {
        DataRequests.AccidentDetails base = new DataRequests.AccidentDetails(
                DataRequests.Period.BASE_YEARS, List.of(2004, 2005, 2006, 2007, 2008, 2009));
        badYear().accident("passengers", "2018-01-01", PASSENGERS_KILLED, 70);
        assertThat(scenario.assess(2020).requests().accidentDetails())
                .containsExactly(
                        new DataRequests.AccidentDetails(
                                DataRequests.Period.RECENT_YEARS, List.of(2014, 2015, 2016, 2017, 2018)),
                        base);

        scenario.accident("new", "2018-07-24", EMPLOYEES_KILLED, 33);
        assertThat(scenario.assess(2020).requests().accidentDetails()).containsExactly(base);
        assertThat(scenario.assess(2020).result().provisional()).contains(ProvisionalReason.ACCIDENT_DETAILS_MISSING);
    }

    @Test
    void baseYearsCountAsAnAccidentOfZeroOnlyWhenAllAreReportedAsZero() {
        badYear().accident("new", "2018-07-24", EMPLOYEES_KILLED, 33).employees(2004, 0, 0, 0, 0, 0);
        assertThat(exclusion(2020).outcome()).isEqualTo(AccidentExclusion.Outcome.DETAILS_MISSING);
        scenario.employees(2009, 0);
        assertThat(exclusion(2020).outcome()).isEqualTo(AccidentExclusion.Outcome.EXCLUDED);
    }

    @Test
    void anAccidentInABaseYearOfTheWindowIsNeverTheOneExcluded() {
        scenario.employees(2006, 14, 14, 14, 50, 14)
                .accident("base", "2009-01-01", EMPLOYEES_KILLED, 36)
                .accident("new", "2010-01-01", EMPLOYEES_KILLED, 2);
        assertThat(exclusion(2012).recentYears()).containsExactly(2010);
        assertThat(exclusion(2012).worstRecent().id()).isEqualTo("new");
        assertThat(exclusion(2012).outcome()).isEqualTo(AccidentExclusion.Outcome.NOT_WORSE);
    }

    @Test
    void aWindowInsideTheBaseYearsAsksForNoAccident() {
        badYear().set(Scenario.targetOfTen().base(2013, 2018));
        assertThat(exclusion(2020).outcome()).isEqualTo(AccidentExclusion.Outcome.NO_RECENT_YEARS);
        assertThat(scenario.assess(2020).result().provisional())
                .doesNotContain(ProvisionalReason.ACCIDENT_DETAILS_MISSING);
    }

    private Scenario badYear() {
        return scenario.employees(2014, 11, 11, 11, 11, 45).constant(Figure.SIGNIFICANT_ACCIDENTS, 2014, 2018, 5);
    }

    private AccidentExclusion exclusion(int year) {
        return scenario.assess(year).explanation().measures().get(0).exclusion();
    }
}
