package org.trackrecord.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.client.Answer;

class RoutingTest extends GatewayWithFakeReplicas {
    @ParameterizedTest
    @CsvSource({
        "/api/reports/FR/2020?source=csi&x=%20, ingest, /api/reports/FR/2020?source=csi&x=%20",
        "/api/templates/reports.csv, ingest, /api/templates/reports.csv",
        "/api/replays/ingest/7, ingest, /api/replays/ingest/7",
        "/api/status/ingest, ingest, /api/status/ingest",
        "/api/status/assessment, assessment, /api/status/assessment",
        "/api/reportsmith, assessment, /api/reportsmith",
        "/, assessment, /",
        "/openapi/ingest?format=json, ingest, /q/openapi?format=json",
        "/metrics/assessment, assessment, /q/metrics"
    })
    void aPathReachesTheServiceThatOwnsIt(String path, String service, String seenAs) {
        assertThat(api.get(path).body()).startsWith(service + "-").endsWith(" " + seenAs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/studies/a", "/openapi/nothing", "/metrics/"})
    void aPathThatNoInstalledServiceOwnsIsAProblem(String path) {
        assertProblem(api.get(path), 404, path);
    }

    @Test
    void theServiceSeesTheHostThatTheClientNamed() {
        ingest.handler = request -> request.response().end(request.getHeader("Host"));
        assertThat(api.get("/api/reports").body()).isEqualTo("localhost:" + port);
    }

    @Test
    void replicasTakeTurns() {
        api.get("/health").ok();
        assertThat(fourWrites())
                .containsExactlyInAnyOrder("assessment-1", "assessment-1", "assessment-2", "assessment-2");
    }

    @Test
    void aReplicaThatIsDownIsPassedOver() {
        api.get("/health").ok();
        first.stop();
        // Reads use up the connections that the gateway may not yet know to be closed.
        assertThat(Stream.generate(() -> api.get("/").body()).limit(4)).containsOnly("assessment-2 /");
        assertThat(fourWrites()).containsOnly("assessment-2");
    }

    @Test
    void aReplicaThatIsCatchingUpIsPassedOver() {
        second.ready = false;
        api.get("/health");
        assertThat(fourWrites()).containsOnly("assessment-1");
    }

    @Test
    void aReadThatAReplicaDropsGoesToAnotherButAWriteIsNeverRepeated() {
        first.handler = request -> request.connection().close();
        assertThat(Stream.generate(() -> api.get("/").body()).limit(4)).containsOnly("assessment-2 /");

        AtomicInteger seen = new AtomicInteger();
        first.handler = request -> {
            seen.incrementAndGet();
            request.connection().close();
        };
        second.handler = first.handler;
        assertProblem(api.post("/api/cases", "{}"), 503, "may still have taken effect");
        assertThat(seen).hasValue(1);
    }

    @Test
    void aServiceWithNoReplicaUpIsAProblemAndTheOthersGoOn() {
        ingest.stop();
        assertProblem(api.put("/api/reports/FR/2020", "{}"), 503, "ingest service is not running");
        assertThat(api.get("/api/assessments").status()).isEqualTo(200);
    }

    @Test
    void healthJoinsEveryReplicasChecks() {
        assertThat(api.get("/health").ok().at("/checks/0/checks/0/name").asText())
                .isEqualTo("view");

        ingest.stop();
        second.ready = false;
        Answer health = api.get("/health");
        assertThat(health.status()).isEqualTo(503);
        assertThat(health.json().get("checks"))
                .map(check ->
                        check.get("name").asText() + " " + check.get("status").asText())
                .containsExactly("ingest-1 DOWN", "assessment-1 UP", "assessment-2 DOWN");
    }

    @Test
    void healthWaitsForTheDemo() {
        gateway.demoPending(true);
        assertThat(api.get("/health").status()).isEqualTo(503);
        gateway.demoPending(false);
        assertThat(api.get("/health").status()).isEqualTo(200);
    }

    private List<String> fourWrites() {
        return Stream.generate(() -> api.post("/api/cases", "{}").body().split(" ")[0])
                .limit(4)
                .toList();
    }

    private static void assertProblem(Answer answer, int status, String detail) {
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(answer.json().get("detail").asText()).contains(detail);
    }
}
