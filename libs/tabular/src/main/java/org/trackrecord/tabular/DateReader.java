package org.trackrecord.tabular;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.input.Faults;

/** Reads the dates in a column. Whether 03/04/2013 is in March or April, the column's other dates must tell. */
public final class DateReader {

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

    private final Table table;
    private final int column;
    private boolean dayFirst;
    private boolean monthFirst;

    public DateReader(Table table, int column) {
        this.table = table;
        this.column = column;
        table.forEach(row -> {
            Matcher parts = YEAR_LAST.matcher(Footnotes.strip(row.text(column)));
            if (parts.matches()) {
                dayFirst |= number(parts, 1) > 12 || parts.group(2).equals(".");
                monthFirst |= number(parts, 3) > 12;
            }
        });
    }

    /** Empty after telling {@code refuse} why. */
    public Optional<LocalDate> read(Row row, Consumer<String> refuse) {
        table.passOverMarks(row, column);
        String text = Footnotes.strip(row.text(column));
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher yearLast = YEAR_LAST.matcher(text);
        Optional<LocalDate> date;
        if (yearFirst.matches()) {
            int month = yearFirst.group(2) == null ? 4 : 2;
            date = valid(
                    () -> LocalDate.of(number(yearFirst, 1), number(yearFirst, month), number(yearFirst, month + 1)));
        } else if (!yearLast.matches()) {
            date = IN_WORDS.stream()
                    .flatMap(form -> valid(() -> LocalDate.parse(text, form)).stream())
                    .findFirst();
        } else if (dayFirst != monthFirst || number(yearLast, 1) == number(yearLast, 3)) {
            date = valid(() -> LocalDate.of(
                    number(yearLast, 4), number(yearLast, dayFirst ? 3 : 1), number(yearLast, dayFirst ? 1 : 3)));
        } else {
            refuse.accept(
                    Faults.quote(text)
                            + " is ambiguous, since the column does not show whether the day or the month comes first. Write it as 2013-07-24");
            return Optional.empty();
        }
        if (date.isEmpty()) {
            refuse.accept(Faults.quote(text) + " is not a date such as 2013-07-24");
        }
        return date;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static Optional<LocalDate> valid(Supplier<LocalDate> date) {
        try {
            return Optional.of(date.get());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
