package org.trackrecord.systemtests.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.bson.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ServiceDatabase;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Waits;

/** The collections as docs/database.md describes them, read with MongoDB's own driver. */
@ExtendWith(SharedDemo.class)
class AnalystQueriesIT {
    @Test
    void anAnalystFindsReportsResultsCasesAndStudiesByTheirFields(Installation demo) throws Exception {
        ApiClient viewer = demo.as(Role.VIEWER);
        JsonNode result = viewer.get("/api/assessments/2018/HU/employees").ok();

        // The documents follow the answers, so the analyst waits as the manual says.
        one(
                demo,
                Service.ASSESSMENT,
                "views",
                "{_id: 'reports', complete: true, position: {$gte: %s}}"
                        .formatted(viewer.get("/api/assessments?year=2018").ok().get("position")));
        Document report =
                one(demo, Service.INGEST, "reports", "{state: 'HU', year: 2016, source: 'csi', withdrawn: false}");
        Document stored = one(
                demo, Service.ASSESSMENT, "results", "{binding: true, year: 2018, state: 'HU', category: 'employees'}");
        Document enforcement =
                one(demo, Service.ASSESSMENT, "cases", "{state: 'HU', year: 2018, category: 'employees'}");
        Document study = one(demo, Service.CROSSING, "studies", "{'summary.crossings': {$gt: 0}}");

        assertThat(report.getEmbedded(List.of("figures", "trainKm"), Number.class)
                        .doubleValue())
                .isEqualTo(viewer.get("/api/reports/HU/2016")
                        .ok()
                        .at("/figures/trainKm")
                        .asDouble());
        assertThat(report.getEmbedded(List.of("filed", "at"), Object.class)).isInstanceOf(Date.class);
        assertThat(stored.getString("classification")).isEqualTo("possible-deterioration");
        assertThat(stored.getList("measures", Document.class).get(0).getDouble("mwa"))
                .isEqualTo(result.at("/measures/0/mwa").asDouble());
        assertThat(enforcement.getList("actions", String.class)).containsExactly("explain-causes");
        assertThat(study.getString("status")).isNotEmpty();
        assertThat(one(demo, Service.CROSSING, "study_contents", "{'study.crossings.family': {$exists: true}}"))
                .containsKey("studyRevision");
        assertThat(one(demo, Service.INGEST, "reference_sets", "{id: '2011', 'nrvs.FR.1%2E1': {$gt: 0}}"))
                .containsKey("revision");
    }

    private static Document one(Installation demo, Service service, String collection, String query) {
        return await().atMost(Waits.LIMIT)
                .until(
                        () -> ServiceDatabase.of(
                                demo,
                                service,
                                database -> database.getCollection(collection)
                                        .find(Document.parse(query))
                                        .first()),
                        Objects::nonNull);
    }
}
