package org.trackrecord.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.eventstore.view.ViewStore;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.documents.LedgerDocuments;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SavedViews;
import org.trackrecord.testsupport.TestSignIn;

@QuarkusTest
@QuarkusTestResource(TestSignIn.class)
class LedgerDocumentsTest {
    @Test
    void theDocumentsHoldTheLatestRevisions() throws Exception {
        Sample.load();
        ApiClient agency = Clients.as("agency");
        agency.put("/api/reports/LI/1981", "{\"totalKilled\": 1}").ok();
        agency.put("/api/reports/LI/1981", "{\"totalKilled\": 2}").ok();
        agency.put("/api/accidents/LI/documents", "{\"date\": \"1981-02-03\", \"othersKilled\": 1}")
                .ok();
        agency.put("/api/headings/LI", "{\"headings\": [{\"text\": \"Jahr\", \"meaning\": \"year\"}]}")
                .ok();
        agency.delete("/api/accidents/LI/documents").ok();

        ViewStore database = SavedViews.upToDate("reports", LedgerFoldRules.LOG);

        var report = database.find(LedgerDocuments.ReportDocument.class, "reports/LI/1981/csi")
                .orElseThrow();
        assertThat(report.report().figures()).isEqualTo(Map.of(Figure.TOTAL_KILLED, 2.0));
        assertThat(report.revision()).isEqualTo(2);
        assertThat(database.find(LedgerDocuments.AccidentDocument.class, "accidents/LI/documents")
                        .orElseThrow()
                        .withdrawn())
                .isTrue();
        SavedViews.assertEqualToTheLog(new LedgerFoldRules().log);
    }
}
