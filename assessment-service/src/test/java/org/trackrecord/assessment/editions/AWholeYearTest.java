package org.trackrecord.assessment.editions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.list;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.client.ApiClient;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.SavedViews;

/** The assessment of 2014 from adoption to closure, on made-up figures for Montenegro. No other state is assessable then. */
@QuarkusTest
class AWholeYearTest {
    private static final String EDITION = "/api/editions/2014";
    private static final String CASE = "/api/cases/2014-ME-employees";
    private static final String FIRST = "{\"issuer\": \"Safety unit\"}";

    private final ApiClient agency = Clients.as("agency");
    private final ApiClient state = Clients.asAuthority("ME");

    @Inject
    FakeIngest ingest;

    @TempDir
    Path folder;

    @Test
    void aFindingThatWasIssuedStandsUntilTheAgencyOrTheCommissionEndsIt() throws Exception {
        // Montenegro reports. After seven quiet years, its employees' deaths rise tenfold.
        IntStream.rangeClosed(2004, 2012).forEach(year -> report(year, year > 2010 ? 10 : 1));
        assertThat(tasks()).contains("edition 2014 2014-03-31");

        // Its target is only computed, so it could move that itself. The Agency cannot issue yet.
        assertThat(result().at("/measures/0/targetBasis").asText()).isEqualTo("computed");
        assertThat(problem(agency.post(EDITION, FIRST), 409).findValuesAsText("field"))
                .containsExactly("nrvs.ME.2");
        assertThat(text("/api/targets/2011/proposal.pdf"))
                .contains("Employees, per billion train-km (2)", "Montenegro: 100 ");

        // The Commission adopts the value, and the Agency issues. A retry issues nothing more.
        Adoption act = new Adoption("Decision 2099/1/EU", LocalDate.of(2013, 12, 1));
        long adopted = ingest.file(ingest.ledger()
                .set("2011")
                .orElseThrow()
                .adopting(Map.of("ME", Map.of(Measure.EMPLOYEES, 6e-8)), Map.of(), act));
        problem(state.post(EDITION, FIRST), 403);
        problem(agency.post(EDITION + "?expect=" + (adopted - 1), FIRST), 412);
        JsonNode issued = agency.post(EDITION, FIRST).ok();
        assertThat(agency.post(EDITION, FIRST).ok()).isEqualTo(issued);
        assertThat(issued.get("position").asLong()).isEqualTo(adopted);
        assertThat(issued.get("items"))
                .isEqualTo(agency.get("/api/assessments?year=2014").ok().get("items"));
        Path first = Downloads.save(state, EDITION + "/report.pdf", folder.resolve("first.pdf"));
        assertThat(Downloads.text(first))
                .contains("Issued edition, version 1", "Decision 2099/1/EU", "Montenegro Employees Possible");
        assertThat(text("/api/assessments/2014/report.pdf")).contains("Live figures");
        assertThat(tasks()).doesNotContain("edition 2014 2014-03-31");

        theStateTriesToEraseItsCase();
        long corrected = aCorrectionLeavesTheCaseAndTheEditionStanding(issued);
        theAgencyReissuesAndTheCommissionCloses(corrected);

        theEditionOutlivesItsSet();

        assertThat(Downloads.save(state, EDITION + "/report.pdf?version=1", folder.resolve("again.pdf")))
                .hasSameBinaryContentAs(first);
    }

    private void theStateTriesToEraseItsCase() {
        // The state answers its case, and then tries to erase it by withdrawing a report.
        state.put(CASE + "/explanation", "{\"text\": \"Track works\"}").ok();
        JsonNode suspended = caseAt(ingest.withdraw(ingest.report("ME", 2012)));
        assertThat(suspended.get("status").asText()).isEqualTo("suspended");
        assertThat(suspended.get("missing").findValuesAsText("year")).containsExactly("2012");
        assertThat(all(state, "/api/obligations/ME"))
                .map(owed -> owed.get("description").asText())
                .anyMatch(owed ->
                        owed.startsWith("To end the suspension of the case 2014-ME-employees, report for 2012"));
        problem(state.put(CASE + "/explanation", "{\"text\": \"Nothing happened\"}"), 409);

        // With the report back, the case goes on where it was.
        assertThat(caseAt(report(2012, 10)).get("status").asText()).isEqualTo("answered");
        assertThat(agency.get(EDITION).ok().get("changedSince")).isEmpty();
    }

