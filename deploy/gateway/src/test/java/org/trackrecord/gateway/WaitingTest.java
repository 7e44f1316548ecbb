package org.trackrecord.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.dns.AddressResolverOptions;
import io.vertx.core.http.HttpServerRequest;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;

/** Nobody waits for ever: not for a frozen replica, and not for a client that has gone. */
class WaitingTest extends GatewayWithFakeReplicas {
    private static final Duration SHORT = Duration.ofSeconds(1);
    private static final Duration LONG = Duration.ofHours(1);

    @Test
    void aFrozenOnlyReplicaGives504AndServesAgainOnceItWakes() {
        try (Gateway hasty = before(new Patience(SHORT, LONG), ingest)) {
            ApiClient client = clientOf(hasty);
            ingest.frozen = true;

            assertThat(client.get("/api/reports").status()).isEqualTo(504);
            Answer write = client.put("/api/reports/FR/2020", "{}");
            assertThat(write.status()).isEqualTo(504);
            assertThat(write.header("Retry-After")).isEqualTo("2");
            assertThat(write.json().get("detail").asText()).contains("may still have taken effect");

            ingest.frozen = false;
            assertThat(client.get("/api/reports").status()).isEqualTo(200);
        }
    }

    @Test
    void aBrowserGetsAPageWhileItsServiceIsAway() {
        ingest.stop();
        ApiClient browser = api.withHeader("Accept", "text/html,*/*");

        assertThat(browser.get("/reporting").body())
                .startsWith("<!DOCTYPE html>")
                .contains("The ingest service is not running");
        assertThat(browser.get("/metrics/a&b").body()).contains("/metrics/a&amp;b");
        assertThat(browser.get("/api/reports").json().get("code").asText()).isEqualTo("service-unavailable");
    }

    @Test
    void aReadMovesOnFromAFrozenReplica() {
        first.frozen = true;
        second.ready = false;
        try (Gateway hasty = before(new Patience(SHORT, LONG), first, second)) {
            ApiClient client = clientOf(hasty);

            assertThat(List.of(
                            client.get("/api/cases").body(),
                            client.get("/api/cases").body()))
                    .containsOnly("assessment-2 /api/cases");
        }
    }

    @Test
    void aLiveReplicaMayCalculateForLongerThanItMayBeSilent() {
        ingest.handler =
                request -> vertx.setTimer(5000, done -> request.response().end("done"));
        try (Gateway hasty = before(new Patience(SHORT.multipliedBy(3), LONG), ingest)) {
            assertThat(clientOf(hasty).get("/api/reports").body()).isEqualTo("done");
        }
    }

    @Test
    void anAnswerThatNeverStartsGives504() {
        ingest.handler = request -> {};
        try (Gateway hasty = before(new Patience(LONG, SHORT), ingest)) {
            assertThat(clientOf(hasty).get("/api/reports").status()).isEqualTo(504);
        }
    }

    @Test
    void theServiceLearnsThatAClientLeftBeforeItsAnswer() throws Exception {
        CompletableFuture<HttpServerRequest> arrived = new CompletableFuture<>();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        ingest.handler = request -> {
            request.response().closeHandler(closed::complete);
            arrived.complete(request);
        };
        try (Socket client = new Socket(Replica.HOST, port)) {
            client.getOutputStream()
                    .write("GET /api/reports HTTP/1.1\r\nHost: x\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            arrived.get();
        }

        assertThat(closed).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void aRequestUnderWayIsAnsweredWhileTheGatewayStops() throws Exception {
        CompletableFuture<HttpServerRequest> arrived = new CompletableFuture<>();
        ingest.handler = arrived::complete;
        CompletableFuture<Answer> answer = CompletableFuture.supplyAsync(() -> api.get("/api/reports"));
        HttpServerRequest request = arrived.get();

        vertx.setTimer(500, later -> request.response().end("done"));
        gateway.drain(Duration.ofMinutes(1));

        assertThat(answer.get().body()).isEqualTo("done");
    }

    private static Gateway before(Patience patience, FakeReplica... replicas) {
        return new Gateway(
                List.of(replicas).stream().map(fake -> fake.replica).toList(), new AddressResolverOptions(), patience);
    }

    private static ApiClient clientOf(Gateway gateway) {
        return ApiClient.at("http://localhost:" + gateway.listen(Replica.HOST, 0));
    }
}
