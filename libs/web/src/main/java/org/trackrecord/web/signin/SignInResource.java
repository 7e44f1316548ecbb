package org.trackrecord.web.signin;

import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SignInResource {
    record SignedOut() implements TemplateInstance {}

    private final SessionCookie session;
    private final Caller caller;

    SignInResource(SessionCookie session, Caller caller) {
        this.session = session;
        this.caller = caller;
    }

    /** The target of a sign-in link, and where an OpenID provider sends a browser back to. */
    @GET
    @Path(SessionCookie.SIGN_IN)
    @Authenticated
    public Response signIn(@RestQuery @Nullable String token, RoutingContext http) {
        if (token != null) {
            session.begin(http, caller.token(), caller.validFor());
        }
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", home())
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

    /** Where the caller's work is. One who has work in both jobs starts where both are offered. */
    private String home() {
        boolean studies = caller.has(Roles.ENGINEER) || caller.has(Roles.VALIDATOR);
        if (caller.has(Roles.AUTHORITY) || caller.has(Roles.AGENCY) || caller.has(Roles.COMMISSION)) {
            return studies ? "/" : "/to-do";
        }
        if (studies) {
            return "/studies";
        }
        return caller.has(Roles.OPERATOR) ? "/operations" : "/";
    }
}
