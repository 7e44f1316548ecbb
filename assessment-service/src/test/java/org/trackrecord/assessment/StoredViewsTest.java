package org.trackrecord.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.results.ResultDocuments;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SavedViews;

@QuarkusTest
class StoredViewsTest {
    @Inject
    FakeIngest ingest;

    @Test
    void theStoredResultsAreThoseOfTheApiAfterACorrectionToo() {
        Report filed = ingest.report("SE", 2019);
        assertStoredResultsAreCurrent();
        try {
            ingest.merge("agency", "state,year,employeesKilled\nSE,2019,4");
            assertStoredResultsAreCurrent();
        } finally {
            ingest.settle(ingest.file(filed));
        }
    }

    @Test
    void theDocumentsGiveTheCasesBack() {
        SavedViews.assertEqualToTheLog(new CaseFoldRules().log);
    }

    private static void assertStoredResultsAreCurrent() {
        List<JsonNode> binding = new ArrayList<>();
        SavedViews.upToDate("reports", LedgerFoldRules.LOG)
                .scan(
                        ResultDocuments.ResultDocument.class,
                        (id, found) -> found.filter(ResultDocuments.ResultDocument::binding)
                                .ifPresent(stored -> binding.add(parse(stored.result()))));

        assertThat(Set.copyOf(binding))
                .isNotEmpty()
                .isEqualTo(Set.copyOf(all(Clients.as("viewer"), "/api/assessments")));
    }

    private static JsonNode parse(Result result) {
        try {
            return Json.MAPPER.readTree(Json.write(result));
        } catch (JsonProcessingException e) {
            throw new AssertionError(e);
        }
    }
}
