package org.trackrecord.web.signin;

import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.pages.PageFrame;

@Path("/")
public class SignInResource {
    record SignedOut() implements TemplateInstance {}

    private final SessionCookie session;
    private final Caller caller;

    private final PageFrame frame;
    private final Clock clock;

    SignInResource(SessionCookie session, Caller caller, PageFrame frame, Clock clock) {
        this.frame = frame;
        this.clock = clock;
        this.session = session;
        this.caller = caller;
    }

    /** The target of a sign-in link, and where an OpenID provider sends a browser back to. */
    @GET
    @Path(SessionCookie.SIGN_IN)
    @Authenticated
    public Response signIn(@RestQuery @Nullable String token, RoutingContext http) {
        if (token != null) {
            session.begin(http, caller.token(), Duration.between(clock.instant(), caller.expiry()));
        }
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", frame.afterSignIn().isEmpty() ? frame.home() : frame.afterSignIn())
                .build();
    }

    @POST
    @Path("sign-out")
    @PermitAll
    public void signOut(RoutingContext http) {
        session.end(http);
    }

    @GET
    @Path("signed-out")
    @PermitAll
    public TemplateInstance signedOut() {
        return new SignedOut();
    }
}
