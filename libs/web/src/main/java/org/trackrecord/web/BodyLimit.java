package org.trackrecord.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses a body that declares more than any route takes, before a byte of it is read. */
@Singleton
final class BodyLimit {

    private static final int BEFORE_SIGN_IN = 500;

    void register(@Observes Filters filters) {
        filters.register(BodyLimit::check, BEFORE_SIGN_IN);
    }

    private static void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length == null || Long.parseLong(length) <= Upload.MAX_FORM_BYTES) {
            context.next();
            return;
        }
        Problem.of(Bodies.tooLarge(Upload.MAX_MEGABYTES)).answer(context);
    }
}
