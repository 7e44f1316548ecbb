package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Replica;
import org.trackrecord.reports.States;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

/** Fifteen reference sets and an import of 3,078 reports, which give about 250,000 results. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CostlyRequestsIT {
    private static final int AT_ONCE = 12;
    private static final Duration PUBLISHING = Duration.ofMinutes(8);

    private static Installation installation;
    private static ApiClient agency;

    @BeforeAll
    static void fill() throws Exception {
        installation = Installation.standalone();
        agency = installation.launch().awaitHealthy().as(Role.AGENCY);
        for (int set = 0; set < 13; set++) {
            agency.put("/api/reference-sets/trial-" + set, """
                    {"baseFrom": %d, "baseTo": %d, "appliesFrom": %d, "binding": false, "memberStates": ["AT", "BE", "FR"]}""".formatted(1970 + set, 1975 + set, 1978 + set))
                    .ok();
        }
        Random random = new Random(2009);
        StringBuilder table = new StringBuilder(
                "state,year,trainKm,trackKm,significantAccidents,employeesKilled,employeesSeriouslyInjured,totalKilled,totalSeriouslyInjured\n");
        for (String state : States.CODES) {
            for (int year = 1970; year <= 2025; year++) {
                table.append("%s,%d,100000000,5000,%d,%d,2,30,30\n"
                        .formatted(state, year, 50 + random.nextInt(20), random.nextInt(6)));
            }
        }
        long position = agency.post("/api/imports", table.toString())
                .ok()
                .get("position")
                .asLong();
        await().atMost(PUBLISHING)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> installation.assessmentMetric("trackrecord_consumer_position{consumer=\"publisher\"}")
                        == position);
    }

    @AfterAll
    static void stop() throws Exception {
        installation.close();
    }

    @ParameterizedTest
    @Order(1)
    @ValueSource(
            strings = {
                "/api/assessments/changes?from=13",
                "/api/assessments?set=trial-0",
                "/api/assessments?set=trial-0&classification=probable-deterioration",
                "/api/assessments/export.csv?set=trial-0",
                "/api/assessments/export.xlsx?set=trial-0",
                "/api/assessments/2020/report.pdf?set=trial-0",
                "/api/assessments/2020/report.xlsx?set=trial-0",
                "/api/targets/trial-0/proposal.pdf",
                "/api/targets/trial-0",
                "/api/advice",
                "/api/outlook",
                "/api/data-quality",
                "/data-quality",
                "/to-do",
                "/",
                "/states/FR",
                "/targets",
                "/editions",
                "/cases",
                "/api/cases",
                "/api/cases?asOf=14",
                "/api/obligations/agency",
                "/api/exports/reports.xlsx",
                "/api/reports",
                "/api/reports/FR/2020/history"
            })
    void eachOfABurstIsAnsweredOrToldToTryAgain(String path) {
        long start = System.nanoTime();
        List<Answer> answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> agency.get(path), task -> new Thread(task).start()))
                .limit(AT_ONCE)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        System.out.println(path + " " + answers.stream().map(Answer::status).toList() + " "
                + (System.nanoTime() - start) / 1000000);

        assertThat(answers).map(Answer::status).contains(200).isSubsetOf(200, 503);
    }

    @Test
    @Order(2)
    void workEndsWhenItsClientsLeaveAndThePublisherGoesOn() throws Exception {
        String request =
                "GET /api/assessments/changes?from=13&offset=900000 HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\n\r\n"
                        .formatted(installation.tokens().of(Role.VIEWER));
        List<Socket> clients = new ArrayList<>();
        for (int client = 0; client < AT_ONCE; client++) {
            clients.add(new Socket(Replica.HOST, installation.port()));
            clients.get(client).getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        }
        Thread.sleep(500);
        for (Socket client : clients) {
            client.close();
        }

        agency.get("/api/assessments/changes?from=13&state=FR&year=2020").ok();
        Reads.awaitPublished(
                agency,
                agency.put("/api/reports/FR/2025", "{\"trainKm\": 1000}")
                        .ok()
                        .get("position")
                        .asLong());
        installation.awaitHealthy();
        assertThat(installation.output()).doesNotContain("restarting it");
    }
}
