package org.trackrecord.assessment.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.list;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.Answer;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class ReconciliationRoutesTest {
    private static final String HEADER = "year,state,category,class\n";

    @Inject
    FakeIngest ingest;

    @Test
    void eachDifferenceHasItsStepAndTheReadingThatAgreesBestComesFirst() {
        JsonNode answer = post("?set=2010-2015", """
                The Agency's findings
                Year;Member State;Risk category;Result
                2022;Italy (IT);Employees;Probable deterioration of safety performance
                2018;Hongrie;Personnel;performances acceptables en matière de sécurité
                2018;HU;employees;acceptable
                2022.0;FR;Level crossing users;Acceptable safety performance
                2012;FR;Whole society;acceptable
                """).ok();

        assertThat(answer.get("agree") + " " + answer.get("differ")).isEqualTo("2 2");
        assertThat(list(answer.get("differences")))
                .map(each -> each.get("row") + " " + each.get("ours").asText() + " " + each.get("decidedAtStep"))
                .containsExactly("3 possible-deterioration 4", "7 not-assessable null");
        assertThat(answer.get("readings")).hasSize(12);
        assertThat(answer.at("/readings/0/agree").asInt()).isEqualTo(3);
        assertThat(answer.at("/readings/0/inUse").asBoolean()).isFalse();
        assertThat(answer.at("/warnings/0/message").asText()).contains("The Agency's findings");
        assertThat(answer.at("/warnings/1/message").asText()).contains("repeats row 4");
    }

    @Test
    void ourOwnExportAgreesWholeAndUnderTheReadingInUse() {
        JsonNode answer = post(
                        "?set=2010-2015",
                        Clients.as("viewer")
                                .get("/api/assessments/export.csv?set=2010-2015&year=2022")
                                .body())
                .ok();

        assertThat(answer.get("differ").asInt()).isZero();
        assertThat(answer.at("/readings/0/agree")).isEqualTo(answer.get("agree"));
        assertThat(answer.at("/readings/0/inUse").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2018,HU,employees,not acceptable                        | "not acceptable" is not one of
            2018,HU,employees,                                      | "" is not one of
            2018,Atlantis,employees,acceptable                      | "Atlantis" is not a state
            18,HU,employees,acceptable                              | "18" is not a year
            2018,HU,drivers,acceptable                              | "drivers" is not one of
            2018,HU,employees,acceptable/2018,HU,employees,possible | gives another class than row 2
            """)
    void aRowThatCannotBeReadIsNamed(String rows, String message) {
        assertThat(problem(post("", HEADER + rows.replace('/', '\n')), 422)
                        .at("/errors/0/message")
                        .asText())
                .contains(message);
    }

    @Test
    void aTableNeedsItsColumnsAndAVerdict() {
        problem(post("", "year,state\n2018,HU"), 422);
        problem(post("", HEADER), 422);
        problem(post("?set=none", HEADER), 404);
    }

    private static Answer post(String query, String table) {
        return Clients.as("viewer")
                .send("POST", "/api/reconciliations" + query, "text/csv", BodyPublishers.ofString(table));
    }
}
