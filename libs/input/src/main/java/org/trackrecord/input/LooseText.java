package org.trackrecord.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what people type, whatever its letter case, accents, spacing and punctuation. */
public final class LooseText {
    private static final int LONGEST_NAME = 300;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Set<String> MISSING = Set.of(
            "", ":", "-", "–", "—", "..", "...", "…", "na", "n/a", "n.a.", "nd", "n/d", "n.d.", "nc", "n.c.", "null");

    /** The letters and digits of a name, in lower case and without accents. A long text is no name, and gives none. */
    public static String key(String text) {
        if (text.length() > LONGEST_NAME) {
            return "";
        }
        StringBuilder key = new StringBuilder(text.length());
        if (isPlainAscii(text)) {
            for (int at = 0; at < text.length(); at++) {
                if (Character.isLetterOrDigit(text.charAt(at))) {
                    key.append(Character.toLowerCase(text.charAt(at)));
                }
            }
            return key.toString();
        }
        Normalizer.normalize(
                        text.replace("%", "percent").replace("‰", "permille").replace("€", "eur"), Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Most cells are, and normalising each would be much of an import's time. */
    private static boolean isPlainAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 127 || text.charAt(at) == '%') {
                return false;
            }
        }
        return true;
    }

    /** A text in lower case and without accents, with its spaces and punctuation. */
    public static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The keys of names that are separated by commas. */
    public static Set<String> keys(String names) {
        return Stream.of(names.split(",", -1)).map(LooseText::key).collect(Collectors.toUnmodifiableSet());
    }

    public static boolean meansMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Unlike {@link String#strip}, also takes off no-break and zero-width spaces. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        if (c > ' ' && c < 127) {
            return false;
        }
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == '\uFEFF'
                || c == '\u200B'
                || c == '\u001A'
                || c == 0;
    }
}
