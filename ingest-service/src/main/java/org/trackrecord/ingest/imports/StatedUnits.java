package org.trackrecord.ingest.imports;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trackrecord.input.LooseText;

/** Finds the scale or the rate that a title or a note states. "3 million euros" is an amount, and states none. */
final class StatedUnits {

    private static final Map<Integer, Pattern> SCALES = new TreeMap<>(Map.of(
            2, scale("hundreds|centaines", "2", "00"),
            3, scale("thousands?|milliers?|tausend|tsd|ths|tys|tis|migliaia|kkm|(?<=\\(|in )k", "3³", "000"),
            6,
                    scale(
                            "millions?|millionen|milioni|millones|mio|mill?|mln|mn|mkm|(?<=\\(|in )m",
                            "6⁶",
                            "000[\\h.,']?000"),
            9, scale("billions?|milliards?|milliarden|mrd|mld|bn", "9⁹", "000[\\h.,']?000[\\h.,']?000")));

    private static final String DIVISOR =
            "(?:1[ ,.]?0|m(?:illi|io|ln|rd|ille)|billion|bn\\b|cent\\b|habitant|einwohner|(?:train|zug).?k|km|jour|semaine|mois)";
    private static final Pattern RATE = Pattern.compile(
            "(?<!\\bas )\\bper (?!year|annum|calendar|country|member|state|category|type|group|kind|the\\b|[23]\\d\\b|ann?o)\\w"
                    + "|(?:\\b(?:par|pour|pro|je|por|na)\\h|/\\h?)" + DIVISOR);

    private static final String MONTH = "(?:jan|fe[bv]|mar|a[pv]r|ma[yi]|jui?n|jui?l|aug|aou|sep|oct|nov)[a-z]*\\.?";
    private static final Pattern MONTHS =
            Pattern.compile("\\b" + MONTH + "(?: \\d{4})?\\h?(?:[-–]|to |a |until )\\h?(?:\\d{1,2} )?" + MONTH);

    private static Pattern scale(String words, String power, String zeros) {
        return Pattern.compile("(?iu)(?<!\\d|\\d\\h)\\b(?:" + words
                + ")\\b|(?:(?:[(\\[x×*]|\\b(?:in|en|of|unit:?)|^)\\h?1[\\h.,']?|(?<![\\d.,]|\\d\\h|\\d')\\b(?=000))"
                + zeros + "(?![\\h.,']?\\d)|10(?:\\^[" + power + "]|(?=\\D)[" + power + "])");
    }

    /** The powers of ten that the text states. */
    static Set<Integer> scales(String text) {
        return SCALES.entrySet().stream()
                .filter(scale -> scale.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    static boolean isRate(String text) {
        return RATE.matcher(LooseText.plain(text)).find();
    }

    /** As in "January to June". */
    static boolean isPartOfYear(String text) {
        return MONTHS.matcher(LooseText.plain(text)).find();
    }
}
