package org.trackrecord.crossing.sheets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.input.LooseText;

/** What a list's class says of a crossing. It tells pedestrian and private ones, but not urban from rural or field. */
public final class SncfClasses {

    /** What guards a public road crossing. */
    public enum Protection {
        STAFFED,
        TWO_HALF_BARRIERS,
        TWO_HALF_BARRIERS_AND_ISLAND,
        FOUR_HALF_BARRIERS,
        NO_BARRIERS
    }

    private static final Pattern NUMBER = Pattern.compile("(?:pnde)?(?:classe?)?(\\d{1,2})");

    static Optional<Family> family(String text) {
        int number = number(text);
        String key = LooseText.key(text);
        if ((number >= 41 && number <= 46) || key.startsWith("pnprive")) {
            return Optional.of(Family.PRIVATE);
        }
        return number == 31 || number == 32 || key.startsWith("pnpublicisolepourpietons")
                ? Optional.of(Family.PEDESTRIAN)
                : Optional.empty();
    }

    /** Class 00 is a second name for a crossing that is listed under another line. */
    static boolean isAlias(String text) {
        return number(text) == 0;
    }

    public static Optional<Protection> protection(String text) {
        return Optional.ofNullable(
                switch (number(text)) {
                    case 10, 11, 12, 13, 14, 15, 16 -> Protection.STAFFED;
                    case 17 -> Protection.TWO_HALF_BARRIERS;
                    case 18 -> Protection.TWO_HALF_BARRIERS_AND_ISLAND;
                    case 19 -> Protection.FOUR_HALF_BARRIERS;
                    case 20, 21 -> Protection.NO_BARRIERS;
                    default -> null;
                });
    }

    private static int number(String text) {
        Matcher digits = NUMBER.matcher(LooseText.key(text));
        return digits.matches() ? Integer.parseInt(digits.group(1)) : -1;
    }
}
