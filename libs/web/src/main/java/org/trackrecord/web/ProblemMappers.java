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
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;

/** Turns every failure into a problem document, or into a page that says the same where a page was asked for. */
@Singleton
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    private final Template page;
    private final RoutingContext http;

    ProblemMappers(Template problem, RoutingContext http) {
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
        String why = e instanceof UnauthorizedException
                ? (wantsPage() ? "You are not signed in." : "This route needs a bearer token.")
                : "The token is not valid: it has expired, or was not issued for this installation.";
        Response refusal = answer(Problem.of(401, why))
                .header("WWW-Authenticate", "Bearer")
                .build();
        HttpAuthenticator authenticator = http.get(HttpAuthenticator.class.getName());
        if (!wantsPage() || authenticator == null) {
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
        return answer(Problem.of(401, "The sign-in could not be completed. Open the page again to retry."))
                .build();
    }

    @ServerExceptionMapper(priority = Priorities.AUTHENTICATION)
    Response forbidden(ForbiddenException e) {
        return answer(Problem.of(403, "Your role may not do this.")).build();
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException e) {
        int status = e.getResponse().getStatus();
        return answer(Problem.of(
                        status,
                        switch (status) {
                            case 404 -> "There is no such route.";
                            case 405 -> "This route does not take that method.";
                            case 406 -> "This route cannot answer in a type that the Accept header names.";
                            case 415 -> "This route does not take a body of that type.";
                            default -> "The request cannot be read. Check its address and its headers.";
                        }))
                .build();
    }

    @ServerExceptionMapper
    Response failed(Exception e) {
        UUID reference = UUID.randomUUID();
        LOG.errorf(e, "Request failed, reference %s", reference);
        return answer(Problem.of(500, "The service failed. Its log has the cause, under " + reference + "."))
                .build();
    }

    private boolean wantsPage() {
        return !http.request().path().startsWith("/api/")
                && String.valueOf(http.request().getHeader("Accept")).contains("text/html");
    }

    /** As JSON, or as a page where one was asked for. */
    public Response.ResponseBuilder answer(Problem document) {
        Response.ResponseBuilder response = Response.status(document.status());
        return wantsPage()
                ? response.type("text/html;charset=UTF-8")
                        .entity(page.data("problem", document).render())
                : response.type(Problem.MEDIA_TYPE).entity(Json.write(document));
    }
}
