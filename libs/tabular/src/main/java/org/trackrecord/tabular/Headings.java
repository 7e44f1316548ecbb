package org.trackrecord.tabular;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.trackrecord.input.LooseText;

/** What the sender has said that some texts mean: for each, a heading that the importer knows, or {@link #IGNORE}. */
public final class Headings {
    public static final String IGNORE = "ignore";
    public static final Headings NONE = new Headings(Map.of());
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");

    private final Map<String, String> byKey = new HashMap<>();

    public Headings(Map<String, String> meanings) {
        meanings.forEach((text, meaning) -> byKey.put(key(text), meaning));
    }

    /** Next year's title differs only in its year. Empty for a text that cannot be remembered. */
    public static String key(String text) {
        String key = LooseText.key(YEAR.matcher(Footnotes.strip(text)).replaceAll("0"));
        return key.chars().anyMatch(Character::isLetter) ? key : "";
    }

    /** The text itself if nothing was said of it. */
    public String meaning(String text) {
        return byKey.isEmpty() ? text : byKey.getOrDefault(key(text), text);
    }

    public boolean ignores(String text) {
        return meaning(text).equals(IGNORE);
    }

    public Row read(Row header) {
        return byKey.isEmpty()
                ? header
                : new Row(
                        header.number(),
                        header.cells().stream()
                                .map(cell -> Cell.of(meaning(cell.text())))
                                .toList());
    }
}
