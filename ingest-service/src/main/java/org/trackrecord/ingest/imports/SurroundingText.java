package org.trackrecord.ingest.imports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Faults;
import org.trackrecord.tabular.NumberText;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.UnreadText;

/** Ties each text around a table's values to the values that it is about: a title to all, a section row to those under it. */
final class SurroundingText {

    private static final int MAX_HELD = 50;

    private final Table table;
    private final List<Integer> values;
    private final List<Integer> spare = new ArrayList<>();
    private final LeftOutNames leftOut = new LeftOutNames();
    private final FiguresRead whole = new FiguresRead(leftOut);
    private final Map<Integer, FiguresRead> groups = new HashMap<>();
    private final Deque<Row> held = new ArrayDeque<>();
    private FiguresRead section = new FiguresRead();
    private @Nullable FiguresRead row;
    private boolean anyData;

    /** @param values the columns that hold values */
    SurroundingText(Table table, List<Integer> values) {
        this.table = table;
        this.values = values;
        table.checkTextWith(whole);
    }

    /** A column that gives no value. Its text may qualify the values of its row. */
    void spareColumn(int column) {
        spare.add(column);
    }

    void leftOut(String name) {
        leftOut.add(name);
    }

    void groupHeading(Row above, int column, List<Integer> span) {
        FiguresRead group = new FiguresRead();
        span.forEach(under -> groups.put(under, group));
        table.passOver(UnreadText.Kind.GROUP_HEADING, above, column, group);
    }

    /** Whether it is a section row or a note shows only when the next row of data comes, or none does. */
    void rowWithoutData(Row text) {
        held.add(text);
        if (held.size() > MAX_HELD) {
            table.note(held.remove());
        }
    }

    void rowOfData() {
        row = null;
        if (!held.isEmpty() && held.stream().anyMatch(text -> !Clause.isSentence(text.line()))) {
            section = new FiguresRead();
        }
        for (Row text : held) {
            if (anyData
                    && values.stream().noneMatch(column -> text.cell(column).isMissing())
                    && !text.text(0).isEmpty()
                    && text.cells().size() == table.header().cells().size()
                    && !Clause.isSentence(text.line())) {
                table.notes()
                        .contradict(
                                table.at(
                                        text,
                                        -1,
                                        Faults.quote(text.line())
                                                + " looks like a new header, but is not a known one. The rows under it are read by the header above"));
            } else {
                table.note(UnreadText.Kind.SECTION, text, Clause.isSentence(text.line()) ? whole : section);
            }
        }
        held.clear();
        anyData = true;
    }

    /** @see FiguresRead#add */
    void took(Row from, int column, String state, boolean assumed, FigureWithUnit figure, boolean vague) {
        if (row == null) {
            row = new FiguresRead();
            for (int other : spare) {
                if (!from.cell(other).isMissing()
                        && !NumberText.of(from.text(other)).isNumber()) {
                    table.passOver(UnreadText.Kind.CELL, from, other, row);
                }
            }
        }
        for (FiguresRead scope : List.of(whole, section, row, groups.getOrDefault(column, whole))) {
            scope.add(state, assumed, figure, vague);
        }
    }

    void finish() {
        held.forEach(table::note);
    }
}
