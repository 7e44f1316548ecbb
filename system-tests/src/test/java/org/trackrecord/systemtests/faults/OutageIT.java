package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.client.ApiFailure;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.systemtests.harness.ServiceDatabase;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Waits;

/** These take a store or a service away from the demo, and leave it healthy. They write for Liechtenstein. */
@ExtendWith(SharedSecondDemo.class)
@Order(1)
@Tag("slow")
class OutageIT {
    private static final List<String> READS =
            List.of("/api/reports/FR/2020", "/api/assessments/2018/HU/employees", "/api/cases?year=2018");
    private static final String FIGURES = "{\"totalKilled\": 1}";

    @AfterEach
    void leaveItHealthy(Installation demo) {
        demo.awaitHealthy();
    }

    @Test
    void withKafkaAwayWritesGet503AndReadsGoOn(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        awaitDocument(demo, "histories", "reports/FR/2020/csi/1");
        try (AutoCloseable away = demo.pause("kafka")) {
            problem(agency.put("/api/reports/LI/1971", FIGURES), 503);
            problem(agency.post("/api/imports", "state,year,totalKilled\nLI,1972,1\nLI,1973,1\n"), 503);
            READS.forEach(path -> agency.get(path).ok());
            agency.get("/api/reports/FR/2020/history").ok();
            assertThat(agency.get("/health").body()).contains("DOWN", "Kafka is not available");
        }
        assertThat(once(agency, "/api/reports/LI/1971").get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void withTheDatabaseAwayReadsAndWritesGoOnAndItCatchesUpUnaided(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        try (AutoCloseable away = demo.pause("mongodb")) {
            agency.put("/api/reports/LI/1974", FIGURES).ok();
            await().atMost(Waits.LIMIT).until(() -> agency.get("/health").status() == 503);
            agency.get(READS.get(0)).ok();
            agency.get(READS.get(1)).ok();
        }
        assertThat(all(agency, "/api/reports/LI/1974/history")).hasSize(1);
        awaitDocument(demo, "reports", "reports/LI/1974/csi");
    }

    private static void awaitDocument(Installation demo, String collection, String id) {
        await().atMost(Waits.LIMIT)
                .until(() -> ServiceDatabase.of(
                                demo,
                                Service.INGEST,
                                database -> database.getCollection(collection).countDocuments(new Document("_id", id)))
                        == 1);
    }

    @Test
    void aDatabaseThatIsEmptiedRefillsItselfAndNeverAnswersAsIfNothingWereThere(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        List<JsonNode> history = all(agency, "/api/reports/FR/2020/history");
        for (Service service : Service.values()) {
            ServiceDatabase.of(demo, service, database -> {
                database.drop();
                return service;
            });
        }
        READS.forEach(path -> agency.get(path).ok());
        assertThat(await().atMost(Waits.LIMIT)
                        .ignoreExceptionsInstanceOf(ApiFailure.class)
                        .until(() -> all(agency, "/api/reports/FR/2020/history"), any -> true))
                .isEqualTo(history);
        long position = once(agency, "/api/reports/LI/1975").get("position").asLong();
        assertThat(all(agency, "/api/cases?year=2018&minPosition=" + position)).hasSize(1);
        demo.awaitHealthy();
        ReplayCalls.assertViewsEqualAFreshRebuild(demo);
    }

    @Test
    void reportsAreTakenWhileAssessmentIsDownAndItCatchesUpAlone(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        long position;
        try (AutoCloseable away = demo.pause("assessment-1")) {
            position = agency.put("/api/reports/LI/1976", FIGURES)
                    .ok()
                    .get("position")
                    .asLong();
        }
        assertThat(agency.get("/api/assessments?year=2018&minPosition=" + position)
                        .ok()
                        .get("position")
                        .asLong())
                .isEqualTo(position);
    }

    @Test
    void aFrozenServiceGives504AndNotAWaitWithoutEnd(Installation demo) throws Exception {
        try (AutoCloseable away = demo.pause("crossing-1")) {
            problem(demo.as(Role.ENGINEER).get("/api/studies"), 504);
        }
    }

    /** Retries a write until it is acknowledged, as the manual tells clients to. */
    private static JsonNode once(ApiClient api, String path) {
        return await().atMost(Waits.LIMIT)
                .ignoreExceptionsInstanceOf(ApiFailure.class)
                .until(() -> api.put(path, FIGURES).ok(), any -> true);
    }
}
