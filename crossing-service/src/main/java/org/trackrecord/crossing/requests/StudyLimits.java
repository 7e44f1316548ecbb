package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.web.Bodies;

/** How large a study in a request may be. A stored study is not held to these. */
public final class StudyLimits {
    public static final int MAX_MEGABYTES = 8;
    public static final int MAX_CROSSINGS = 2000;
    public static final int MAX_OPTIONS = 20;
    public static final int MAX_ALTERNATIVES = 20;
    /** How many crossings one option may divert to. */
    public static final int MAX_DIVERSIONS = 10;
    /** Keeps the cost of any plan exact as a JSON number. */
    public static final long MAX_COST = 100_000_000_000L;

    private static final int MAX_TOKENS = 1_200_000;

    /** Refuses a body whose tree would be far larger than any study's, before that tree is built. */
    public static JsonInput parse(byte[] json) {
        return parse(json, 1);
    }

    static JsonInput parse(byte[] json, int studies) {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            for (int tokens = 1; parser.nextToken() != null; tokens++) {
                if (tokens > studies * MAX_TOKENS) {
                    throw Refusal.tooLarge("The body is over the limit of 1,200,000 JSON tokens.");
                }
                JsonStreamContext list = parser.getParsingContext();
                if (!list.inRoot() && list.getEntryCount() > MAX_CROSSINGS) {
                    throw tooLarge(
                            Objects.requireNonNullElse(list.getParent().getCurrentName(), "body"),
                            "has too many entries. A study may have %d crossings, with %d options each"
                                    .formatted(MAX_CROSSINGS, MAX_OPTIONS));
                }
            }
        } catch (IOException notJson) {
            // The reader below stops at the same place, and words the fault.
        }
        return Bodies.json(new ByteArrayInputStream(json), studies * MAX_MEGABYTES);
    }

    /** Parsing has already refused too many crossings. */
    static void check(JsonNode study) {
        limit("alternatives", study.path("alternatives"), MAX_ALTERNATIVES, "alternatives in a study");
        for (JsonNode crossing : study.path("crossings")) {
            String field = "crossings[" + crossing.path("id").asText() + "].options";
            limit(field, crossing.path("options"), MAX_OPTIONS, "options for a crossing");
        }
    }

    private static void limit(String field, JsonNode list, int most, String what) {
        if (list.size() > most) {
            throw tooLarge(field, "has %d, and the limit is %d %s".formatted(list.size(), most, what));
        }
    }

    private static Refusal tooLarge(String field, String why) {
        Fault fault = Fault.inField(field, why);
        return Refusal.tooLarge(fault.describe()).with(List.of(fault));
    }
}
