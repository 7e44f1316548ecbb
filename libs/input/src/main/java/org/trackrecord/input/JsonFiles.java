package org.trackrecord.input;

import static java.util.Map.entry;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens users' JSON within limits, and says in our words why it cannot be read. Jackson's words are for programmers. */
public final class JsonFiles {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(100_000)
                    .maxNumberLength(60)
                    .maxNestingDepth(50)
                    .build())
            .build();

    private static final Pattern QUOTED = Pattern.compile("'(.{1,200}?)'", Pattern.DOTALL);

    /** By a part of Jackson's message. The first that fits holds. */
    private static final List<Map.Entry<String, Message>> CAUSES = List.of(
            entry("^Unexpected end-of-input", Message.of("json-cut-short")),
            entry("^Duplicate field", Message.of("json-duplicate-field")),
            entry("^Trailing token", Message.of("json-trailing")),
            entry("^Document nesting depth", Message.of("json-too-deep")),
            entry("^Number value length", Message.of("json-long-number")),
            entry("^(?:String value|Name) length", Message.of("json-long-text")),
            entry("^(?:Non-standard|Unrecognized) token", Message.of("json-no-value")),
            entry("^Invalid UTF|^Unsupported UCS", Message.of("json-not-utf-8")),
            entry("^Illegal unquoted character", Message.of("json-line-break")),
            entry("character escape", Message.of("json-backslash")),
            entry("numeric value", Message.of("json-bad-number")),
            entry("comment", Message.of("json-comment")),
            entry("expecting double-quote", Message.of("json-name-expected")),
            entry("expecting comma", Message.of("json-comma-expected")),
            entry("expecting a colon", Message.of("json-colon-expected")),
            entry("^Unexpected (?:character|close marker)", Message.of("json-unexpected")));

    /** For a file that may be too large to hold. */
    public static JsonParser parser(Reader text) throws IOException {
        return FACTORY.createParser(text);
    }

    /** The cause, with its line as the row. */
    public static Fault fault(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        Matcher quoted = QUOTED.matcher(message);
        Message why = CAUSES.stream()
                .filter(cause ->
                        Pattern.compile(cause.getKey()).matcher(message).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Message.of("json-unreadable"))
                .quoting("text", quoted.find() && !message.contains("CTRL-CHAR") ? quoted.group(1) : "�");
        JsonLocation at = failure.getLocation();
        return at == null ? Fault.of(why) : Fault.inCell(at.getLineNr(), String.valueOf(at.getColumnNr()), why);
    }
}
