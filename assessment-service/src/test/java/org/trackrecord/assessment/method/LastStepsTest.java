package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackrecord.assessment.method.Scenario.closely;
import static org.trackrecord.reports.Figure.EMPLOYEES_KILLED;
import static org.trackrecord.reports.Figure.LEVEL_CROSSINGS;
import static org.trackrecord.reports.Figure.LEVEL_CROSSING_ACCIDENTS;
import static org.trackrecord.reports.Figure.PASSENGER_TRAIN_KM;
import static org.trackrecord.reports.Figure.ROLLING_STOCK_IN_MOTION_ACCIDENTS;
import static org.trackrecord.reports.Figure.SIGNIFICANT_ACCIDENTS;
import static org.trackrecord.reports.Figure.TRACK_KM;
import static org.trackrecord.reports.Figure.TRAIN_KM;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Victims;

/** The target is 10 FWSI a year. The assessment of 2020 observes 2014 to 2018, and fails step 2 at 14 a year. */
class LastStepsTest {
    private final Scenario scenario = new Scenario()
            .set(Scenario.targetOfTen())
            .accident("old", "2006-01-01", EMPLOYEES_KILLED, 3)
            .accident("new", "2016-01-01", EMPLOYEES_KILLED, 2)
            .file(new AccidentDeclaration("FR", 2004, 2018, null, null));

    /**
     * A latest year of 10 passes step 1 for that year's assessment. Four years of 100 accidents give a bound of 117.
     */
    @ParameterizedTest
    @CsvSource({
        "10, 10, 117, true, true, acceptable, []",
        "10, 10, 118, true, false, possible-deterioration, [explain-causes]",
        "14, 10, 117, false, true, possible-deterioration, [explain-causes]",
        "10, 14, 117, false, true, possible-deterioration, [explain-causes]",
        "14, 14, 118, false, false, probable-deterioration, '[explain-causes, enhancement-plan]'"
    })
    void stepsThreeAndFourDecideTheClass(
            int in2016,
            int in2017,
            int accidents,
            boolean third,
            boolean fourth,
            String classification,
            String actions) {
        Result result = scenario.employees(2012, 14, 14, 14, 14, in2016, in2017, 14)
                .figure(SIGNIFICANT_ACCIDENTS, 2014, 100, 100, 100, 100, accidents)
                .assess(2020)
                .result();
        assertThat(result.step3().passed()).isEqualTo(third);
        assertThat(result.step4()).isEqualTo(new Result.Step4(accidents, 100, 117, fourth));
        assertThat(result.classification()).hasToString(classification);
        assertThat(result.actions()).hasToString(actions);
        assertThat(result.decidedAtStep()).isEqualTo(4);
        assertThat(result.provisional()).isEmpty();
    }

    @Test
    void theExpectedCountPoolsTheEarlierYearsAndScalesToTheLatestTrainKm() {
        scenario.employees(2014, 14, 14, 14, 70, 28)
                .figure(TRAIN_KM, 2017, 5e8, 2e8)
                .figure(SIGNIFICANT_ACCIDENTS, 2014, 10, 20, 30, 140, 62);
        FourthStep.PoissonTest test =
                scenario.assess(2020).explanation().step4().test();
        assertThat(List.of(test.earlierCount(), test.earlierTrainKm(), test.expected(), test.bound()))
                .containsExactly(200L, 8e8, 50.0, 62);
        assertThat(test.probabilityBelowBound()).isCloseTo(0.9443192235848362, closely());
        assertThat(test.probabilityAtBound()).isCloseTo(0.9576090650349134, closely());
    }

    @ParameterizedTest
    @CsvSource({"100, 0.9, 113", "100, 0.99, 124", "2, 0.95, 5", "10, 0.95, 15", "0, 0.95, 0"})
    void theBoundFollowsTheSetsConfidence(int yearly, double confidence, int bound) {
        scenario.set(Scenario.targetOfTen().confidence(confidence))
                .employees(2014, 14, 14, 14, 14, 14)
                .constant(SIGNIFICANT_ACCIDENTS, 2014, 2018, yearly);
        assertThat(scenario.assess(2020).result().step4()).isEqualTo(new Result.Step4(yearly, yearly, bound, true));
    }

