package org.trackrecord.input;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a text means where the decimal mark is a point, and where it is a comma. Null is no number. */
public record NumberText(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
    private static final int LONGEST = 60;
    private static final NumberText NONE = new NumberText(null, null);

    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}'’]");
    private static final Pattern POINT = form("\\.", ",");
    private static final Pattern COMMA = form(",", "\\.");

    /** Groups have three digits and one separator, so that "12 34" and "1,23,4" are no numbers. */
    private static Pattern form(String mark, String group) {
        return Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}([ " + group + "])\\d{3}(?:\\1\\d{3})*)(?:" + mark
                + "\\d+)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,2})?");
    }

    public static NumberText of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return NONE;
        }
        if (isDigits(text)) {
            BigDecimal whole = new BigDecimal(text);
            return new NumberText(whole, whole);
        }
        String plain = SPACES.matcher(text).replaceAll(" ").replace('−', '-');
        String tight = plain.replace(" ", "");
        boolean exponent = tight.contains("e") || tight.contains("E");
        return new NumberText(
                POINT.matcher(plain).matches() && !(exponent && tight.contains(","))
                        ? new BigDecimal(tight.replace(",", ""))
                        : null,
                COMMA.matcher(plain).matches() && !(exponent && tight.contains("."))
                        ? new BigDecimal(tight.replace(".", "").replace(',', '.'))
                        : null);
    }

    /** For a number that nobody writes in groups, such as an angle or a share: either mark is its decimal mark. */
    public static Optional<BigDecimal> ungrouped(String text) {
        return SPACES.matcher(text).find()
                ? Optional.empty()
                : of(text.replace(',', '.')).with(DecimalMark.POINT);
    }

    /** Most cells of a large table are, and a pattern would be much of its time. */
    public static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONGEST;
    }

    public boolean isNumber() {
        return withPoint != null || withComma != null;
    }

    /** True for 1,234 and for 1.234. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The mark that this text proves its writer to use. */
    public Optional<DecimalMark> proves() {
        if ((withPoint == null) == (withComma == null)) {
            return Optional.empty();
        }
        return Optional.of(withPoint != null ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    public Optional<BigDecimal> with(DecimalMark mark) {
        return Optional.ofNullable(mark == DecimalMark.POINT ? withPoint : withComma);
    }
}
