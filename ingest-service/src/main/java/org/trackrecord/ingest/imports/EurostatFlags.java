package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Faults;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.Cell;

/** Eurostat's flags: letters after a value that say how far to trust it. */
final class EurostatFlags {
    private static final Pattern FLAGGED =
            Pattern.compile("(:|[-\\d][\\d.,\\p{Zs}]{0,40}?)(?:\\p{Zs}+|(?<=:))\\(?([a-z]{1,5}|[a-z]{0,4}@[A-Z])\\)?");
    private static final Map<Character, String> MEANINGS = Map.ofEntries(
            Map.entry('b', "break in series"),
            Map.entry('c', "confidential"),
            Map.entry('d', "definition differs"),
            Map.entry('e', "estimated"),
            Map.entry('f', "forecast"),
            Map.entry('i', "imputed"),
            Map.entry('m', "missing"),
            Map.entry('n', "not significant"),
            Map.entry('p', "provisional"),
            Map.entry('r', "revised"),
            Map.entry('s', "Eurostat's estimate"),
            Map.entry('u', "low reliability"),
            Map.entry('z', "not applicable"));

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

    static List<String> meanings(String flags) {
        if (flags.isEmpty()) {
            return List.of();
        }
        if (flags.length() > 6
                || !(flags.contains("@")
                        || LooseText.key(flags).chars().allMatch(letter -> MEANINGS.containsKey((char) letter)))) {
            return List.of(Faults.quote(flags));
        }
        return LooseText.key(flags)
                .chars()
                .mapToObj(letter -> MEANINGS.getOrDefault((char) letter, "flag " + (char) letter))
                .toList();
    }
}
