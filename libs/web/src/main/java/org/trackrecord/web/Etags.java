package org.trackrecord.web;

import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.EntityTag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A resource's ETag is its revision in quotes. */
public final class Etags {
    public static <T> RestResponse<T> ok(T body, int revision) {
        return RestResponse.ResponseBuilder.ok(body)
                .tag(new EntityTag(Integer.toString(revision)))
                .build();
    }

    /** For an answer that also holds live values. Its ETag serves If-Match, but cannot show that a copy is current. */
    public static <T> RestResponse<T> live(T body, int revision) {
        RestResponse<T> response = ok(body, revision);
        response.getHeaders().add("Vary", "*");
        return response;
    }

    static boolean unchanged(ContainerResponseContext response, @Nullable String ifNoneMatch) {
        EntityTag tag = response.getEntityTag();
        return tag != null
                && ifNoneMatch != null
                && !"*".equals(response.getHeaderString("Vary"))
                && Preconditions.names(ifNoneMatch.replace("W/", ""), Integer.parseInt(tag.getValue()), true);
    }
}
