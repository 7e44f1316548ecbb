package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Spelling;
import org.trackrecord.web.Params;

/** Swagger UI on one service's OpenAPI document. Like the documents, it needs no sign-in. */
@Path("/api-reference")
public class ApiReferencePage {

    private static final List<String> SERVICES = List.of("ingest", "assessment", "crossing");
    private static final String POLICY = "Content-Security-Policy";

    record ApiReference(List<String> services, String shown) implements TemplateInstance {}

    @GET
    @PermitAll
    public TemplateInstance page(@RestQuery @Nullable String service, RoutingContext http) {
        String shown = Params.optional(service).orElse(SERVICES.get(0));
        if (!SERVICES.contains(shown)) {
            throw Refusal.badParameter("service", Spelling.unknown(shown, SERVICES));
        }
        // Swagger UI's style sheet carries its icons inside it.
        http.response().putHeader(POLICY, http.response().headers().get(POLICY) + "; img-src 'self' data:");
        return new ApiReference(SERVICES, shown);
    }
}
