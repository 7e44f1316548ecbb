package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.json.Author;
import org.trackrecord.json.Labels;

/** Every move from every stage, under today's rules. Each case starts as a possible deterioration. */
class CaseMoveTest {
    private static final CaseId ID = new CaseId(2018, "HU", Category.EMPLOYEES);
    private static final List<String> WAYS_TO_EACH_STAGE = List.of("", "gap", "closure", "fine");

    /** The columns are the stages under way, suspended, closed and withdrawn. A ? is a result that lacks figures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probable              | open probable      | open probable      | open probable   | open probable
            possible              | open possible      | open possible      | closed possible | open possible
            possible?             | open possible      | open possible      | closed possible | open possible
            fine                  | withdrawn fine     | withdrawn fine     | closed possible | withdrawn fine
            fine?                 | suspended possible | suspended possible | closed possible | withdrawn fine
            gap                   | suspended possible | suspended possible | closed possible | withdrawn gap
            edition:possible      | open possible      | suspended possible | closed possible | open possible
            edition:possible fine | open possible      | open possible      | closed possible | open possible
            edition:probable fine | open probable      | open probable      | closed possible | open probable
            edition:probable gap  | suspended probable | suspended probable | closed possible | suspended probable
            edition:fine          | open possible      | suspended possible | closed possible | withdrawn fine
            explanation           | answered possible  | refused            | refused         | refused
            closure               | closed possible    | closed possible    | refused         | refused
            """)
    void eachMoveLeadsWhereTheTableSays(
            String moves, String underWay, String suspended, String closed, String withdrawn) {
        assertThat(WAYS_TO_EACH_STAGE)
                .map(way -> outcome(way + " " + moves))
                .containsExactly(underWay, suspended, closed, withdrawn);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probable closure possible probable       | closed probable
            probable closure fine gap probable       | closed probable
            closure fine probable                    | open probable
            probable possible?                       | suspended probable
            probable possible? possible              | open possible
            edition:possible probable fine           | open possible
            explanation gap possible                 | answered possible
            later-edition:fine                       | withdrawn fine
            edition:possible fine edition:fine       | withdrawn fine
            """)
    void aLongerHistoryEndsAsTheRulesSay(String moves, String end) {
        assertThat(outcome(moves)).isEqualTo(end);
    }

    private static final Map<String, Classification> CLASSES = Map.of(
            "possible",
            Classification.POSSIBLE_DETERIORATION,
            "probable",
            Classification.PROBABLE_DETERIORATION,
            "fine",
            Classification.ACCEPTABLE,
            "gap",
            Classification.NOT_ASSESSABLE);

    private static String outcome(String words) {
        Case known = Case.opened(step("possible"));
        for (String word : words.strip().split(" +")) {
            Case.Step step = step(word);
            if (step.event() instanceof CaseEvent.Stated stated
                    && StatementRules.objection(known, stated.statement()).isPresent()) {
                return "refused";
            }
            known = known.evolve(step);
        }
        Classification pursued = known.classification();
        return known.status() + " "
                + CLASSES.keySet().stream()
                        .filter(word -> CLASSES.get(word) == pursued)
                        .findFirst()
                        .orElseThrow();
    }

    private static Case.Step step(String word) {
        Classification said = CLASSES.get(word.replaceAll(".*:|\\?", ""));
        boolean lacks = word.endsWith("?") || word.endsWith("gap");
        CaseEvent event = said == null
                ? new CaseEvent.Stated(
                        ID, 1, 1, Labels.find(Statement.class, word).orElseThrow(), "Text")
                : word.contains("edition:")
                        ? new CaseEvent.Reported(ID, word.startsWith("later") ? 2 : 1, "2011", 1, said, lacks)
                        : new CaseEvent.Found(ID, 1, "2011", said, lacks, List.of(), TargetsMethod.VERSION);
        return new Case.Step(event, Author.named("someone"), Instant.EPOCH);
    }
}
