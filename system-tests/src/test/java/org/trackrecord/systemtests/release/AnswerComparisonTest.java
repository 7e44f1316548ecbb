package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerComparisonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        an added field         | 0 | {"a": 1}                        | {"a": 1, "b": 2}
        our sentence, reworded | 0 | {"message": "Not known."}       | {"message": "Unknown."}
        a new write's time     | 0 | {"at": "2020-01-02T00:00:00Z"}  | {"at": "2031-05-06T07:08:09.1Z"}
        a last bit             | 0 | {"a": 0.3}                      | {"a": 0.30000000000000004}
        a lost field           | 1 | {"a": {"b": null}}              | {"a": {}}
        a lost item            | 1 | {"a": [1, 2]}                   | {"a": [1]}
        another order          | 2 | {"a": [1, 2]}                   | {"a": [2, 1]}
        another tiny rate      | 1 | {"a": 6.06e-19}                 | {"a": 6.07e-19}
        a count with a point   | 1 | {"total": 3}                    | {"total": 3.0}
        another total          | 1 | {"total": 3}                    | {"total": 4}
        another code           | 1 | {"reason": "gap"}               | {"reason": "hole"}
        our sentence, emptied  | 1 | {"message": "Not known."}       | {"message": ""}
        a user's text          | 1 | {"text": "My answer."}          | {"text": "An answer."}
        a stored time          | 1 | {"at": "2020-01-01T00:00:00Z"}  | {"at": "2020-01-01T00:00:01Z"}
        a time in another form | 1 | {"at": "2020-01-02T00:00:00Z"}  | {"at": "2 January 2020"}
        """)
    void onlyWhatCouldBreakAProgramIsADifference(String change, int differences, String released, String today)
            throws Exception {
        AnswerComparison comparison = new AnswerComparison("My answer. 2020-01-01T00:00:00Z");

        assertThat(comparison.differences(JSON.readTree(released), JSON.readTree(today)))
                .hasSize(differences);
    }

    @ParameterizedTest
    @CsvSource({"imports, a x b, 0", "imports, a x x, 1", "imports, b x a, 1", "reports, a x b, 1"})
    void anImportMayWarnOfMoreButOfNoLess(String route, String rows, int differences) {
        assertThat(new AnswerComparison("").differences(warnings(route, "a b"), warnings(route, rows)))
                .hasSize(differences);
    }

    private static JsonNode warnings(String route, String fields) {
        List<Map<String, String>> warnings = Stream.of(fields.split(" "))
                .map(field -> Map.of("field", field))
                .toList();
        return JSON.valueToTree(Map.of("POST /api/" + route, Map.of("body", Map.of("warnings", warnings))));
    }
}
