package org.trackrecord.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a text means where the day comes first, and where the month does. Null is no date. */
public record DateText(
        @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    private static final String TIME = "(?:,?[T ]\\d{1,2}:\\d\\d.{0,20})?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,2})\\.?|(\\d\\d)(\\d\\d))" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4})" + TIME);
    private static final List<DateTimeFormatter> IN_WORDS = Stream.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN)
            .flatMap(language -> Stream.of(
                            "d[.] MMMM uuuu", "d MMM uuuu", "d-MMM-uuuu", "MMMM d[,] uuuu", "MMM d[,] uuuu")
                    .map(form -> new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(form)
                            .toFormatter(language)
                            .withResolverStyle(ResolverStyle.STRICT)))
            .toList();

    public static DateText of(String text) {
        Matcher last = YEAR_LAST.matcher(text);
        if (last.matches()) {
            LocalDate dayFirst = date(last, 4, 3, 1);
            // Those who write dots put the day first.
            return new DateText(dayFirst, last.group(2).equals(".") && dayFirst != null ? null : date(last, 4, 1, 3));
        }
        Matcher first = YEAR_FIRST.matcher(text);
        LocalDate date =
                !first.matches() ? inWords(text) : first.group(2) == null ? date(first, 1, 4, 5) : date(first, 1, 2, 3);
        return new DateText(date, date);
    }

    private static @Nullable LocalDate inWords(String text) {
        return IN_WORDS.stream()
                .map(form -> valid(() -> LocalDate.parse(text, form)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable LocalDate date(Matcher parts, int year, int month, int day) {
        return valid(() -> LocalDate.of(
                Integer.parseInt(parts.group(year)),
                Integer.parseInt(parts.group(month)),
                Integer.parseInt(parts.group(day))));
    }

    private static @Nullable LocalDate valid(Supplier<LocalDate> date) {
        try {
            return date.get();
        } catch (DateTimeException e) {
            return null;
        }
    }
}
