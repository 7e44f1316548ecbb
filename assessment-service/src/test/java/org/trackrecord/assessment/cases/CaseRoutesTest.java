package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.list;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.SavedViews;

/** Made-up figures for Kosovo, in years that only the first reference set judges. */
@QuarkusTest
class CaseRoutesTest {
    private static final String HEADER =
            "state,year,employeesKilled,employeesSeriouslyInjured,significantAccidents,trainKm\n";
    private static final String CASE = "/api/cases/2011-XK-employees";

    @Inject
    FakeIngest ingest;

    @Test
    void aDeteriorationIsAnsweredJudgedClosedAndWithdrawnAndItsPastStaysReadable() throws Exception {
        ApiClient state = Clients.asAuthority("XK");
        ApiClient commission = Clients.as("commission");
        ApiClient agency = Clients.as("agency");

        // After four quiet base years, deaths rise tenfold for two years. The accident count does not.
        long filed = submit("2004,1,0,10", "2005,1,0,10", "2006,1,0,10", "2007,1,0,10", "2008,10,0,10", "2009,10,0,10");
        assertThat(all(state, "/api/cases?state=XK&status=open&minPosition=" + filed))
                .map(found -> found.get("id").asText() + " " + found.get("actions"))
                .containsExactly("2011-XK-employees [\"explain-causes\"]");
        List<JsonNode> owed = all(state, "/api/obligations/XK");
        assertThat(owed)
                .map(item -> item.get("kind").asText())
                .containsSubsequence("answer", "accident-details", "figures");
        assertThat(owed.get(0).get("caseId").asText()).isEqualTo("2011-XK-employees");

        // Each party has its own statements, and each has its moment.
        problem(Clients.asAuthority("FR").put(CASE + "/explanation", text("Not ours")), 403);
        problem(state.put(CASE + "/closure", text("All is well")), 403);
        problem(commission.put(CASE + "/opinion", text("Our own")), 403);
        problem(state.put(CASE + "/plan", text("Too early")), 409);
        problem(commission.put(CASE + "/opinion-request", text("Too early")), 409);
        problem(state.put(CASE + "/explanation", text(" ")), 422);
        assertThat(status(state.put(CASE + "/explanation", text("Track works")).ok()))
                .isEqualTo("answered");
        ApiClient stale = state.withHeader("If-Match", "\"1\"");
        assertThat(stale.put(CASE + "/explanation", text("Track works"))
                        .ok()
                        .get("revision")
                        .asInt())
                .isEqualTo(2);
        problem(stale.put(CASE + "/explanation", text("Something else")), 412);
        problem(state.withHeader("If-None-Match", "*").put(CASE + "/explanation", text("Something else")), 412);
        aTrialClosesNothing(commission);
        assertThat(status(commission.put(CASE + "/closure", text("Explained")).ok()))
                .isEqualTo("closed");
        problem(state.put(CASE + "/explanation", text("One more thing")), 409);

        // A correction of the accident count makes it probable, which reopens the case for a plan.
        long worse = submit("2009,10,0,100");
        JsonNode reopened = state.get(CASE + "?minPosition=" + worse).ok();
        assertThat(status(reopened) + reopened.get("owed")).isEqualTo("open[\"enhancement-plan\"]");
        assertThat(status(state.put(CASE + "/no-plan", text("The works have ended"))
                        .ok()))
                .isEqualTo("answered");
        assertThat(status(commission
                        .put(CASE + "/opinion-request", text("Is that enough?"))
                        .ok()))
                .isEqualTo("opinion-requested");
        assertThat(status(agency.put(CASE + "/opinion", text("A plan is called for"))
                        .ok()))
                .isEqualTo("answered");
        state.withHeader("If-None-Match", "*")
                .put(CASE + "/plan", text("Lookouts on every site"))
                .ok();

        // The deaths were an error. The case is withdrawn, and keeps its history.
        long better = submit("2009,1,0,10");
        JsonNode withdrawn = state.get(CASE + "?minPosition=" + better).ok();
        assertThat(status(withdrawn)).isEqualTo("withdrawn");
        assertThat(withdrawn.get("history").findValuesAsText("kind"))
                .containsExactly(
                        "opened",
                        "explanation",
                        "closure",
                        "reclassified",
                        "no-plan",
                        "opinion-request",
                        "opinion",
                        "plan",
                        "withdrawn");
        assertThat(withdrawn.get("history").findValuesAsText("bySubject"))
                .startsWith("id-of-authority-XK", "id-of-authority-XK", "id-of-commission");
        assertThat(all(state, "/api/obligations/XK"))
                .noneMatch(item -> item.get("kind").asText().equals("answer"));

        thePastIsAsItStood(state, filed, worse, better);
    }

    private void aTrialClosesNothing(ApiClient commission) {
        assertThat(status(commission
                        .put(CASE + "/closure?dryRun=true", text("A trial"))
                        .ok()))
                .isEqualTo("closed");
        assertThat(status(commission.get(CASE).ok())).isEqualTo("answered");
    }

