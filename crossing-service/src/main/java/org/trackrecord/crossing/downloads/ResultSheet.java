package org.trackrecord.crossing.downloads;

import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.trackrecord.tabular.StoredResults;

/** One sheet of the results workbook. Rows and columns count from 0. A user's text is always written as text. */
record ResultSheet(Worksheet cells) {

    static final String RISK = "0.000000";
    static final String EUROS = "#,##0\\ \\€";

    /** No sheet has more than 26 columns. */
    static char letter(int column) {
        return (char) ('A' + column);
    }

    /** In the first row, which stays in view. The widths are those of the first columns. */
    void headings(List<String> texts, int... widths) {
        heading(0, texts);
        for (int column = 0; column < texts.size(); column++) {
            cells.width(column, column < widths.length ? widths[column] : 14);
        }
        cells.freezePane(1, 1);
    }

    void heading(int row, List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            cells.value(row, column, texts.get(column));
            cells.style(row, column)
                    .bold()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .fillColor("EEF2F6")
                    .set();
        }
    }

    void put(int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            cells.value(row, column, number);
        } else if (value != null) {
            cells.value(row, column, value.toString());
        }
    }

    void input(int row, int column, @Nullable Object value) {
        put(row, column, value);
        cells.style(row, column).fontColor("0B5CAD").fillColor("E8F1FB").set();
    }

    void formula(int row, int column, String formula) {
        cells.formula(row, column, StoredResults.escaped(formula));
    }

    void formula(int row, int column, String formula, String format) {
        formula(row, column, formula);
        format(row, column, format);
    }

    void format(int row, int column, String format) {
        cells.style(row, column).format(format).set();
    }

    String cell(int row, int column) {
        return "'" + cells.getName() + "'!" + letter(column) + (row + 1);
    }

    String column(int column, int fromRow, int toRow) {
        return cell(fromRow, column) + ":" + letter(column) + (toRow + 1);
    }
}
