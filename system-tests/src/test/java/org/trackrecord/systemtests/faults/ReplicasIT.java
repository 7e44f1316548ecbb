package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BackgroundWriters;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Reads;

/** Two replicas of each service. The gateway gives them requests in turn. */
@ExtendWith(SharedSecondDemo.class)
@Order(4)
@Tag("slow")
class ReplicasIT {
    private static final int RACERS = 4;
    private static final int ROUNDS = 10 * Integer.getInteger("crash.rounds", 1);
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(RACERS);
    private static Installation demo;

    @BeforeAll
    static void runTwoReplicas(Installation shared) throws Exception {
        demo = shared;
        if (!demo.processes().pids().containsKey("ingest-2")) {
            demo.stop();
            demo.launch("--replicas", "2").awaitHealthy();
        }
    }

    @AfterAll
    static void stopRacers() {
        THREADS.shutdown();
    }

    @Test
    void racingWritesOfAReportHaveExactlyOneWinner() throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        race(agency, "/api/reports/FR/2011", "", n -> "{\"totalKilled\": " + n + "}");
        assertThat(all(agency, "/api/reports/FR/2011/history")).hasSize(1 + ROUNDS);
        assertThat(KafkaTopic.reports(demo).events())
                .as("some races were decided by the log, between replicas")
                .filteredOn(event -> event.get("subject").asText().equals("reports/FR/2011/csi"))
                .hasSizeGreaterThan(1 + ROUNDS);
    }

    @Test
    void racingWritesOfAStudyHaveExactlyOneWinner() throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        String study = Files.readString(Reads.example("line-8.json"));
        engineer.put("/api/studies/race", study).ok();
        race(engineer, "/api/studies/race", "", n -> study.replace("Synthetic", "Racer " + n));
    }

    @Test
    void racingAnswersToACaseHaveExactlyOneWinner() throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        String file = IntStream.rangeClosed(2014, 2018)
                .mapToObj(year -> "PT," + year + ",40\n")
                .reduce("state,year,employeesKilled\n", String::concat);
        long position = agency.post("/api/imports", file).ok().get("position").asLong();
        agency.get("/api/cases/2020-PT-employees?minPosition=" + position).ok();
        race(demo.asAuthority("PT"), "/api/cases/2020-PT-employees", "/explanation", n -> "{\"text\": \"" + n + "\"}");
    }

    @Test
    void aPublisherThatFreezesAndWakesBesideItsSuccessorDoublesNothing() throws Exception {
        BackgroundWriters writers = new BackgroundWriters(demo);
        try (writers) {
            for (String replica : List.of("assessment-1", "assessment-2")) {
                writers.awaitProgress();
                try (AutoCloseable frozen = demo.pause(replica)) {
                    // Twice, because a commit that was in flight may still land. Only a successor can go further.
                    KafkaTopic.assessments(demo).awaitNewEvent();
                    KafkaTopic.assessments(demo).awaitNewEvent();
                }
                demo.awaitHealthy();
            }
        }
        ConsistencyAudit.assertSound(demo);
        writers.assertEveryAcknowledgedWriteIsThereOnce();
    }

    /** Each round, all racers write with the ETag that was just read, from whichever replica. */
    private static void race(ApiClient api, String resource, String action, IntFunction<String> body) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            JsonNode read = api.get(resource).ok();
            ApiClient racer = api.withHeader("If-Match", "\"" + read.get("revision") + "\"");
            List<Callable<Answer>> writes = IntStream.range(1000 + round * RACERS, 1000 + (round + 1) * RACERS)
                    .<Callable<Answer>>mapToObj(n -> () -> racer.put(resource + action, body.apply(n)))
                    .toList();
            List<Integer> statuses = new ArrayList<>();
            for (Future<Answer> answer : THREADS.invokeAll(writes)) {
                statuses.add(answer.get().status());
            }
            assertThat(statuses).containsExactlyInAnyOrder(200, 412, 412, 412);
            for (int replica = 0; replica < 2; replica++) {
                assertThat(api.get(resource).ok().get("revision").asInt())
                        .isEqualTo(read.get("revision").asInt() + 1);
            }
        }
    }
}