    @ParameterizedTest
    @CsvSource({"PASSENGERS, 1", "EMPLOYEES, 1", "LEVEL_CROSSING_USERS, 2", "OTHERS, 1", "UNAUTHORISED, 3", "SOCIETY, 1"
    })
    void eachCategoryCountsItsOwnKindOfAccident(Category category, int count) {
        scenario.set(new SetBuilder("2011").nrv("FR", category.measures().get(0), 10e-8))
                .deaths(category.victims(), 2014, 14, 14, 14, 14, 14)
                .constant(PASSENGER_TRAIN_KM, 2014, 2018, 1e8)
                .constant(SIGNIFICANT_ACCIDENTS, 2014, 2018, 1)
                .constant(LEVEL_CROSSING_ACCIDENTS, 2014, 2018, 2)
                .constant(ROLLING_STOCK_IN_MOTION_ACCIDENTS, 2014, 2018, 3);
        assertThat(scenario.assess(2020, category).result().step4().count()).isEqualTo(count);
    }

    @Test
    void whereNoAccidentIsExpectedNoneIsCertain() {
        assertThat(List.of(-1, 0, 1))
                .map(count -> StepRules.poissonProbability(0, count))
                .containsExactly(0.0, 1.0, 1.0);
    }

    @Test
    void afterAFailedThirdStepMissingCountsGiveTheLeastClassProvisionally() {
        Assessment assessment = scenario.employees(2012, 14, 14, 14, 14, 14, 14, 14)
                .figure(SIGNIFICANT_ACCIDENTS, 2015, 1, 1, 1, 900)
                .assess(2020);
        assertThat(assessment.result().step4()).isNull();
        assertThat(assessment.result().classification()).isEqualTo(Classification.POSSIBLE_DETERIORATION);
        assertThat(assessment.result().provisional()).containsExactly(ProvisionalReason.ACCIDENT_COUNTS_MISSING);
        assertThat(assessment.requests().figures())
                .containsExactly(new DataRequests.Figures(2014, List.of(SIGNIFICANT_ACCIDENTS)));
        assertThat(Scenario.readings(assessment))
                .contains(Reading.MISSING_COUNTS, Reading.DECISION_TABLE)
                .doesNotContain(Reading.POISSON_BOUND);
    }

    @Test
    void anEarlierYearThatIsNotAssessableMattersOnlyWhileStepThreePasses() {
        scenario.employees(2013, 14, 14, 14, 14, 10, 14).constant(SIGNIFICANT_ACCIDENTS, 2014, 2018, 5);
        assertThat(scenario.assess(2020).result().provisional()).containsExactly(ProvisionalReason.HISTORY_INCOMPLETE);
        assertThat(scenario.assess(2020).requests().figures())
                .extracting(DataRequests.Figures::year)
                .containsExactly(2012);
        assertThat(history(2020)).containsExactly("2018 2011 not-assessable", "2019 2011 passed");

        assertThat(scenario.employees(2017, 14).assess(2020).result().provisional())
                .isEmpty();
    }

    @Test
    void theOtherMeasureIsMissedOnlyIfItHasATarget() {
        SetBuilder set = new SetBuilder("2011").nrv("FR", Measure.CROSSING_USERS_PER_TRAIN_KM, 10e-8);
        scenario.set(set)
                .deaths(Victims.LEVEL_CROSSING_USERS, 2012, 14, 14, 14, 14, 14, 14, 14)
                .constant(LEVEL_CROSSING_ACCIDENTS, 2014, 2018, 5)
                .constant(LEVEL_CROSSINGS, 2014, 2018, 500)
                .constant(TRACK_KM, 2014, 2017, 900);
        assertThat(scenario.assess(2020, Category.LEVEL_CROSSING_USERS).result().provisional())
                .containsExactly(ProvisionalReason.ACCIDENT_DETAILS_MISSING);

        Assessment assessment = scenario.set(set.nrv("FR", Measure.CROSSING_USERS_PER_TRAVERSAL, 1e-6))
                .assess(2020, Category.LEVEL_CROSSING_USERS);
        assertThat(assessment.result().provisional())
                .containsExactly(ProvisionalReason.ACCIDENT_DETAILS_MISSING, ProvisionalReason.OTHER_MEASURE_MISSING);
        assertThat(assessment.requests().figures()).containsExactly(new DataRequests.Figures(2018, List.of(TRACK_KM)));
    }

