package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Replica;
import org.trackrecord.reports.States;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/** Fifteen reference sets and an import of 2,408 reports, which give about 70,000 results. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CostlyRequestsIT {

    private static final Duration PUBLISHING = Duration.ofMinutes(8);

    private static Installation installation;
    private static ApiClient agency;

    @BeforeAll
    static void fill() throws Exception {
        installation = Installation.standalone();
        agency = installation.launch().awaitHealthy().as(Role.AGENCY);
        for (int set = 0; set < 13; set++) {
            agency.put("/api/reference-sets/trial-" + set, """
                    {"baseFrom": %d, "baseTo": %d, "appliesFrom": %d, "binding": false, "memberStates": ["AT", "BE", "FR"]}""".formatted(1990 + set, 1995 + set, 2010))
                    .ok();
        }
        Random random = new Random(2009);
        List<String> victims = Stream.of("passengers", "employees", "levelCrossingUsers", "others", "unauthorised")
                .flatMap(group -> Stream.of(group + "Killed", group + "SeriouslyInjured"))
                .toList();
        StringBuilder table = new StringBuilder(
                "state,year,trainKm,passengerTrainKm,passengerKm,significantAccidents," + String.join(",", victims));
        for (String state : States.CODES) {
            for (int year = 1970; year <= 2025; year++) {
                table.append(
                        "\n%s,%d,100000000,80000000,9000000000,%d".formatted(state, year, 50 + random.nextInt(20)));
                victims.forEach(figure -> table.append(',').append(random.nextInt(9)));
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
    @CsvSource({"/api/assessments/changes?from=13, 12", "/api/assessments/2020/report.pdf?set=trial-0, 60"})
    void eachOfABurstIsAnsweredOrToldToTryAgain(String path, int atOnce) throws IOException {
        List<Answer> answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> agency.get(path), task -> new Thread(task).start()))
                .limit(atOnce)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(answers).map(Answer::status).contains(200).isSubsetOf(200, 503);
        assertThat(installation.output()).doesNotContain("restarting it");
    }

    @Test
    @Order(2)
    void thePagesOfAComparisonJoinUpToTheWholeOfIt() {
        String oneSet = "/api/assessments/changes?from=13&set=trial-0&category=";
        assertThat(agency.get("/api/assessments/changes?from=13&set=trial-0")
                        .ok()
                        .get("items"))
                .hasSize(1000);

        assertThat(Reads.all(agency, "/api/assessments/changes?from=13&set=trial-0"))
                .map(Reads::resultKey)
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                "passengers", "employees", "level-crossing-users", "others", "unauthorised", "society")
                        .flatMap(category -> Reads.all(agency, oneSet + category).stream())
                        .map(Reads::resultKey)
                        .toList());
    }

    @Test
    @Order(3)
    void workEndsWhenItsClientsLeaveAndThePublisherGoesOn() throws Exception {
        String request =
                "GET /api/assessments/changes?from=13&offset=900000 HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\n\r\n"
                        .formatted(installation.tokens().of(Role.VIEWER));
        Path log = installation.folder().log("assessment-1");

        // It asks for a page past the end, for which every result is compared.
        await().atMost(Waits.LIMIT).pollInterval(Duration.ofSeconds(2)).until(() -> {
            try (Socket client = new Socket(Replica.HOST, installation.port())) {
                client.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
                Thread.sleep(200);
            }
            return Files.readString(log).contains("Gave up /api/assessments/changes, since its client has left");
        });

        agency.get("/api/assessments/changes?from=13&state=FR&year=2020").ok();
        Reads.awaitPublished(
                agency,
                agency.put("/api/reports/FR/2025", "{\"trackKm\": 1000}")
                        .ok()
                        .get("position")
                        .asLong());
        installation.awaitHealthy();
        assertThat(installation.output()).doesNotContain("restarting it");
    }
}
