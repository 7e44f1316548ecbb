package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.tabular.Cell;

/** Eurostat's flags: letters after a value that say how far to trust it. */
final class EurostatFlags {
    private static final Pattern FLAGGED = Pattern.compile(
            "(:|[-\\d][\\d.,\\p{Zs}]{0,40}?)(?:\\p{Zs}+|(?<=:))\\(?([a-z]{1,5}|[a-z]{0,4}[@|][A-Z])\\)?");
    private static final Pattern KNOWN = Pattern.compile("(?i)([abcdefimnprsuz]{0,5})(?:[@|]([CFNP]))?");

    private static final Map<String, Message> MEANINGS = Map.ofEntries(
            Map.entry("b", Message.of("flag-break-in-series")),
            Map.entry("c", Message.of("flag-confidential")),
            Map.entry("d", Message.of("flag-definition-differs")),
            Map.entry("e", Message.of("flag-estimated")),
            Map.entry("f", Message.of("flag-forecast")),
            Map.entry("i", Message.of("flag-imputed")),
            Map.entry("m", Message.of("flag-missing")),
            Map.entry("n", Message.of("flag-not-significant")),
            Map.entry("p", Message.of("flag-provisional")),
            Map.entry("r", Message.of("flag-revised")),
            Map.entry("s", Message.of("flag-eurostat-estimate")),
            Map.entry("u", Message.of("flag-low-reliability")),
            Map.entry("z", Message.of("flag-not-applicable")),
            Map.entry("@C", Message.of("flag-confidential")),
            Map.entry("@N", Message.of("flag-not-for-publication")),
            Map.entry("@P", Message.of("flag-under-a-secrecy-arrangement")));

    /** The cell without its flags. */
    static Cell bare(Cell cell) {
        Matcher parts = parts(cell.text());
        return parts == null ? cell : Cell.of(parts.group(1));
    }

    static String of(Cell cell) {
        Matcher parts = parts(cell.text());
        return parts == null ? "" : parts.group(2);
    }

    /** Null if the text has no flags, which its last character mostly shows. */
    private static @Nullable Matcher parts(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
            return null;
        }
        Matcher parts = FLAGGED.matcher(text);
        return parts.matches() ? parts : null;
    }

    static boolean areKnown(String flags) {
        return KNOWN.matcher(flags.replaceAll("[ ,()]", "")).matches();
    }

    /** The letter after @ is of another list: how confidential the value is. SDMX's A and F say that all is normal. */
    static List<Message> meanings(String flags) {
        if (flags.isEmpty()) {
            return List.of();
        }
        Matcher parts = KNOWN.matcher(flags.replaceAll("[ ,()]", ""));
        if (!parts.matches()) {
            return List.of(Message.of("flag-other").quoting("text", flags));
        }
        return Stream.concat(
                        parts.group(1).toLowerCase(Locale.ROOT).chars().mapToObj(Character::toString),
                        Stream.of(("@" + parts.group(2)).toUpperCase(Locale.ROOT)))
                .map(MEANINGS::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
