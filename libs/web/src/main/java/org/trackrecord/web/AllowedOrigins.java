package org.trackrecord.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.CorsHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Lets pages on the listed origins call the API with a bearer token, and never with cookies. Other origins get no CORS
 * headers, so browsers keep the answers from them. Quarkus's own filter would refuse those requests outright, and with
 * them our own pages' writes behind a proxy that ends TLS.
 */
@Singleton
final class AllowedOrigins {

    /** Before every filter that can refuse a request, so that the page can read the refusal. */
    private static final int FIRST = 600;

    private static final int PREFLIGHT_SECONDS = 3600;

    private final List<String> origins;

    AllowedOrigins(@ConfigProperty(name = "trackrecord.allowed-origins") Optional<List<String>> setting) {
        origins = setting.orElse(List.of()).stream().map(AllowedOrigins::origin).toList();
    }

    void register(@Observes Filters filters) {
        if (origins.isEmpty()) {
            return;
        }
        CorsHandler cors = CorsHandler.create()
                .addOrigins(origins)
                .allowedMethods(Set.of(HttpMethod.GET, HttpMethod.PUT, HttpMethod.POST, HttpMethod.DELETE))
                .allowedHeaders(Set.of("Authorization", "Content-Type", "If-Match", "If-None-Match", "Last-Event-ID"))
                .exposedHeaders(Set.of("ETag", "Location", "Content-Disposition", "Retry-After"))
                .maxAgeSeconds(PREFLIGHT_SECONDS);
        filters.register(http -> filter(http, cors), FIRST);
    }

    private void filter(RoutingContext http, CorsHandler cors) {
        String origin = http.request().getHeader("Origin");
        String path = http.normalizedPath();
        http.response().putHeader("Vary", "Origin");
        if (origin != null && origins.contains(origin) && (path.startsWith("/api/") || path.equals("/q/openapi"))) {
            cors.handle(http);
        } else {
            http.next();
        }
    }

    /** As a browser writes it: in lower case, with no final slash and no default port. */
    static String origin(String text) {
        String origin = text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
        if (!origin.matches("https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?")) {
            throw new IllegalArgumentException(
                    "TRACKRECORD_ALLOWED_ORIGINS holds \"" + text
                            + "\", which is not an origin such as https://dashboard.example.org. It takes no path and no wildcard.");
        }
        return origin;
    }
}
