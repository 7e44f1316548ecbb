package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.json.Json;

class FindingTest {
    @Test
    void eachCodeHasOneFactAndItsSentenceNamesExactlyThatFactsValues() throws ReflectiveOperationException {
        List<Finding> findings = Examples.facts().stream().map(Fact::ofLine).toList();
        assertThat(Examples.codes(findings)).containsExactly(FindingCode.values());
        for (Finding finding : findings) {
            assertThat(Pattern.compile("\\{(\\w+)}")
                            .matcher(finding.code().template().toString())
                            .results()
                            .map(name -> name.group(1))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            finding.values().what().values().keySet());
        }
    }

    @Test
    void aFindingIsWrittenWithItsValuesByName() throws IOException {
        assertThat(Json.MAPPER.readTree(
                        Json.write(new Fact.FamilyChanged("path", Family.RURAL, Family.FIELD).at("PN1"))))
                .isEqualTo(Examples.json("""
      {'code': 'family-changed', 'crossing': 'PN1', 'values': {'option': 'path', 'from': 'rural', 'to': 'field'},
       'message': 'PN1: The option path changes its family from rural to field.', 'paragraph': 'annex 2, 1.1'}"""));
        assertThat(Json.write(new Fact.TramTrain().ofLine()))
                .contains("\"crossing\":null,\"values\":{},\"message\":\"The guide");
    }

    @Test
    void theConstantsOfTheMethodHaveTheirNamesInTheApi() {
        assertThat(Json.write(List.of(
                        FindingCode.RISK_TOO_HIGH,
                        ComparedPlan.Kind.DO_NOTHING,
                        CrossingCheck.Status.NOT_YET_DUE,
                        CrossingCheck.Measures.AT_ONCE)))
                .isEqualTo("[\"risk-too-high\",\"do-nothing\",\"not-yet-due\",\"at-once\"]");
    }

    @ParameterizedTest
    @CsvSource({"0.00123456789, 0.0012346", "999.98765, 999.99", "1000.1234, 1000.123", "2000000, 2000000"})
    void aMessageGivesFiveDigitsAndSevenFromAThousand(double value, String shown) {
        assertThat(new Fact.MomentOfConcern(value).ofLine().message()).startsWith("With a moment of " + shown + " it");
    }
}
