package org.trackrecord.ingest.sets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/**
 * Finds the values in tables of NRVs and CSTs as the Official Journal prints them. A row may be a row of cells, a line
 * with only spaces in it, or one cell to a line.
 */
final class JournalTables {
    private static final int MAX_ROWS = 10_000;

    /**
     * One value as it is printed.
     *
     * @param state null for a CST
     * @param heading that of its column, with its power of ten
     */
    record Printed(@Nullable String state, Measure measure, String heading, Cell cell, int row) {}

    /** @param index of its cell in a row, if the header has a cell for each column */
    private record Column(Measure measure, String heading, int index) {}

    private final Table table;
    private final List<Printed> found = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private boolean inHeader;
    private @Nullable String cstHeading;
    private int rows;

    /** The values that are yet to come, one to a line, and whose they are. */
    private final Deque<Column> awaited = new ArrayDeque<>();

    private @Nullable String state;
    private Row stateRow;

    private JournalTables(Table table) {
        this.table = table;
        this.stateRow = table.header();
    }

    static List<Printed> read(TableFile file) {
        List<Printed> all = new ArrayList<>();
        file.readTables(JournalTables::isHeader, Message.of("value-table-expected"), table -> {
            JournalTables reader = new JournalTables(table);
            table.countAsRead(JournalText::isFixedWording);
            reader.take(table.header());
            table.forEachWithHeaders(reader::take);
            reader.endRow();
            all.addAll(reader.found);
        });
        return all;
    }

    private static boolean isHeader(Row row) {
        return cells(row).stream()
                .anyMatch(cell -> JournalText.isCstHeading(cell)
                        || !JournalText.nrvHeadings(cell).isEmpty());
    }

    private static List<String> cells(Row row) {
        return row.cells().stream().map(cell -> JournalText.plain(cell.text())).toList();
    }

