package org.trackrecord.assessment.earlywarning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.list;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.ApiClient;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** These really submit what was supposed, and take it back. */
@QuarkusTest
class EarlyWarningRoutesTest {
    @Inject
    FakeIngest ingest;

    @Inject
    LogStore logs;

    private ApiClient agency;

    @BeforeEach
    void signIn() {
        agency = Clients.as("agency");
    }

    @Test
    void theHeadroomPassesWhenItIsSubmittedAndATenthMoreFails() {
        JsonNode outlook = agency.get("/api/outlook/FR/society?set=2010-2015").ok();
        assertThat(outlook.get("advisory").asBoolean()).isTrue();
        assertThat(outlook.get("year").asInt()).isEqualTo(2027);
        long tenths = Math.round(outlook.get("headroomFwsi").asDouble() * 10);
        assertThat(tenths / 10).isEqualTo(383);
        try {
            assertThat(stepThatDecides(tenths)).isEqualTo(2);
            assertThat(stepThatDecides(tenths + 1)).isEqualTo(4);
        } finally {
            ingest.settle(ingest.withdraw(ingest.report("FR", 2025)));
        }
        assertThat(all(agency, "/api/outlook?set=2010-2015")).hasSizeGreaterThanOrEqualTo(27 * 6);
        problem(agency.get("/api/outlook/UA/society"), 404);
    }

    @Test
    void aWhatIfStoresNothingAndEqualsReallySubmittingIt() throws Exception {
        String whatIf = """
                {"reports": [{"state": "SE", "year": 2024, "figures": {"significantAccidents": 30}},
                             {"state": "FR", "year": 2025, "figures": {"othersKilled": 40, "othersSeriouslyInjured": 0, "trainKm": 480000000}}],
                 "accidents": [{"state": "AT", "id": "old", "date": "2012-05-01", "othersKilled": 1}],
                 "nrvs": {"2010-2015": {"IT": {"2": 2e-8}}}}""";
        Map<String, JsonNode> before = results(ingest.ledger().position());
        List<Long> written = logs.ends(LedgerFoldRules.LOG);
        List<JsonNode> supposed =
                list(Clients.as("viewer").post("/api/what-if", whatIf).ok().get("items"));
        assertThat(logs.ends(LedgerFoldRules.LOG)).isEqualTo(written);
        assertThat(results(ingest.ledger().position())).isEqualTo(before);

        ReferenceSet set = ingest.ledger().set("2010-2015").orElseThrow();
        Report sweden = ingest.report("SE", 2024);
        Accident old =
                new Accident("AT", "old", LocalDate.of(2012, 5, 1), Map.of(Figure.OTHERS_KILLED, 1.0), null, null);
        try {
            ingest.merge("agency", "state,year,significantAccidents\nSE,2024,30");
            ingest.merge("agency", "state,year,othersKilled,othersSeriouslyInjured,trainKm\nFR,2025,40,0,480000000");
            ingest.file(old);
            Map<String, JsonNode> after =
                    results(ingest.file(set.adopting(Map.of("IT", Map.of(Measure.EMPLOYEES, 2e-8)), Map.of(), null)));
            after.entrySet().removeIf(result -> result.getValue().equals(before.get(result.getKey())));
            assertThat(supposed.stream().collect(Collectors.toMap(Reads::resultKey, item -> item.get("after"))))
                    .isEqualTo(after);
            assertThat(after)
                    .containsKeys(
                            "2010-2015/2026/SE/employees", "2010-2015/2027/FR/others", "2010-2015/2022/IT/employees");
        } finally {
            ingest.file(sweden);
            ingest.withdraw(ingest.report("FR", 2025));
            ingest.withdraw(old);
            ingest.settle(ingest.file(set));
        }
    }

