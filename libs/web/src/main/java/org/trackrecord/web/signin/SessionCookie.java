package org.trackrecord.web.signin;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trackrecord.input.Message;
import org.trackrecord.web.Audience;
import org.trackrecord.web.Problem;

/**
 * A browser's sign-in. With an OpenID provider Quarkus keeps the session; with a sign-in link the token itself sits in
 * a cookie, and is checked like any bearer token. Either way a browser sends its cookies on requests that other sites
 * start, so a write that relies on them must carry a header which only our own pages' scripts can set.
 */
@Singleton
public final class SessionCookie {
    static final String SIGN_IN = "/sign-in";

    private static final String AUTHORIZATION = "Authorization";
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final int BEFORE_SIGN_IN = 400;

    /** Browsers share cookies between the ports of a host, so each installation names its own. */
    private final String cookie;

    SessionCookie(@ConfigProperty(name = "trackrecord.installation", defaultValue = "session") String installation) {
        this.cookie = "trackrecord-" + installation;
    }

    void register(@Observes Filters filters) {
        filters.register(this::filter, BEFORE_SIGN_IN);
    }

    /** Keeps the token that this request was signed in with. */
    void begin(RoutingContext http, String token, Duration validFor) {
        boolean secure = http.request().isSSL() || "https".equals(http.request().getHeader("X-Forwarded-Proto"));
        http.response()
                .addCookie(Cookie.cookie(cookie, token)
                        .setPath("/")
                        .setMaxAge(validFor.toSeconds())
                        .setHttpOnly(true)
                        .setSecure(secure)
                        .setSameSite(CookieSameSite.LAX));
    }

    void end(RoutingContext http) {
        http.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.equals(cookie) || name.startsWith("q_session"))
                .toList()
                .forEach(name -> http.response()
                        .addCookie(Cookie.cookie(name, "").setPath("/").setMaxAge(0)));
    }

    private void filter(RoutingContext http) {
        HttpServerRequest request = http.request();
        if (!request.headers().contains(AUTHORIZATION)) {
            if (!SAFE_METHODS.contains(request.method().name())
                    && request.headers().contains("Cookie")
                    && !request.headers().contains(Audience.PAGE_HEADER)) {
                Problem.of(403, Message.of("foreign-page")).answer(http);
                return;
            }
            Cookie kept = request.getCookie(cookie);
            String linked = SIGN_IN.equals(request.path()) ? request.getParam("token") : null;
            String token = linked != null ? linked.strip() : kept == null ? null : kept.getValue();
            if (token != null) {
                request.headers().set(AUTHORIZATION, "Bearer " + (token.matches("[\\w.-]+") ? token : "malformed"));
            }
        }
        http.next();
    }
}
