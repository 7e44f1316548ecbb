package org.trackrecord.tabular;

import java.util.function.Predicate;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Wording;

/** Rows that can be read any number of times, and are never all in memory. */
interface Sheet {
    int MAX_ROWS = 2_000_000;
    int MAX_COLUMNS = 1000;
    long MAX_CELLS = 50_000_000;
    int MAX_ROW_LENGTH = 256 * 1024;

    /** Empty for a text file. */
    String name();

    /** Empty where cells cannot slide: in a workbook or a list of records. */
    String separator();

    /** Hands over each row that holds something, until the reader answers false. */
    void scan(Predicate<Row> reader);

    static void checkRow(long number) {
        if (number > MAX_ROWS) {
            throw Refusal.tooLarge(Message.of("too-many-rows"));
        }
    }

    /** A fault or a warning that names this sheet, if it is one of a workbook. */
    default Message about(Message what) {
        return name().isEmpty() ? what : what.quoting(Wording.IN_SHEET, name());
    }
}
