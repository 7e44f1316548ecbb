package org.trackrecord.tabular;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.NumberText;

/** The marks that refer a reader from a cell to a note: 2¹, France*, 2023 (p). */
public final class Footnotes {

    private static final int LONGEST = 300;
    private static final String RAISED = "[⁰¹²³⁴-⁹⁽⁾ᵃ-ᵛᶜᶠᶻʰʲʳʷʸˡˢˣⁱⁿ]";

    /** (k) and (m) are units. */
    private static final String SIGN = "(?:\\d{1,2}|\\*{1,3}|[a-jln-zA-JLN-Z]|[bdepru]{2,3}|" + RAISED + "{1,2}"
            + "|(?i:prov(?:\\.|isional|isoire)?|prelim(?:\\.|inary)?|rev(?:\\.|ised)?|est(?:\\.|imated?)?|final|(?:foot)?note \\d{1,2}))";

    private static final Pattern MARKS = Pattern.compile(
            "(?:\\h?,?(?:\\(\\h?" + SIGN + "\\h?\\)|\\[" + SIGN + "]|[*†‡]|" + RAISED + "\\)?|(?<=\\h)\\d\\))){1,6}$");
    private static final Pattern POWER = Pattern.compile(".*\\D10[³⁶⁹]\\)?");
    private static final Pattern YEAR = Pattern.compile("(\\d{4})(?:[.,]0{1,2}|\\h?[bdeprBDEPR])?");

    /** The text without the marks at its end. A text that is nothing but marks stays as it is. */
    public static String strip(String text) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        if (text.length() > LONGEST
                || (last < 128 && ")]*".indexOf(last) < 0)
                || POWER.matcher(text).matches()) {
            return text;
        }
        Matcher marks = MARKS.matcher(text);
        return marks.find() && marks.start() > 0 ? LooseText.trim(text.substring(0, marks.start())) : text;
    }

    public static Cell strip(Cell cell) {
        String bare = cell.kind() == Cell.Kind.TEXT ? strip(cell.text()) : cell.text();
        return bare.length() == cell.text().length() ? cell : Cell.of(bare);
    }

    /** The year that a cell gives, as 2023, 2023.0, 2023p or 2023 (1). */
    public static Optional<Integer> year(String text) {
        if (text.length() == 4 && NumberText.isDigits(text)) {
            return Optional.of(Integer.parseInt(text));
        }
        Matcher digits = YEAR.matcher(strip(text));
        return digits.matches() ? Optional.of(Integer.parseInt(digits.group(1))) : Optional.empty();
    }

    public static boolean isMarked(String text) {
        return strip(text).length() < text.length()
                || (text.length() > 4
                        && Character.isLetter(text.charAt(text.length() - 1))
                        && YEAR.matcher(text).matches());
    }
}
