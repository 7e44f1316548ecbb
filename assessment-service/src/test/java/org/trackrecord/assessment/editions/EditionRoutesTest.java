package org.trackrecord.assessment.editions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.Ledger;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class EditionRoutesTest {
    private final ApiClient agency = Clients.as("agency");

    @Inject
    FakeIngest ingest;

    @Test
    void aSetThatIsNotBindingIsIssuedOnComputedValuesAndIsNotTheYearsEdition() {
        JsonNode issued = agency.post("/api/editions/2022?set=2010-2015", "{\"issuer\": \"Safety unit\"}")
                .ok();

        assertThat(issued.get("binding").asBoolean()).isFalse();
        assertThat(issued.get("items").findValuesAsText("targetBasis")).contains("computed");
        assertThat(all(agency, "/api/editions"))
                .map(edition -> edition.get("set").asText())
                .contains("2010-2015");
        assertThat(agency.get("/editions/2022?set=2010-2015").body()).contains("Issued edition", "not firm");
        problem(agency.get("/api/editions/2022"), 404);
        problem(
                agency.withHeader("If-None-Match", "*")
                        .post("/api/editions/2022?set=2010-2015", "{\"issuer\": \"Another\", \"reason\": \"Why\"}"),
                412);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019             | {}                             | 422
            2019             | {"issuer": " "}                | 422
            2019             | {"issuer": "A", "reasn": "B"}  | 422
            2019             | {"issuer":                     | 400
            2019?st=2011     | {"issuer": "A"}                | 400
            2019?set=none    | {"issuer": "A"}                | 404
            2019?set=2009    | {"issuer": "A"}                | 404
            2199             | {"issuer": "A"}                | 404
            19               | {"issuer": "A"}                | 400
            """)
    void aBadRequestIssuesNothing(String path, String body, int status) {
        problem(agency.post("/api/editions/" + path, body), status);

        problem(agency.get("/api/editions/2019"), 404);
    }

    @Test
    void aDryRunIssuesNothing() {
        assertThat(agency.post("/api/editions/2019?dryRun=true", "{\"issuer\": \"A\"}")
                        .ok()
                        .get("items"))
                .isNotEmpty();

        problem(agency.get("/api/editions/2019"), 404);
    }

    @Test
    void aResultThatTodaysMethodGivesOtherwiseNamesTheMethod() {
        Assessor now = Assessor.of(ingest.ledger());
        ResultKey key = new ResultKey("2011", 2018, "HU", Category.EMPLOYEES);
        Result byOldMethod = Result.withoutLastSteps(key, 1, List.of(), List.of());
        ResultDifference difference = ResultDifference.of(key, byOldMethod, ResultDifference.result(now, key))
                .orElseThrow();

        assertThat(ChangeSinceEdition.of(difference, now, List.of()).changedBy())
                .isEqualTo("method version 2");
    }

    @ParameterizedTest
    @CsvSource({"2030-03-31, 2030", "2030-04-01, 2031"})
    void theNextEditionIsDueOn31MarchEvenBeforeItsFiguresAreIn(LocalDate today, int year) {
        assertThat(AgencyTask.all(Assessor.of(Ledger.EMPTY), List.of(), List.of(), today))
                .singleElement()
                .satisfies(task -> assertThat(task.due()).isEqualTo(LocalDate.of(year, 3, 31)));
    }
}
