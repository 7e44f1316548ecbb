package org.trackrecord.web;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Wording;
import org.trackrecord.json.Json;

/** An RFC 9457 problem document. */
public record Problem(
        String type,
        String title,
        int status,
        String code,
        Map<String, Object> values,
        String detail,
        List<Fault> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, Message why) {
        return of(status, why, List.of(), Wording.API);
    }

    private static Problem of(int status, Message why, List<Fault> errors, Wording wording) {
        return new Problem(
                "about:blank",
                title(status),
                status,
                why.code(),
                why.values(),
                wording.of(why),
                errors.stream().map(fault -> fault.in(wording)).toList());
    }

    Problem in(Wording wording) {
        return of(status, new Message(code, values), errors, wording);
    }

    public static Problem of(Refusal refusal) {
        int status =
                switch (refusal.reason()) {
                    case MALFORMED -> 400;
                    case NOT_SIGNED_IN -> 401;
                    case FORBIDDEN -> 403;
                    case NOT_FOUND -> 404;
                    case CONFLICT -> 409;
                    case STALE -> 412;
                    case TOO_LARGE -> 413;
                    case INVALID -> 422;
                    case BUSY -> 503;
                };
        return of(status, refusal.why(), refusal.faults(), Wording.API);
    }

    /** Answers from a filter, before any route. What is left of the request's body is thrown away. */
    public void answer(RoutingContext http) {
        boolean page = Audience.wantsPage(http);
        http.response()
                .setStatusCode(status)
                .putHeader("Content-Type", page ? "text/plain;charset=UTF-8" : MEDIA_TYPE)
                .send(page ? in(Wording.PAGE).detail() : Json.write(this))
                .onComplete(sent -> http.request().resume());
    }

    private static String title(int status) {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 409 -> "Conflict";
            case 412 -> "Precondition Failed";
            case 413 -> "Content Too Large";
            case 422 -> "Unprocessable Content";
            case 503 -> "Service Unavailable";
            default -> status < 500 ? "Request Refused" : "Internal Server Error";
        };
    }
}
