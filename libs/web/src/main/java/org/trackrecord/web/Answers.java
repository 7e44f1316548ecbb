package org.trackrecord.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Wording;
import org.trackrecord.json.Json;

/** The last step of every route that answers with a record: JSON in its reader's words, or 304 if they have it. */
@Singleton
public class Answers {
    private final Audience audience;

    Answers(Audience audience) {
        this.audience = audience;
    }

    @ServerResponseFilter
    public void finish(ContainerResponseContext response, RoutingContext http) throws JsonProcessingException {
        if (response.getStatus() / 100 != 2
                || !(response.getEntity() instanceof Record answer)
                || answer instanceof TemplateInstance) {
            return;
        }
        if (HttpMethod.GET.equals(http.request().method())
                && Etags.unchanged(response, http.request().getHeader("If-None-Match"))) {
            response.setStatus(Response.Status.NOT_MODIFIED.getStatusCode());
            response.setEntity(null);
            return;
        }
        ObjectWriter writer = Json.MAPPER.writer().withAttribute(Wording.class, audience.wording());
        byte[] json = writer.writeValueAsBytes(answer);
        List<Fault> ignored = http.get(QueryRules.IGNORED, List.of());
        boolean dryRun = http.get(QueryRules.DRY_RUN, false);
        if (dryRun || !ignored.isEmpty()) {
            ObjectNode more = (ObjectNode) Json.MAPPER.readTree(new String(json, StandardCharsets.UTF_8));
            ignored.forEach(fault -> more.withArrayProperty("warnings").addPOJO(fault));
            json = writer.writeValueAsBytes(dryRun ? more.put(QueryRules.DRY_RUN, true) : more);
        }
        MediaType declared = response.getMediaType();
        response.setEntity(
                json,
                response.getEntityAnnotations(),
                declared != null && declared.getSubtype().endsWith("+json")
                        ? declared
                        : MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"));
    }
}
