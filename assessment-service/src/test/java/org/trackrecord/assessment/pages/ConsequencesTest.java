package org.trackrecord.assessment.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.ApiClient;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class ConsequencesTest {
    @Inject
    FakeIngest ingest;

    private final ApiClient api = Clients.as("agency");

    @Test
    void theCasesThatAPreviewNamesAreThoseThatTheChangeThenOpensAndWithdraws() {
        ReferenceSet set = ingest.ledger().set("2011").orElseThrow();
        ReferenceSet changed = set.adopting(
                Map.of("HU", Map.of(Measure.EMPLOYEES, 5e-8), "CH", Map.of(Measure.SOCIETY, 1e-9)), Map.of(), null);
        long position = ingest.ledger().position();

        String preview = Jsoup.parse(
                        api.post("/consequences", whatIf("2011", changed)).body())
                .text();

        assertThat(ingest.ledger().position()).isEqualTo(position);
        assertThat(preview).contains("Hungary, employees, 2018. Withdrawn after a correction.");
        try {
            ingest.settle(ingest.file(changed));
            List<JsonNode> opened = all(api, "/api/cases?state=CH&status=open");
            assertThat(opened)
                    .isNotEmpty()
                    .allSatisfy(each -> assertThat(preview)
                            .contains("Switzerland, society as a whole, %s: %s"
                                    .formatted(
                                            each.get("year"),
                                            each.get("classification").asText().replace('-', ' '))));
            assertThat(preview).contains("and " + opened.size() + " cases would open.");
            assertThat(api.get("/api/cases/2018-HU-employees")
                            .ok()
                            .get("status")
                            .asText())
                    .isEqualTo("withdrawn");
            assertThat(Jsoup.parse(api.post("/consequences", whatIf("2011", set))
                                    .body())
                            .text())
                    .contains("Hungary, employees, 2018: possible deterioration (reopened)")
                    .doesNotContain("no case would open");
        } finally {
            ingest.settle(ingest.file(set));
        }
    }

    @Test
    void aSupposedSetIsHeldToTheRulesOfARealOne() {
        ReferenceSet set = ingest.ledger().set("2011").orElseThrow();

        assertThat(api.post("/api/what-if", whatIf("2011", set)).ok().get("items"))
                .isEmpty();
        problem(api.post("/api/what-if", whatIf("overlapping", set)), 409);
        assertThat(problem(api.post("/api/what-if", whatIf("new", Map.of("baseFrom", 2004))), 422)
                        .toString())
                .contains("sets.new.baseTo");
    }

    private static String whatIf(String id, Object set) {
        return Json.write(Map.of("sets", Map.of(id, set)));
    }
}
