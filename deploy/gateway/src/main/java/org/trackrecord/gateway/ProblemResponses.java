package org.trackrecord.gateway;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;

/** The gateway's own refusals, as RFC 9457 problem documents, or as a page where one was asked for. */
final class ProblemResponses {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s - TrackRecord</title>
            <main><h1>%1$s</h1><p>%2$s</p></main>
            </html>
            """;

    private ProblemResponses() {}

    static void notFound(HttpServerRequest request) {
        send(request, 404, "no-such-service", "There is nothing at " + request.path() + ".");
    }

    static void unavailable(HttpServerRequest request, String detail) {
        send(request, 503, "service-unavailable", detail);
    }

    static void timedOut(HttpServerRequest request, String detail) {
        send(request, 504, "service-timed-out", detail);
    }

    private static void send(HttpServerRequest request, int status, String code, String detail) {
        HttpServerResponse response = request.response().setStatusCode(status);
        if (status >= 500) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "2");
        }
        if (!String.valueOf(request.path()).startsWith("/api/")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains("text/html")) {
            response.putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                    .end(PAGE.formatted(
                            response.getStatusMessage(),
                            detail.replace("&", "&amp;").replace("<", "&lt;")));
            return;
        }
        JsonObject problem = new JsonObject()
                .put("type", "about:blank")
                .put("title", response.getStatusMessage())
                .put("status", status)
                .put("code", code)
                .put("values", new JsonObject())
                .put("detail", detail)
                .put("errors", new JsonArray());
        response.putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json").end(problem.toBuffer());
    }
}
