package org.trackrecord.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** What libs/web does for every route of every service. These write for Liechtenstein. */
@QuarkusTest
class HttpRulesTest {
    private static final String REPORT = "/api/reports/LI/2005";

    private final ApiClient agency = Clients.as("agency");

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        Answer refused = agency.post(REPORT, "{}");

        problem(refused, 405);
        assertThat(refused.header("Allow")).isEqualTo("DELETE, GET, HEAD, PUT, OPTIONS");
    }

    @Test
    void aCopyThatIsCurrentGets304AndAnAcceptHeaderWithoutJsonGets406() {
        String tag = agency.put(REPORT, "{\"totalKilled\": 1}").header("ETag");

        Answer unchanged = agency.withHeader("If-None-Match", tag).get(REPORT);
        assertThat(unchanged.status() + unchanged.header("ETag") + unchanged.body())
                .isEqualTo(304 + tag);
        assertThat(agency.withHeader("If-None-Match", "\"999\"").get(REPORT).status())
                .isEqualTo(200);
        problem(agency.withHeader("Accept", "text/csv").get(REPORT), 406);
    }

    @Test
    void everyFaultHasItsPlaceItsCodeAndItsValues() {
        JsonNode refused = problem(agency.put(REPORT, """
                {"totalKilled": -1, "othersKilled": 1.5, "employeesKilled": "2", "trainKm": 12, "trackKm": 1e999, "passengerKilled": 1, "passengerKm": null}"""), 422);

        assertThat(Reads.list(refused.get("errors")))
                .map(fault ->
                        fault.get("field").asText() + " " + fault.get("code").asText() + " " + fault.get("values"))
                .containsExactlyInAnyOrder(
                        "totalKilled too-small {\"least\":0,\"found\":-1}",
                        "othersKilled not-whole {\"found\":\"1.5\"}",
                        "employeesKilled not-whole {\"found\":\"\\\"2\\\"\"}",
                        "trainKm in-millions {\"found\":12,\"meant\":12000000}",
                        "trackKm endless-number {}",
                        "passengerKilled misspelt {\"text\":\"passengerKilled\",\"meant\":\"passengersKilled\"}");
    }

    @Test
    void aPageGetsItsOwnWordsForTheSameCode() {
        String figures = "{\"totalKilled\": 1, \"othersKilled\": 2}";
        ApiClient page = agency.withHeader("X-TrackRecord-Page", "1");

        assertThat(agency.put("/api/reports/LI/2006?dryRun=true", figures)
                        .ok()
                        .at("/warnings/0/message")
                        .asText())
                .contains("totalKilled is 1");
        assertThat(page.put("/api/reports/LI/2006?dryRun=true", figures)
                        .ok()
                        .at("/warnings/0/message")
                        .asText())
                .contains("total killed is 1");
        assertThat(problem(page.put(REPORT, "{}"), 422).toString()).doesNotContain("DELETE");
    }

    @Test
    void aBrowserGetsAPageAndComesBackToItsLinkAfterSigningIn() {
        ApiClient browser = Clients.anonymous().withHeader("Accept", "text/html,application/xhtml+xml,*/*;q=0.8");

        Answer refused = browser.get("/api/exports/reports.csv?state=LI");
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).contains("<h1>Sign in</h1>", "value=\"/api/exports/reports.csv?state=LI\"");
        assertThat(agency.get("/sign-in?next=/reporting").header("Location")).endsWith("/reporting");
        assertThat(agency.get("/sign-in?next=//elsewhere.example").header("Location"))
                .endsWith("/to-do");
    }
}
