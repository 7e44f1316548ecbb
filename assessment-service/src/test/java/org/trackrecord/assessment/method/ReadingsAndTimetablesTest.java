package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;

class ReadingsAndTimetablesTest {
    /** The base years have 10 accidents each, the window's first three 40, the year before 20 and the latest 30. */
    @ParameterizedTest
    @CsvSource({"WINDOW, 35, true", "PREVIOUS_YEAR, 20, false", "BASE_YEARS, 10, false"})
    void theSetsBaselineGivesTheExpectedCount(PoissonBaseline baseline, double expected, boolean passed) {
        Result result = failing(Scenario.targetOfTen().baseline(baseline))
                .employees(2004, 1, 1, 1, 1, 1, 1)
                .constant(Figure.SIGNIFICANT_ACCIDENTS, 2004, 2009, 10)
                .assess(2018)
                .result();

        assertThat(result.step4().expected()).isEqualTo(expected);
        assertThat(result.step4().passed()).isEqualTo(passed);
        assertThat(result.firmness().tested()).isEqualTo(12);
    }

    @Test
    void readingsThatLackFiguresAreLeftOut() {
        assertThat(failing(Scenario.targetOfTen())
                        .assess(2018)
                        .result()
                        .firmness()
                        .tested())
                .isEqualTo(8);
    }

    @Test
    void aBaselineThatLacksFiguresIsAskedForAndMeanwhileClearsNobody() {
        Assessment assessment = failing(Scenario.targetOfTen().baseline(PoissonBaseline.BASE_YEARS))
                .assess(2018);

        assertThat(assessment.result().classification()).isEqualTo(Classification.NOT_ASSESSABLE);
        assertThat(assessment.requests().figures())
                .map(DataRequests.Figures::year)
                .contains(2004, 2009);
        assertThat(assessment.result().firmness()).isNull();
    }

    /** The NRV is 10 and the CST 4, in FWSI a year. */
    @ParameterizedTest
    @CsvSource({"2014, 4, cst", "2015, 10, interim", "2016, 7, interim", "2017, 7, interim", "2018, 4, interim"})
    void aTimetableGivesTheTargetKeptBetweenTheCstAndTheNrv(int year, double target, String kind) {
        Result.MeasureResult measure = employees(Scenario.targetOfTen()
                        .cst(Measure.EMPLOYEES, 4 / Scenario.KM)
                        .timetable(
                                "FR",
                                Measure.EMPLOYEES,
                                Map.of(2015, 12 / Scenario.KM, 2016, 7 / Scenario.KM, 2018, 1 / Scenario.KM)))
                .assess(year)
                .result()
                .measures()
                .get(0);

        assertThat(measure.target()).isEqualTo(target / Scenario.KM);
        assertThat(measure.targetKind()).hasToString(kind);
    }

    @Test
    void onlyAStateAboveTheCstIsListedAndHasItsTimetableApplied() {
        Scenario below = employees(Scenario.targetOfTen()
                .nrv("RO", Measure.EMPLOYEES, 30 / Scenario.KM)
                .cst(Measure.EMPLOYEES, 20 / Scenario.KM)
                .timetable("FR", Measure.EMPLOYEES, Map.of(2012, 15 / Scenario.KM)));

        assertThat(below.assess(2018).result().measures().get(0).target()).isEqualTo(10 / Scenario.KM);
        assertThat(below.targets("2011").aboveCst())
                .map(ReferenceValues.AboveCst::state)
                .containsExactly("RO");
    }

    /** The computed NRV is 5. */
    @ParameterizedTest
    @CsvSource({"10, , adopted", "10, 4, adopted", ", , computed", ", 4, computed", ", 8, computed"})
    void aTargetIsAdoptedOnlyIfTheStatesReportsCannotMoveIt(Double nrv, Double cst, String basis) {
        SetBuilder set = new SetBuilder("2011");
        Optional.ofNullable(nrv).ifPresent(value -> set.nrv("FR", Measure.EMPLOYEES, value / Scenario.KM));
        Optional.ofNullable(cst).ifPresent(value -> set.cst(Measure.EMPLOYEES, value / Scenario.KM));

        assertThat(employees(set).assess(2018).result().measures().get(0).targetBasis())
                .hasToString(basis);
    }

    @Test
    void aResultAlsoRestsOnTheComputedValuesByWhichStepThreeJudgedEarlierYears() {
        Assessment first = new Scenario()
                .set(Scenario.targetOfTen())
                .employees(2004, 20, 20, 20, 20, 20, 20, 20)
                .assess(2012);

        assertThat(first.result().measures().get(0).targetBasis()).isEqualTo(Target.Basis.ADOPTED);
        assertThat(first.restingOnComputedValues()).hasSize(2);
    }

    private static Scenario employees(SetBuilder set) {
        return new Scenario().set(set).employees(2004, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5);
    }

    private static Scenario failing(SetBuilder set) {
        return new Scenario()
                .set(set)
                .employees(2012, 20, 20, 20, 20, 20)
                .figure(Figure.SIGNIFICANT_ACCIDENTS, 2012, 40, 40, 40, 20, 30);
    }
}
