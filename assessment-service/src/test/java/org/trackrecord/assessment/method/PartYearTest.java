package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PartYearTest {
    private final Scenario scenario =
            new Scenario().set(Scenario.targetOfTen()).employees(2012, 14, 14, 14, 14, 14, 14, 14);

    @Test
    void aReportFiledBeforeItsYearEndedGivesNoResultAndObligesNobody() {
        Assessor assessor =
                Assessor.of(scenario.filedAt(2018, "2018-12-31T23:59:59Z").ledger());

        assertThat(assessor.keys()).map(ResultKey::year).contains(2019).doesNotContain(2020);
    }

    @Test
    void itCountsOnceItIsFiledAgainAfterThat() {
        Assessor before =
                Assessor.of(scenario.filedAt(2018, "2018-04-01T00:00:00Z").ledger());
        Assessor after =
                before.next(scenario.filedAt(2018, "2019-01-01T00:00:00Z").ledger());

        ResultKey key = new ResultKey("2011", 2020, "FR", Category.EMPLOYEES);
        assertThat(before.assess(key)).isEmpty();
        assertThat(after.assess(key).orElseThrow().result().classification().deteriorates())
                .isTrue();
        assertThat(after.possiblyChangedSince(before)).contains(key);
    }
}