    private long aCorrectionLeavesTheCaseAndTheEditionStanding(JsonNode issued) {
        // A correction makes the live result acceptable. The case shows it, and stands. So does the edition.
        long corrected = report(2012, 0);
        JsonNode standing = caseAt(corrected);
        assertThat(standing.get("status").asText()).isEqualTo("answered");
        assertThat(standing.at("/correction/by").asText() + standing.at("/correction/subjects"))
                .isEqualTo("authority-ME[\"reports/ME/2012/csi\"]");
        JsonNode later = agency.get(EDITION).ok();
        assertThat(later.get("items")).isEqualTo(issued.get("items"));
        assertThat(list(later.get("changedSince"))).singleElement().satisfies(change -> {
            assertThat(change.at("/after/classification").asText()).isEqualTo("acceptable");
            assertThat(change.get("causes").findValuesAsText("position")).endsWith("" + corrected);
            assertThat(change.get("changedBy").isNull()).isTrue();
        });
        assertThat(tasks()).contains("reissue 2014 null");

        return corrected;
    }

    private void theAgencyReissuesAndTheCommissionCloses(long corrected) throws Exception {
        // The Agency reissues, with its reason, and that withdraws the case.
        assertThat(problem(agency.post(EDITION, FIRST), 422).findValuesAsText("field"))
                .containsExactly("reason");
        assertThat(reissue("The deaths of 2012 were a typing error")
                        .get("version")
                        .asInt())
                .isEqualTo(2);
        assertThat(caseAt(corrected).get("status").asText()).isEqualTo("withdrawn");

        // They were not. A third version finds them again, and in the end the Commission closes the case.
        long restored = report(2012, 10);
        reissue("The inquiry confirmed the deaths");
        JsonNode closed = Clients.as("commission")
                .put(CASE + "/closure", "{\"text\": \"Explained\"}")
                .ok();
        assertThat(closed.get("status").asText()).isEqualTo("closed");
        assertThat(closed.get("history").findValuesAsText("kind"))
                .containsExactly(
                        "opened",
                        "reported",
                        "explanation",
                        "suspended",
                        "resumed",
                        "corrected",
                        "withdrawn",
                        "reopened",
                        "reported",
                        "closure");

        assertThat(text(EDITION + "/report.pdf"))
                .contains("version 3", "First issue", "a typing error", "The inquiry confirmed");
        assertThat(agency.get(EDITION + "?asOf=" + (restored - 1))
                        .ok()
                        .get("version")
                        .asInt())
                .isEqualTo(2);
        problem(agency.get(EDITION + "?version=4"), 404);
        SavedViews.assertEqualToTheLog(new CaseFoldRules().log);
    }

    private void theEditionOutlivesItsSet() throws Exception {
        ReferenceSet set = ingest.ledger().set("2011").orElseThrow();
        ObjectNode ended = Json.MAPPER.<ObjectNode>valueToTree(set).put("appliesTo", 2013);
        List<JsonNode> cases = all(agency, "/api/cases");
        try {
            ingest.settle(ingest.file(Json.MAPPER.treeToValue(ended, ReferenceSet.class)));
            assertThat(all(agency, "/api/cases")).isEqualTo(cases);
            assertThat(agency.get(EDITION).ok().get("changedSince")).isEmpty();
            JsonNode again = reissue("A misprint");
            assertThat(again.get("version") + " " + again.get("binding")).isEqualTo("4 true");
            assertThat(again.get("items").findValuesAsText("classification")).contains("possible-deterioration");
            assertThat(agency.get("/editions/2014").body()).contains("Issue the edition all the same");
        } finally {
            ingest.settle(ingest.file(set));
        }
    }

    private long report(int year, int killed) {
        return ingest.merge(
                "authority-ME",
                "state,year,employeesKilled,employeesSeriouslyInjured,significantAccidents,trainKm\nME,%d,%d,0,10,10000000"
                        .formatted(year, killed));
    }

    private JsonNode result() {
        return state.get("/api/assessments/2014/ME/employees").ok();
    }

    private JsonNode caseAt(long position) {
        ingest.settle(position);
        return state.get(CASE).ok();
    }

    private JsonNode reissue(String reason) {
        return agency.post(EDITION, "{\"issuer\": \"Safety unit\", \"reason\": \"" + reason + "\"}")
                .ok();
    }

    private List<String> tasks() {
        return all(agency, "/api/obligations/agency").stream()
                .map(task -> task.get("kind").asText() + " " + task.get("year") + " "
                        + task.get("due").asText())
                .toList();
    }

    private String text(String path) throws Exception {
        return Downloads.text(Downloads.save(agency, path, Files.createTempFile(folder, "report", ".pdf")));
    }
}
