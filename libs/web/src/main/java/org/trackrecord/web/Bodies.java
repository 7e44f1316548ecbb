package org.trackrecord.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.JsonFiles;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.json.Json;

/** Reads request bodies within their limits. */
public final class Bodies {

    private static final ObjectReader STRICT = Json.MAPPER
            .reader()
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static byte[] bytes(InputStream body, int maxMegabytes) {
        try {
            byte[] bytes = body.readNBytes(maxMegabytes * SizeLimits.MEGABYTE + 1);
            if (bytes.length > maxMegabytes * SizeLimits.MEGABYTE) {
                throw tooLarge(maxMegabytes);
            }
            return bytes;
        } catch (IOException e) {
            throw cutShort();
        }
    }

    /**
     * A route's body, under any content type, checked against the schema that the route's {@link RequestBody} names. It is read
     * only when this is called, so that a caller who may not write is refused first.
     */
    public static JsonBody checked(InputStream body) {
        Method route = CDI.current().select(Route.class).get().current.getResourceMethod();
        String name =
                Objects.requireNonNull(route.getAnnotation(RequestBody.class)).ref();
        return Contract.schemaOf(name).check(object(body, Contract.maxMegabytesOf(name)));
    }

    /** For a route that keeps what its schema refuses, such as a draft. */
    public static ObjectNode object(InputStream body, int maxMegabytes) {
        JsonNode node;
        try {
            node = STRICT.readTree(bytes(body, maxMegabytes));
        } catch (JsonProcessingException e) {
            Fault fault = JsonFiles.fault(e);
            throw Refusal.malformed(Message.of("not-json").with("cause", fault.withPlace()))
                    .with(List.of(fault));
        } catch (IOException e) {
            throw Refusal.malformed(Message.of("not-json").with("cause", Message.of("json-not-utf-8")));
        }
        if (node == null || !node.isObject()) {
            throw Refusal.malformed(Message.of("body-not-object"));
        }
        return (ObjectNode) node;
    }

    public static Refusal cutShort() {
        return Refusal.malformed(Message.of("body-cut-short"));
    }

    public static Refusal tooLarge(int maxMegabytes) {
        return Refusal.tooLarge(Message.of("body-too-large").with("megabytes", maxMegabytes));
    }

    @Unremovable
    @Singleton
    static class Route {
        private final ResourceInfo current;

        Route(ResourceInfo current) {
            this.current = current;
        }
    }
}
