package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Contract;

/** How large a study in a request may be. Most limits are read from its schema. A stored study is not held to them. */
public final class StudyLimits {

    public static final int MAX_MEGABYTES = 8;
    public static final int MAX_CROSSINGS = limit("Study/properties/crossings/maxItems");
    public static final int MAX_OPTIONS = limit("Crossing/properties/options/maxItems");
    public static final int MAX_DIVERSIONS = limit("Option/properties/divertTo/maxProperties");
    public static final int MAX_ID = limit("Crossing/properties/id/maxLength");
    public static final int MAX_NAME = limit("Crossing/properties/name/maxLength");
    public static final int MAX_TEXT = limit("Crossing/properties/note/maxLength");

    private static final int MAX_ALTERNATIVES = limit("Study/properties/alternatives/maxProperties");
    private static final int MAX_TOKENS = 1_200_000;

    private static int limit(String place) {
        return Math.toIntExact(Contract.limitAt(RequestRules.SCHEMAS + place));
    }

    /** Refuses a body whose tree would be far larger than that of so many studies, before the tree is built. */
    public static ObjectNode parse(InputStream body, int studies) {
        byte[] json = Bodies.bytes(body, studies * MAX_MEGABYTES);
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            for (int tokens = 1; parser.nextToken() != null; tokens++) {
                if (tokens > studies * MAX_TOKENS) {
                    throw Refusal.tooLarge(Message.of("too-many-tokens").with("most", (double) studies * MAX_TOKENS));
                }
                JsonStreamContext list = parser.getParsingContext();
                if (!list.inRoot() && list.getEntryCount() > MAX_CROSSINGS) {
                    throw tooLarge(Objects.requireNonNullElse(list.getParent().getCurrentName(), "body"));
                }
            }
        } catch (IOException notJson) {
            // The reader below stops at the same place, and words the fault.
        }
        return Bodies.object(new ByteArrayInputStream(json), studies * MAX_MEGABYTES);
    }

    /** Parsing has already refused too many crossings. */
    public static void check(JsonNode study) {
        if (study.path("alternatives").size() > MAX_ALTERNATIVES) {
            throw tooLarge("alternatives");
        }
        for (JsonNode crossing : study.path("crossings")) {
            if (crossing.path("options").size() > MAX_OPTIONS) {
                throw tooLarge("crossings[" + crossing.path("id").asText() + "].options");
            }
        }
    }

    public static Refusal tooLarge(String field) {
        Message why = Message.of("study-too-large")
                .with("crossings", MAX_CROSSINGS)
                .with("options", MAX_OPTIONS)
                .with("alternatives", MAX_ALTERNATIVES);
        return Refusal.tooLarge(why).with(List.of(Fault.inField(field, why)));
    }
}
