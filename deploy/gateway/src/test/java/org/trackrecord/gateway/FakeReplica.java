package org.trackrecord.gateway;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;

/** A local server in a replica's place. Until told otherwise it is ready, and answers with its name and the URI. */
final class FakeReplica {
    final Replica replica;
    volatile boolean ready = true;
    volatile boolean frozen;
    volatile Handler<HttpServerRequest> handler = this::echo;
    private final HttpServer server;

    FakeReplica(Vertx vertx, Service service, int number) {
        server = vertx.createHttpServer()
                .requestHandler(this::answer)
                .listen(0, Replica.HOST)
                .await();
        replica = new Replica(service, number, server.actualPort());
    }

    void stop() {
        server.close().await();
    }

    private void answer(HttpServerRequest request) {
        if (frozen) {
            return;
        }
        if (request.path().startsWith("/q/health/")) {
            request.response().setStatusCode(ready ? 200 : 503).end("{\"checks\": [{\"name\": \"view\"}]}");
        } else {
            handler.handle(request);
        }
    }

    private void echo(HttpServerRequest request) {
        request.end().onSuccess(read -> request.response().end(replica.name() + " " + request.uri()));
    }
}
