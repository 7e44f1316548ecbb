package org.trackrecord.gateway;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;

/** The gateway's own refusals, as RFC 9457 problem documents. */
final class ProblemResponses {
    private ProblemResponses() {}

    static void notFound(HttpServerRequest request) {
        send(request, 404, "There is nothing at " + request.path() + ".");
    }

    static void unavailable(HttpServerRequest request, String detail) {
        request.response().putHeader(HttpHeaders.RETRY_AFTER, "2");
        send(request, 503, detail);
    }

    static void timedOut(HttpServerRequest request, String detail) {
        send(request, 504, detail);
    }

    private static void send(HttpServerRequest request, int status, String detail) {
        HttpServerResponse response = request.response().setStatusCode(status);
        JsonObject problem = new JsonObject()
                .put("type", "about:blank")
                .put("title", response.getStatusMessage())
                .put("status", status)
                .put("detail", detail)
                .put("errors", new JsonArray());
        response.putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json").end(problem.toBuffer());
    }
}