    @Test
    void earlierYearsAreJudgedByTheBindingSetInForceForThem() {
        scenario.set(new SetBuilder("2009").base(2004, 2007).applies(2010, 2011).nrv("FR", Measure.EMPLOYEES, 20e-8))
                .employees(2005, 14, 14, 14, 14, 14, 14, 14);
        assertThat(history(2012)).containsExactly("2010 2009 passed", "2011 2009 passed");
        assertThat(history(2013)).containsExactly("2011 2009 passed", "2012 2011 failed");
    }

    @Test
    void yearsBefore2010ArePassedOver() {
        scenario.set(new SetBuilder("2009").base(2004, 2007).applies(2010, 2011).nrv("FR", Measure.EMPLOYEES, 10e-8))
                .employees(2003, 14, 14, 14, 14, 14, 14);
        assertThat(history(2010)).containsExactly("2008 null not-judged", "2009 null not-judged");
        assertThat(scenario.assess(2010).result().step3().passed()).isTrue();
        assertThat(scenario.assess(2010).result().provisional()).doesNotContain(ProvisionalReason.HISTORY_INCOMPLETE);
    }

    @Test
    void anEarlierYearSavedByTheExclusionDidNotFail() {
        scenario.employees(2012, 45, 11, 11, 11, 11, 11, 45)
                .accident("worst", "2012-03-01", EMPLOYEES_KILLED, 34)
                .file(new AccidentDeclaration("FR", 2004, 2009, null, null));
        ThirdStep.EarlierYear year =
                scenario.assess(2020).explanation().step3().years().get(0);
        assertThat(year.measures().get(0).exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.EXCLUDED);
        assertThat(year.outcome()).isEqualTo(ThirdStep.Outcome.PASSED);
    }

    @Test
    void aSetThatIsNotBindingJudgesItsOwnHistoryAndAsksForNoAction() {
        ReferenceSet whatIf = new SetBuilder("what-if")
                .binding(false)
                .applies(2020, null)
                .nrv("FR", Measure.EMPLOYEES, 5e-8)
                .build();
        Assessor assessor =
                Assessor.of(scenario.employees(2012, 8, 8, 8, 8, 8, 8, 8).ledger());
        Assessment assessment =
                assessor.assess(whatIf, 2020, "FR", Category.EMPLOYEES).orElseThrow();
        assertThat(assessment.explanation().step3().years())
                .extracting(ThirdStep.EarlierYear::set, ThirdStep.EarlierYear::outcome)
                .containsOnly(tuple("what-if", ThirdStep.Outcome.FAILED));
        assertThat(assessment.result().classification()).isEqualTo(Classification.POSSIBLE_DETERIORATION);
        assertThat(assessment.result().actions()).isEmpty();
    }

    @Test
    void aCorrectionOutsideTheWindowChangesTheResultThroughStepThree() {
        Assessor before = Assessor.of(scenario.employees(2012, 45, 11, 11, 11, 11, 11, 45)
                .constant(SIGNIFICANT_ACCIDENTS, 2014, 2018, 5)
                .ledger());
        Assessor after = before.next(scenario.employees(2012, 11).ledger());
        ResultKey key = new ResultKey("2011", 2020, "FR", Category.EMPLOYEES);
        assertThat(before.assess(key).orElseThrow().result().classification())
                .isEqualTo(Classification.POSSIBLE_DETERIORATION);
        assertThat(after.assess(key).orElseThrow().result().classification()).isEqualTo(Classification.ACCEPTABLE);
        assertThat(after.possiblyChangedSince(before)).contains(key);
    }

    private List<String> history(int year) {
        return scenario.assess(year).explanation().step3().years().stream()
                .map(each -> each.year() + " " + each.set() + " " + each.outcome())
                .toList();
    }
}
