package org.trackrecord.tabular;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.trackrecord.input.DateText;
import org.trackrecord.input.Message;

/** Reads the dates in a column. Whether 03/04/2013 is in March or April, the column's other dates must tell. */
public final class DateReader {
    private final Table table;
    private final int column;
    private boolean dayFirst;
    private boolean monthFirst;

    public DateReader(Table table, int column) {
        this.table = table;
        this.column = column;
        table.forEach(row -> {
            DateText date = DateText.of(Footnotes.strip(row.text(column)));
            dayFirst |= date.dayFirst() != null && date.monthFirst() == null;
            monthFirst |= date.monthFirst() != null && date.dayFirst() == null;
        });
    }

    /** Empty after telling {@code refuse} why. */
    public Optional<LocalDate> read(Row row, Consumer<Message> refuse) {
        table.passOverMarks(row, column);
        String text = Footnotes.strip(row.text(column));
        DateText date = DateText.of(text);
        if (dayFirst == monthFirst && !Objects.equals(date.dayFirst(), date.monthFirst())) {
            refuse.accept(Message.of("ambiguous-date").quoting("text", text));
            return Optional.empty();
        }
        Optional<LocalDate> day = Optional.ofNullable(dayFirst ? date.dayFirst() : date.monthFirst());
        if (day.isEmpty()) {
            refuse.accept(Message.of("not-a-date").quoting("text", text));
        }
        return day;
    }
}
