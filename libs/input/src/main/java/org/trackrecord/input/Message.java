package org.trackrecord.input;

import java.util.LinkedHashMap;
import java.util.Map;

/** Something to tell a user, as a stable code and its values. {@link Wording} gives it its words. */
public record Message(String code, Map<String, Object> values) {
    private static final int MAX_QUOTED = 60;

    public static Message of(String code) {
        return new Message(code, Map.of());
    }

    /** @param value text, a number, a constant, another message, or a collection of those */
    public Message with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Message(code, more);
    }

    /** With a user's text, cut short. */
    public Message quoting(String name, String text) {
        return with(name, text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text);
    }

    /** In the API's English. */
    @Override
    public String toString() {
        return Wording.API.of(this);
    }
}
