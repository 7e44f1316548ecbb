package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.reports.Figure.EMPLOYEES_KILLED;
import static org.trackrecord.reports.Figure.EMPLOYEES_SERIOUSLY_INJURED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.obligations.Obligation;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;

/** The target is 10 FWSI a year. The assessment of 2020 fails step 2 unless a large accident of 2018 is left out. */
class WorstAccidentTest {
    private final Scenario scenario = new Scenario()
            .set(Scenario.targetOfTen())
            .employees(2012, 11, 11, 11, 11, 11, 11, 45)
            .constant(Figure.SIGNIFICANT_ACCIDENTS, 2012, 2018, 5);

    @Test
    void oneInjuryInABaseYearDoesNotShowThatARecentAccidentIsTheWorst() {
        scenario.accident("small", "2006-05-01", EMPLOYEES_SERIOUSLY_INJURED, 1)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33);

        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.DETAILS_MISSING);
        assertThat(scenario.employees(2004, 9, 9, 40, 9, 9, 9)
                        .assess(2020)
                        .result()
                        .decidedAtStep())
                .isEqualTo(4);
    }

    @Test
    void theBaseYearsTotalsCanShowItWithNoAccidentOfTheirs() {
        scenario.employees(2004, 9, 9, 32, 9, 9, 9).accident("new", "2018-07-24", EMPLOYEES_KILLED, 33);

        assertThat(scenario.assess(2020).result().decidedAtStep()).isEqualTo(2);
    }

    @Test
    void theOtherAccidentsOfABaseYearLowerItsCeiling() {
        scenario.employees(2004, 9, 9, 40, 9, 9, 9)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33)
                .accident("a", "2006-05-01", EMPLOYEES_KILLED, 7);
        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.DETAILS_MISSING);

        scenario.accident("b", "2006-05-02", EMPLOYEES_SERIOUSLY_INJURED, 1);
        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.EXCLUDED);
    }

    @Test
    void nothingIsAskedWhereNoRecentYearCouldHoldAWorseAccident() {
        scenario.accident("old", "2006-05-01", EMPLOYEES_KILLED, 45);

        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.NOT_WORSE);
        assertThat(scenario.assess(2020).result().provisional()).isEmpty();
    }

    @Test
    void anAccidentLargerThanItsYearIsNotUsed() {
        scenario.employees(2004, 0, 0, 0, 0, 0, 0).accident("typo", "2018-07-24", EMPLOYEES_KILLED, 46);

        assertThat(exclusion().worstRecent()).isNull();
        assertThat(scenario.assess(2020).result().decidedAtStep()).isEqualTo(4);
        assertThat(Obligation.of("FR", Assessor.of(scenario.ledger()), List.of()))
                .filteredOn(owed -> owed.kind().equals("accident-check"))
                .singleElement()
                .satisfies(owed -> assertThat(owed.description()).contains("typo"));
    }

    @Test
    void aDeclarationLowersItsYearsToTheirWorstAccidentOnRecord() {
        scenario.employees(2004, 9, 9, 40, 9, 9)
                .accident("old", "2005-05-01", EMPLOYEES_KILLED, 8)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33);
        assertThat(exclusion().mostInBaseYears()).isNull();

        scenario.file(new AccidentDeclaration("FR", 2004, 2008, null, null));
        assertThat(exclusion().baseCeilings()).map(YearCeiling::ceiling).containsExactly(8.0, 8.0, 8.0, 8.0, 8.0, null);
        assertThat(exclusion().baseCeilings())
                .map(year -> year.declaration() != null)
                .containsExactly(true, false, true, true, true, false);

        scenario.file(new AccidentDeclaration("FR", 2009, 2009, null, null));
        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.EXCLUDED);
    }

    @Test
    void aDeclarationSaysNothingOfACategoryWithCasualtiesAndNoAccident() {
        scenario.employees(2004, 9, 9, 40, 9, 9, 9)
                .accident("new", "2018-07-24", EMPLOYEES_KILLED, 33)
                .file(new AccidentDeclaration("FR", 2004, 2009, null, null));

        assertThat(exclusion().mostInBaseYears()).isEqualTo(40);
        assertThat(exclusion().outcome()).isEqualTo(AccidentExclusion.Outcome.DETAILS_MISSING);
    }

    @Test
    void aResultThatStillFailsIsProvisionalUntilNoWorseAccidentCanBeMissing() {
        scenario.employees(2004, 1, 1, 1, 1, 1, 1).accident("new", "2018-07-24", EMPLOYEES_KILLED, 2);
        assertThat(scenario.assess(2020).result().measures().get(0).mwaExcluding())
                .isNotNull();
        assertThat(scenario.assess(2020).result().provisional())
                .containsExactly(ProvisionalReason.ACCIDENT_DETAILS_MISSING);

        assertThat(scenario.file(new AccidentDeclaration("FR", 2014, 2018, null, null))
                        .assess(2020)
                        .result()
                        .provisional())
                .isEmpty();
    }

    private AccidentExclusion exclusion() {
        return scenario.assess(2020).explanation().measures().get(0).exclusion();
    }
}
