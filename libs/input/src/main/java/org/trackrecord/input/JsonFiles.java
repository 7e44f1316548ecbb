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

    /** By a part of Jackson's message. The first that fits holds, and %s is what that message quotes. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            entry("^Unexpected end-of-input", "it ends before every text, list and object is closed"),
            entry("^Duplicate field", "the field %s is there twice"),
            entry("^Trailing token", "something follows its end"),
            entry("^Document nesting depth", "it has too many lists and objects within each other"),
            entry("^Number value length", "a number has too many digits"),
            entry("^(?:String value|Name) length", "a text is too long"),
            entry(
                    "^(?:Non-standard|Unrecognized) token",
                    "%s is no value. Text needs double quotation marks, and a missing value is null"),
            entry("^Invalid UTF|^Unsupported UCS", "it is not in UTF-8"),
            entry("^Illegal unquoted character", "a text holds a line break or a tab. Write it as \\n or \\t"),
            entry("character escape", "a backslash in a text must be doubled"),
            entry("numeric value", "a number is not written as in 12, -0.5 or 6.06e-9"),
            entry("comment", "JSON has no comments"),
            entry("expecting double-quote", "a field's name in double quotation marks is expected, not %s"),
            entry("expecting comma", "a comma is missing before %s"),
            entry("expecting a colon", "a colon is missing before %s"),
            entry("^Unexpected (?:character|close marker)", "%s is not expected here"));

    /** For a file that may be too large to hold. */
    public static JsonParser parser(Reader text) throws IOException {
        return FACTORY.createParser(text);
    }

    /** The cause, with its line as the row. */
    public static Fault fault(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        Matcher quoted = QUOTED.matcher(message);
        String what =
                quoted.find() && !message.contains("CTRL-CHAR") ? Faults.quote(quoted.group(1)) : "this character";
        String why = CAUSES.stream()
                .filter(cause ->
                        Pattern.compile(cause.getKey()).matcher(message).find())
                .map(cause -> cause.getValue().replace("%s", what))
                .findFirst()
                .orElse("it cannot be read from here on");
        JsonLocation at = failure.getLocation();
        return at == null ? Fault.of(why) : Fault.inCell(at.getLineNr(), String.valueOf(at.getColumnNr()), why);
    }
}
