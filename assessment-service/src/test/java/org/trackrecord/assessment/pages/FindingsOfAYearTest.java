package org.trackrecord.assessment.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.findings.SinceLastYear;
import org.trackrecord.assessment.findings.Trend;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;

class FindingsOfAYearTest {
    private static final Map<Character, Classification> CLASSES = Map.of(
            'a',
            Classification.ACCEPTABLE,
            'p',
            Classification.POSSIBLE_DETERIORATION,
            'P',
            Classification.PROBABLE_DETERIORATION,
            '-',
            Classification.NOT_ASSESSABLE);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--        | No state can be assessed in 2018.",
                "a- --     | No deterioration was found in 2018. Only 1 of 4 results could be assessed.",
                "aa aa     | No state shows a deterioration in 2018. All 4 results could be assessed.",
                "pp aa     | 1 state shows a possible deterioration in 2018. All 4 results could be assessed.",
                "p- pa ap  | 3 states show a possible deterioration in 2018. 5 of 6 results could be assessed.",
                "Pp Pa     | 2 states show a probable deterioration in 2018. All 4 results could be assessed.",
                "pP pa     | 1 state shows a probable deterioration in 2018, and 1 other a possible one. All 4 results could be assessed."
            })
    void aStateCountsOnceByItsWorstClass(String states, String sentence) {
        assertThat(table(2018, states).finding()).isEqualTo(sentence);
    }

    @Test
    void probableDeteriorationsComeFirstAndThenTheStatesWithTheMost() {
        assertThat(table(2018, "pa aa pp aP").needingAttention())
                .map(ResultTable.Line::state)
                .containsExactly("BE", "BA", "AL");
    }

    @Test
    void aDeteriorationThatCanNoLongerBeAssessedIsNoImprovement() {
        SinceLastYear since = SinceLastYear.between(table(2017, "a-pPpp -ap"), table(2018, "ppPp-a a-p"));

        assertThat(since.worse())
                .map(SinceLastYear.Change::before)
                .containsExactly(CLASSES.get('a'), CLASSES.get('-'), CLASSES.get('p'));
        assertThat(since.better())
                .map(change -> change.now().classification())
                .containsExactly(CLASSES.get('p'), CLASSES.get('a'));
        assertThat(since.unknown()).hasSize(1);
        assertThat(List.of(since.gained(), since.lost())).containsExactly(1L, 1L);
    }

    @Test
    void aStatesTrendHasTheClassesOfItsResults() throws IOException {
        Assessor sample = Assessor.of(Sample.ledger());
        Trend employees = Trend.ofState(sample, sample.bindingSet(2018).orElseThrow(), "HU")
                .get(1);

        assertThat(employees.years())
                .filteredOn(year -> year.result().classification() == Classification.POSSIBLE_DETERIORATION)
                .map(year -> year.result().year())
                .containsExactly(2020, 2018, 2017, 2016);
        assertThat(employees.chart().svg().toString()).contains("2010: ", "2016: 13.05", "2024: ");
    }

    /** A word for each state, and a letter for each of its results. */
    private static ResultTable table(int year, String states) {
        List<Result> results = new ArrayList<>();
        String[] words = states.split(" ", -1);
        for (int state = 0; state < words.length; state++) {
            for (int i = 0; i < words[state].length(); i++) {
                results.add(new Result(
                        "2011",
                        year,
                        States.CODES.get(state),
                        Category.values()[i],
                        CLASSES.get(words[state].charAt(i)),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        null,
                        null,
                        null,
                        List.of()));
            }
        }
        return ResultTable.of(ReferenceSet.BUILT_IN.get(1), year, results);
    }
}
