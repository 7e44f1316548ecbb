package org.trackrecord.standalone.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One Kafka record. Its value stays text, so that it comes back to the byte even if it cannot be read. */
public record SavedEvent(
        String topic,
        int partition,
        @Nullable String key,
        @Nullable String value) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A missing node if it is no JSON. */
    public JsonNode json() {
        try {
            return JSON.readTree(Objects.requireNonNullElse(value, ""));
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}