    private void thePastIsAsItStood(ApiClient api, long filed, long worse, long better) {
        String result = "/api/assessments/2011/XK/employees?asOf=";
        String correctedAt = ingest.timeOf(ingest.report("XK", 2009), 2).toString();
        assertThat(List.of("" + filed, "" + worse, correctedAt, "" + better, "2200-01-01"))
                .map(moment ->
                        api.get(result + moment).ok().get("classification").asText())
                .containsExactly(
                        "possible-deterioration",
                        "probable-deterioration",
                        "probable-deterioration",
                        "acceptable",
                        "acceptable");
        problem(api.get(result + (filed - 1)), 404);
        problem(api.get(result + (better + 1000)), 400);
        problem(api.get(result + "yesterday"), 400);
        assertThat(status(api.get(CASE + "?asOf=" + filed).ok())).isEqualTo("closed");
        assertThat(api.get("/api/targets/2009?asOf=" + filed).ok().findValuesAsText("state"))
                .contains("XK");
        assertThat(api.get("/api/targets/2009?asOf=2020-01-01")
                        .ok()
                        .get("position")
                        .asInt())
                .isZero();

        List<JsonNode> changes = all(api, "/api/assessments/changes?from=" + filed + "&to=" + better);
        assertThat(changes).map(Reads::resultKey).containsExactly("2009/2011/XK/employees");
        assertThat(changes.get(0).at("/before/classification").asText()).isEqualTo("possible-deterioration");
        assertThat(list(changes.get(0).get("causes")))
                .map(cause -> cause.get("position") + " " + cause.get("by").asText() + " " + cause.get("subjects"))
                .containsExactly(
                        worse + " authority-XK [\"reports/XK/2009/csi\"]",
                        better + " authority-XK [\"reports/XK/2009/csi\"]");
    }

    /** Before and after each pair of writes the result is no deterioration, which once passed for being up to date. */
    @Test
    void aReadWithMinPositionHasEveryFindingUpToIt() {
        String table = HEADER
                + IntStream.rangeClosed(2004, 2009)
                        .mapToObj(year -> "IS,%d,%d,0,10,10000000\n".formatted(year, year > 2007 ? 10 : 1))
                        .collect(Collectors.joining());
        ingest.settle(ingest.merge("authority-IS", table));
        for (int round = 1; round <= 10; round++) {
            ingest.merge("authority-IS", HEADER + "IS,2009,10,0,10,10000000");
            long corrected = ingest.merge("authority-IS", HEADER + "IS,2009,1,0,10,10000000");
            JsonNode found = Clients.as("viewer")
                    .get("/api/cases/2011-IS-employees?minPosition=" + corrected)
                    .ok();
            assertThat(status(found) + found.get("revision")).isEqualTo("withdrawn" + 2 * round);
        }
    }

    @Test
    void aStatementThatWasReplacedStaysOnTheFileAndInTheDatabase() {
        long filed = ingest.merge(
                "authority-GE",
                HEADER
                        + IntStream.rangeClosed(2004, 2009)
                                .mapToObj(year -> "GE,%d,%d,0,10,10000000\n".formatted(year, year < 2008 ? 1 : 10))
                                .collect(Collectors.joining()));
        ApiClient state = Clients.asAuthority("GE");
        String file = "/api/cases/2011-GE-employees";
        state.get(file + "?minPosition=" + filed).ok();
        List.of("First", "Second", "Third")
                .forEach(text -> state.put(file + "/explanation", text(text)).ok());

        assertThat(state.get(file).ok().get("history").findValuesAsText("text"))
                .containsExactly("null", "First", "Second", "Third");
        assertThat(SavedViews.upToDate("cases", CaseFoldRules.LOG)
                        .find(CaseDocuments.StepDocument.class, "2011-GE-employees/2")
                        .orElseThrow()
                        .statement()
                        .text())
                .isEqualTo("First");
    }

    @Test
    void aSetThatIsNotBindingOpensNoCase() throws Exception {
        ApiClient viewer = Clients.as("viewer");
        assertThat(viewer.get("/api/assessments/2026/SE/employees?set=2010-2015")
                        .ok()
                        .get("classification")
                        .asText())
                .isEqualTo("probable-deterioration");
        assertThat(all(viewer, "/api/cases?state=SE")).isEmpty();
        assertThat(all(viewer, "/api/cases?year=2018"))
                .map(found -> found.get("id").asText())
                .containsExactly("2018-HU-employees");
    }

    private long submit(String... rows) {
        StringBuilder file = new StringBuilder(HEADER);
        List.of(rows).forEach(row -> file.append("XK,").append(row).append(",10000000\n"));
        return ingest.merge("authority-XK", file.toString());
    }

    private String text(String text) {
        return "{\"text\": \"" + text + "\"}";
    }

    private String status(JsonNode found) {
        return found.get("status").asText();
    }
}
