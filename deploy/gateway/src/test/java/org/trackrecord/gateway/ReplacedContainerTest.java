package org.trackrecord.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Waits;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Other systems have only one loopback address")
class ReplacedContainerTest {
    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void stop() {
        vertx.close().await();
    }

    @Test
    void aServiceThatComesBackAtAnotherAddressIsFoundThere() {
        FakeNameServer names = new FakeNameServer(vertx);
        HttpServer old = container("127.0.0.1", 0);
        int port = old.actualPort();
        Replica ingest = new Replica(Service.INGEST, 1, "ingest.test", port);
        try (Gateway gateway = new Gateway(List.of(ingest), names.asTheOnlyServer(), Patience.USUAL)) {
            ApiClient api = ApiClient.at("http://localhost:" + gateway.listen(Replica.HOST, 0));
            assertThat(api.get("/api/reports").body()).isEqualTo("127.0.0.1");

            old.close().await();
            container("127.0.0.2", port);
            names.lastByte = 2;

            await().atMost(Waits.LIMIT)
                    .untilAsserted(
                            () -> assertThat(api.get("/api/reports").body()).isEqualTo("127.0.0.2"));
        }
    }

    private HttpServer container(String address, int port) {
        return vertx.createHttpServer()
                .requestHandler(request -> request.response().end(address))
                .listen(port, address)
                .await();
    }
}