    @Test
    void aBadWhatIfIsRefusedWithEveryFaultNamed() {
        String whatIf = """
                {"reports": [{"state": "XX", "year": 2030, "figures": {"trainKm": 480}}],
                 "accidents": [{"state": "FR"}], "nrvs": {"1999": {}}}""";
        assertThat(problem(agency.post("/api/what-if", whatIf), 422).findValuesAsText("field"))
                .containsExactlyInAnyOrder(
                        "reports[0].state", "reports[0].figures.trainKm", "accidents[0].date", "nrvs.1999");
        problem(agency.post("/api/what-if", "{}"), 422);
    }

    @Test
    void adviceStandsBesideAResultAndSaysThatItIsOnlyAdvice() {
        String result = "/2026/SE/employees";
        JsonNode opinion =
                agency.get("/api/assessments" + result + "?set=2010-2015").ok().get("secondOpinion");
        assertThat(opinion.get("count").asInt()).isEqualTo(55);
        assertThat(opinion.at("/test/significant").asBoolean()).isTrue();
        JsonNode advice = agency.get("/api/advice" + result + "?set=2010-2015").ok();
        assertThat(advice.get("secondOpinion")).isEqualTo(opinion);
        assertThat(advice.get("label").asText()).contains("changes no classification");
        JsonNode chance =
                agency.get("/api/advice" + result + "/chance?set=2010-2015").ok();
        assertThat(chance.get("weakness").asText()).contains("clusters");
        assertThat(chance.at("/scenarios/1/acceptable").asDouble())
                .isLessThan(chance.at("/scenarios/0/acceptable").asDouble());
        assertThat(all(agency, "/api/advice?year=2018&flagged=true"))
                .map(Reads::resultKey)
                .contains("2011/2018/HU/employees");
        assertThat(all(agency, "/api/data-quality?state=CZ&year=2023&rule=jump"))
                .map(item -> item.get("figure").asText())
                .containsExactly("trainKm");
    }

    private int stepThatDecides(long tenths) {
        long position = ingest.merge(
                "agency",
                "state,year,significantAccidents,totalKilled,totalSeriouslyInjured,trainKm\nFR,2025,120,%d,%d,480217000"
                        .formatted(tenths / 10, tenths % 10));
        return agency.get("/api/assessments/2027/FR/society?set=2010-2015&minPosition=" + position)
                .ok()
                .get("decidedAtStep")
                .asInt();
    }

    private Map<String, JsonNode> results(long position) {
        return Stream.of("2011", "2010-2015")
                .flatMap(set -> all(agency, "/api/assessments?set=" + set + "&minPosition=" + position).stream())
                .filter(result -> !result.get("classification").asText().equals("not-assessable"))
                .collect(Collectors.toMap(Reads::resultKey, result -> result));
    }

    @Test
    void aWhatIfTakesADeclarationAndAWithdrawal() {
        String accidents = """
   "accidents": [{"state": "HU", "date": "2006-05-01", "employeesSeriouslyInjured": 1}, {"state": "HU", "date": "2016-05-01", "employeesKilled": 1}]""";
        String route = "/api/what-if?set=2011&year=2018&state=HU&category=employees";

        assertThat(agency.post(route, "{" + accidents + "}").ok().get("items")).isEmpty();
        assertThat(agency.post(
                                route,
                                "{" + accidents
                                        + ", \"declarations\": [{\"state\": \"HU\", \"from\": 2004, \"to\": 2009}]}")
                        .ok()
                        .at("/items/0/after/measures/0/mwaExcluding")
                        .isNumber())
                .isTrue();
        assertThat(agency.post(route, "{\"withdrawals\": [\"reports/HU/2016/csi\"]}")
                        .ok()
                        .at("/items/0/after/classification")
                        .asText())
                .isEqualTo("not-assessable");
        problem(agency.post(route, "{\"withdrawals\": [\"reference-sets/2011\"]}"), 422);
    }

    @Test
    void theAnnualReportTakesNoLanguage() {
        problem(agency.get("/api/assessments/2018/report.pdf?lang=fr"), 400);
    }
}
