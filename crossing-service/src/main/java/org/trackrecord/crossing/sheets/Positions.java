package org.trackrecord.crossing.sheets;

import jakarta.ws.rs.POST;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackrecord.input.NumberText;

/** Reads a position along a line, in km. */
final class Positions {
    /** No line is longer, so a greater number is in metres. */
    static final int LAST_KM = 10_000;

    private static final Pattern POST = Pattern.compile("(?i)(?:PK ?)?(-?\\d{1,4}) ?\\+ ?(\\d{3})");

    private Positions() {}

    /** As railway people write it: 243+710, with or without PK. */
    static Optional<BigDecimal> post(String text) {
        Matcher post = POST.matcher(text);
        return post.matches() ? NumberText.ungrouped(post.group(1) + "." + post.group(2)) : Optional.empty();
    }

    /** The same, or a number. 104,845 is not ambiguous: as km with a decimal comma and as metres it is the same place. */
    static Optional<BigDecimal> read(String text) {
        return post(text).or(() -> NumberText.ungrouped(text));
    }
}
