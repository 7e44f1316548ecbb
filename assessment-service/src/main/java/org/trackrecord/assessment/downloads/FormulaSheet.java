package org.trackrecord.assessment.downloads;

import com.google.errorprone.annotations.FormatMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellReference;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.trackrecord.tabular.StoredResults;

/** A sheet with a row of headings, filled row by row from left to right. */
final class FormulaSheet {
    private static final int MOST_ARGUMENTS = 30;
    private static final String RATE = "0.000E+00";
    static final String INPUT_COLOUR = "0B3FD0";

    private final Worksheet sheet;
    private final Map<List<Object>, Line> known = new HashMap<>();
    private final List<String> headings;
    private int rows = 1;

    /** Each text lists headings, with bars between them. The columns of the keys name a row, and stay in view. */
    FormulaSheet(Workbook book, String name, String keys, String others) {
        this.sheet = book.newWorksheet(name);
        this.headings = List.of((keys + " | " + others).split(" \\| ", -1));
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            sheet.value(0, column, heading);
            sheet.width(column, heading.matches("Category|Series|.*[Cc]lass") ? 24 : 14);
        }
        sheet.range(0, 0, 0, headings.size() - 1)
                .style()
                .bold()
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor("E3EAF1")
                .set();
        sheet.rowHeight(0, 64);
        sheet.freezePane(keys.split(" \\| ", -1).length, 1);
    }

    /** The row that starts with these keys. If there is none yet, it is made and then filled. */
    Line line(List<Object> keys, Consumer<Line> fill) {
        Line line = known.get(keys);
        if (line == null) {
            line = new Line(rows++);
            known.put(keys, line);
            keys.forEach(line::put);
            fill.accept(line);
        }
        return line;
    }

    /** Every cell under a heading, for another sheet. */
    String column(String heading) {
        int column = index(heading);
        return "%s!%s:%s".formatted(sheet.getName(), address(1, column), address(Math.max(1, rows - 1), column));
    }

    int cells() {
        return rows * headings.size();
    }

    void finish() {
        sheet.setAutoFilter(0, 0, rows - 1, headings.size() - 1);
    }

    /** COUNT, SUM, MIN or MAX of any number of cells. {@link StoredResults} takes at most 30 in one call. */
    static String over(String function, List<String> cells) {
        if (cells.size() <= MOST_ARGUMENTS) {
            return function + "(" + String.join(",", cells) + ")";
        }
        return "%s(%s,%s)"
                .formatted(
                        function.equals("COUNT") ? "SUM" : function,
                        over(function, cells.subList(0, MOST_ARGUMENTS)),
                        over(function, cells.subList(MOST_ARGUMENTS, cells.size())));
    }

    private int index(String heading) {
        int column = headings.indexOf(heading);
        if (column < 0) {
            throw new IllegalArgumentException(sheet.getName() + " has no column " + heading);
        }
        return column;
    }

    private static String address(int row, int column) {
        return CellReference.convertNumToColString(column) + (row + 1);
    }

    /** One row. Each method that writes a cell gives its address on this sheet. */
    final class Line {
        private final int row;
        private int next;

        private Line(int row) {
            this.row = row;
        }

        /** Anything but a number is stored as text, which no spreadsheet evaluates. Null leaves the cell empty. */
        String put(@Nullable Object value) {
            if (value instanceof Number number) {
                sheet.value(row, next, number);
            } else if (value != null) {
                sheet.value(row, next, value.toString());
            }
            return address(row, next++);
        }

        String input(@Nullable Number value) {
            sheet.style(row, next).fontColor(INPUT_COLOUR).set();
            return put(value);
        }

        @FormatMethod
        String formula(String template, Object... arguments) {
            sheet.formula(row, next, StoredResults.escaped(template.formatted(arguments)));
            return address(row, next++);
        }

        @FormatMethod
        String rate(String template, Object... arguments) {
            sheet.style(row, next).format(RATE).set();
            return formula(template, arguments);
        }

        /** Writes TrackRecord's value, and gives the test of whether a calculated cell equals it. */
        String beside(String calculated, @Nullable Object service) {
            if (service instanceof Double number && number < 1 && number != 0) {
                sheet.style(row, next).format(RATE).set();
            }
            String own = put(service);
            return service instanceof Number
                    ? "IF(ISNUMBER(%1$s),ABS(%1$s-%2$s)<=%2$s*%3$s,FALSE)"
                            .formatted(calculated, own, AboutSheet.Parameter.TIE)
                    : calculated + "=" + own + "&\"\"";
        }

        void agrees(String... tests) {
            formula("IF(AND(%s),\"yes\",\"NO\")", String.join(",", tests));
        }

        void skipTo(String heading) {
            next = index(heading);
        }

        /** This row's cell under a heading, for any sheet. */
        String at(String heading) {
            return sheet.getName() + "!" + address(row, index(heading));
        }

        /** The cells under a heading from this row down to another, for any sheet. */
        String downTo(Line last, String heading) {
            return at(heading) + ":" + address(last.row, index(heading));
        }

        /** This row's cells from one heading to another, for any sheet. */
        String across(String first, String last) {
            return at(first) + ":" + address(row, index(last));
        }
    }
}
