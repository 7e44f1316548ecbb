package org.trackrecord.web.pages;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** Serves the files under {@code assets/} in the service's jar and in this library's. */
@Path("/assets/{service}/{name: [a-z-]+}.{type: css|json|js|svg}")
public class AssetResource {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "css",
            "text/css;charset=UTF-8",
            "js",
            "text/javascript;charset=UTF-8",
            "json",
            "application/json",
            "svg",
            "image/svg+xml");

    @GET
    @PermitAll
    public Response asset(String name, String type, Request request) throws IOException {
        try (InputStream file =
                Thread.currentThread().getContextClassLoader().getResourceAsStream("assets/" + name + "." + type)) {
            if (file == null) {
                throw Refusal.notFound(Message.of("no-such-route"));
            }
            byte[] bytes = file.readAllBytes();
            EntityTag tag = new EntityTag(UUID.nameUUIDFromBytes(bytes).toString());
            Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
            return (unchanged != null ? unchanged : Response.ok(bytes, MEDIA_TYPES.get(type)))
                    .tag(tag)
                    .header("Cache-Control", "no-cache")
                    .build();
        }
    }
}
