package org.trackrecord.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST = 100;

    /** For a text that is none of the names: with the nearest of them, or else with all. */
    public static Message unknown(String text, Collection<String> names) {
        return nearest(text, names)
                .map(name -> Message.of("misspelt").quoting("text", text).with("meant", name))
                .orElseGet(() -> Message.of("not-one-of").quoting("text", text).with("known", List.copyOf(names)));
    }

    public static Optional<String> nearest(String text, Collection<String> names) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        return names.stream()
                .min(Comparator.comparingInt(name -> distance(text, name)))
                .filter(name -> distance(text, name) <= Math.max(1, name.length() * 2 / 5));
    }

    /**
     * The name that a text can only be a slip for: the same but for case and punctuation, one typing error away (two in a
     * long name), or cut short. It is stricter than {@link #nearest}, since a match here refuses a request.
     */
    public static Optional<String> slipFor(String text, Collection<String> names) {
        if (names.contains(text)) {
            return Optional.of(text);
        }
        String typed = letters(text);
        return names.stream()
                .filter(name -> text.length() <= LONGEST && isSlip(typed, letters(name)))
                .min(Comparator.comparingInt(name -> distance(text, name)));
    }

    private static boolean isSlip(String typed, String name) {
        if (typed.length() < 2 || name.length() < 3) {
            return typed.equals(name);
        }
        int errors = new DamerauLevenshteinDistance().apply(typed, name);
        return errors <= (name.length() < 8 ? 1 : 2) || (typed.length() > 2 && name.startsWith(typed));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }
}
