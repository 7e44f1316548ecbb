package org.trackrecord.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class QueryRulesTest {

    private static final String TABLE = "state,year,totalKilled\nLI,2001,1\n";

    private final ApiClient agency = Clients.as("agency");

    @ParameterizedTest
    @CsvSource({
        "dry_run=true, Did you mean dryRun?",
        "sourc=eurostat, Did you mean source?",
        "dryRun=false&dryrun=true, dryRun is given more than once"
    })
    void aSlipIsRefusedAndWritesNothing(String query, String cause) {
        assertThat(problem(agency.post("/api/imports?" + query, TABLE), 400)
                        .get("detail")
                        .asText())
                .contains(cause);
        problem(agency.get("/api/reports/LI/2001"), 404);
    }

    @Test
    void aReadNamesEveryNearMissAndIgnoresTheRest() {
        assertThat(problem(agency.get("/api/reports?stat=LI&yaer=2001&_=1"), 400)
                        .findValuesAsText("field"))
                .containsExactlyInAnyOrder("stat", "yaer");
        assertThat(agency.get("/api/reports?state=CY&_=1").ok())
                .isEqualTo(agency.get("/api/reports?state=CY").ok());
    }

    @Test
    void anotherLetterCaseIsTheRealParameter() throws IOException {
        JsonNode preview = agency.post("/api/imports?dryrun=true", TABLE).ok();
        assertThat(preview.get("dryRun").asBoolean()).isTrue();
        assertThat(preview.get("warnings").findValuesAsText("field")).doesNotContain("dryrun");
        problem(agency.get("/api/reports/LI/2001"), 404);

        Sample.load();
        assertThat(agency.get("/api/reports?STATE=FR&Offset=1").ok().at("/items/0"))
                .isEqualTo(agency.get("/api/reports?state=FR")
                        .ok()
                        .required("items")
                        .required(1));
    }

    @Test
    void aWriteNamesWhatItIgnored() {
        Answer filed = agency.put("/api/reports/LI/2002?caf%C3%A9=1", "{\"totalKilled\": 1}");

        assertThat(filed.ok().get("warnings").findValuesAsText("field")).contains("café");
        assertThat(filed.header("ETag")).isEqualTo("\"1\"");
    }

    @ParameterizedTest
    @CsvSource({
        "reports?asOf=1",
        "reports/FR/2020?asof=1",
        "accidents?asOf=1",
        "accident-declarations?year=2020",
        "exports/reports.csv?asOf=1",
        "reports?lang=fr",
        "reports?dryRun=true",
        "reference-sets?state=FR"
    })
    void aParameterThatAnotherRouteKnowsIsNeverIgnored(String read) {
        assertThat(problem(agency.get("/api/" + read), 400).get("detail").asText())
                .contains("does not take");
    }

    @Test
    void aDryRunOfAnyWriteStoresNothing() {
        agency.put("/api/reports/LI/2003", "{\"totalKilled\": 1}").ok();
        JsonNode before = agency.get("/api/reports/LI/2003/history").ok();
        for (Answer trial : List.of(
                agency.put("/api/reports/LI/2003?dryRun=true", "{\"totalKilled\": 2}"),
                agency.delete("/api/reports/LI/2003?dryRun=true"),
                agency.put("/api/accidents/LI/trial?dryRun=true", "{\"date\": \"2003-01-02\", \"othersKilled\": 1}"))) {
            assertThat(trial.ok().path("dryRun").asBoolean()).isTrue();
            assertThat(trial.ok().get("changed").asBoolean()).isTrue();
        }
        assertThat(agency.get("/api/reports/LI/2003/history").ok()).isEqualTo(before);
        problem(agency.get("/api/accidents/LI/trial"), 404);
    }
}
