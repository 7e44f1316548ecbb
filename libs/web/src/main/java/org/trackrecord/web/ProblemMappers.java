package org.trackrecord.web;

import io.quarkus.qute.Template;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;

/** Turns every failure into a problem document, or into a page that says the same where a page was asked for. */
@Singleton
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    private static final int RETRY_SECONDS = 2;

    private final Template page;
    private final RoutingContext http;

    private final Audience audience;

    ProblemMappers(Template problem, RoutingContext http, Audience audience) {
        this.audience = audience;
        this.page = problem;
        this.http = http;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return answer(Problem.of(refusal)).build();
    }

    /** A browser is sent to the OpenID provider, where there is one. */
    @ServerExceptionMapper(
            value = {UnauthorizedException.class, AuthenticationFailedException.class},
            priority = Priorities.AUTHENTICATION)
    Uni<Response> notSignedIn(SecurityException e) {
        Message why = e instanceof UnauthorizedException ? Message.of("not-signed-in") : Message.of("bad-token");
        Response refusal = answer(Problem.of(401, why))
                .header("WWW-Authenticate", "Bearer")
                .build();
        HttpAuthenticator authenticator = http.get(HttpAuthenticator.class.getName());
        if (!Audience.wantsPage(http) || authenticator == null) {
            return Uni.createFrom().item(refusal);
        }
        return authenticator.getChallenge(http).map(challenge -> {
            if (challenge == null || challenge.status != Response.Status.FOUND.getStatusCode()) {
                return refusal;
            }
            Response.ResponseBuilder redirect = Response.status(challenge.status);
            challenge.getHeaders().forEach((name, value) -> redirect.header(name.toString(), value));
            return redirect.build();
        });
    }

    @ServerExceptionMapper(priority = Priorities.AUTHENTICATION)
    Response signInFailed(AuthenticationCompletionException e) {
        return answer(Problem.of(401, Message.of("sign-in-failed"))).build();
    }

    @ServerExceptionMapper(priority = Priorities.AUTHENTICATION)
    Response forbidden(ForbiddenException e) {
        return answer(Problem.of(403, Message.of("wrong-role"))).build();
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException e) {
        int status = e.getResponse().getStatus();
        return answer(Problem.of(
                        status,
                        switch (status) {
                            case 404 -> Message.of("no-such-route");
                            case 405 -> Message.of("wrong-method");
                            case 406 -> Message.of("not-acceptable");
                            case 415 -> Message.of("wrong-media-type");
                            default -> Message.of("unreadable-request");
                        }))
                .build();
    }

    @ServerExceptionMapper
    Response failed(Exception e) {
        UUID reference = UUID.randomUUID();
        LOG.errorf(e, "Request failed, reference %s", reference);
        return answer(Problem.of(500, Message.of("failed").with("reference", reference)))
                .build();
    }

    /** As JSON, or as a page where one was asked for. */
    public Response.ResponseBuilder answer(Problem problem) {
        Problem worded = problem.in(audience.wording());
        Response.ResponseBuilder response = Response.status(problem.status());
        if (problem.status() == 405) {
            response.header("Allow", Contract.methodsOf(http.normalizedPath()));
        }
        if (problem.status() == 503) {
            response.header("Retry-After", RETRY_SECONDS);
        }
        return Audience.wantsPage(http)
                ? response.type("text/html;charset=UTF-8")
                        .entity(page.data("problem", worded).render())
                : response.type(Problem.MEDIA_TYPE).entity(Json.write(worded));
    }
}