    private void take(Row row) {
        if (++rows > MAX_ROWS) {
            throw Refusal.tooLarge(Message.of("too-many-value-lines"));
        }
        List<String> cells = cells(row);
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty()) {
            return;
        }
        if (isHeader(row)) {
            header(row, cells, filled.size() > 1);
        } else if (inHeader && filled.size() == 1 && JournalText.isRemark(filled.get(0))) {
            Column last = columns.remove(columns.size() - 1);
            columns.add(new Column(last.measure(), last.heading() + " " + filled.get(0), last.index()));
        } else if (cstHeading != null) {
            cstRow(row, filled, cstHeading);
        } else {
            inHeader = false;
            nrvRow(row, cells, filled);
        }
    }

    private void header(Row row, List<String> cells, boolean hasColumns) {
        endRow();
        cstHeading =
                cells.stream().filter(JournalText::isCstHeading).findFirst().orElse(null);
        if (!inHeader || hasColumns) {
            columns.clear();
        }
        for (int index = 0; index < row.width(); index++) {
            for (JournalText.Heading heading : JournalText.nrvHeadings(cells.get(index))) {
                // A title such as "NRV 2" can stand right above the same heading.
                if (columns.stream().anyMatch(column -> column.measure() == heading.measure())) {
                    columns.clear();
                }
                columns.add(new Column(
                        heading.measure(), "NRV " + heading.measure() + heading.remarks(), hasColumns ? index : -1));
            }
        }
        inHeader = cstHeading == null;
    }

    private void nrvRow(Row row, List<String> cells, List<String> filled) {
        // Under a header of cells the states may stand in any column. Elsewhere they begin the row.
        String stateCell = columns.get(0).index() < 0
                ? filled.get(0)
                : filled.stream().filter(cell -> !isValue(cell)).findFirst().orElse(filled.get(0));
        Optional<JournalText.StateCell> named =
                JournalText.state(stateCell).filter(cell -> cell.rest().isEmpty() || stateCell.equals(filled.get(0)));
        if (named.isEmpty()) {
            if (filled.size() == 1 && !awaited.isEmpty() && isValue(filled.get(0))) {
                add(awaited.remove(), row, cells.indexOf(filled.get(0)), filled.get(0));
            } else {
                other(row, filled);
            }
            return;
        }
        endRow();
        state = named.get().code();
        stateRow = row;
        if (columns.get(0).index() >= 0
                && named.get().rest().isEmpty()
                && row.cells().size() > 1) {
            cellsInColumns(row, cells, cells.indexOf(stateCell));
            return;
        }
        List<String> values = new ArrayList<>(filled.subList(1, filled.size()));
        if (!named.get().rest().isEmpty()) {
            values.addAll(0, JournalText.values(named.get().rest(), columns.size()));
        }
        awaited.addAll(columns);
        if (values.size() > columns.size()) {
            wrongCount(row, values.size());
        } else {
            values.forEach(value -> add(awaited.remove(), row, -1, value));
        }
    }

    private void cellsInColumns(Row row, List<String> cells, int stateAt) {
        Set<Integer> known = columns.stream().map(Column::index).collect(Collectors.toSet());
        boolean stray = IntStream.range(0, cells.size())
                .anyMatch(index -> index != stateAt
                        && !known.contains(index)
                        && NumberText.of(cells.get(index)).isNumber());
        if (stray) {
            table.fault(row, -1, Message.of("number-under-no-nrv"));
            return;
        }
        IntStream.range(0, cells.size())
                .filter(index -> index != stateAt
                        && !known.contains(index)
                        && JournalText.state(cells.get(index)).isEmpty())
                .forEach(index -> table.passOver(row, index));
        columns.forEach(column -> add(column, row, column.index(), JournalText.plain(row.text(column.index()))));
    }

    private void cstRow(Row row, List<String> filled, String heading) {
        Optional<JournalText.CstCell> named = JournalText.cst(String.join("\t", filled));
        String value = named.map(JournalText.CstCell::value).orElse(null);
        if (named.isPresent() && (value == null || isValue(value) || filled.size() > 1)) {
            endRow();
            state = null;
            stateRow = row;
            awaited.add(new Column(named.get().measure(), heading, -1));
            if (value != null) {
                add(awaited.remove(), row, cells(row).indexOf(value), value);
            }
        } else if (!awaited.isEmpty() && filled.size() == 1 && isValue(filled.get(0))) {
            add(awaited.remove(), row, -1, filled.get(0));
        } else {
            other(row, filled);
        }
    }

    /** A title or a footnote is passed over. A number is not, since it may be a value that would be lost. */
    private void other(Row row, List<String> filled) {
        String first = filled.get(0);
        boolean hasValue = filled.stream().anyMatch(cell -> NumberText.of(cell).isNumber())
                || first.matches("[\\p{L} '’.&()-]+ \\d[\\d ]*[.,]\\d[\\d ,.]*");
        if (filled.size() > 1 && StateNames.isAggregate(first)) {
            table.notes().leaveOut(Message.of("left-aggregate"), table.place(row) + ": " + row.line());
        } else if (hasValue) {
            table.fault(row, -1, Message.of("number-of-nobody").quoting("text", row.line()));
        } else {
            table.note(row);
        }
    }

    private void endRow() {
        if (!awaited.isEmpty()) {
            wrongCount(stateRow, (state == null ? 1 : columns.size()) - awaited.size());
        }
    }

    private void wrongCount(Row row, int count) {
        table.fault(
                row,
                -1,
                Message.of("value-count")
                        .quoting("text", row.line())
                        .with("count", count)
                        .with("needed", state == null ? 1 : columns.size()));
        awaited.clear();
    }

    private void add(Column column, Row row, int index, String text) {
        Cell cell = row.cell(index).kind() == Cell.Kind.TEXT ? Cell.of(text) : row.cell(index);
        table.passOverMarks(row, index);
        found.add(new Printed(state, column.measure(), column.heading(), cell, row.number()));
    }

    private static boolean isValue(String text) {
        return Cell.of(text).isMissing() || NumberText.of(text).isNumber();
    }
}
