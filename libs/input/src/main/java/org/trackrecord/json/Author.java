package org.trackrecord.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Who wrote something, in the logs and in the API's histories. A name can be changed or shared, so the token's issuer
 * and subject stand beside it. They are null where no token was involved, or the event is older than they are.
 */
public record Author(
        @JsonProperty("by") String name,
        @JsonProperty("byIssuer") @Nullable String issuer,
        @JsonProperty("bySubject") @Nullable String subject) {

    public static Author named(String name) {
        return new Author(name, null, null);
    }
}
