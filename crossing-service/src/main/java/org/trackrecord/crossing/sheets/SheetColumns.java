package org.trackrecord.crossing.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trackrecord.input.Message;
import org.trackrecord.input.Spelling;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Which column of a table holds which field, by their headings. */
record SheetColumns(Table table, List<Column> known, Map<Column, Integer> positions, List<Integer> unknown) {
    /** What the published lists have, and a study does not need. */
    private static final Pattern OF_LISTS_ONLY = Pattern.compile(
            "idif|idgaia|idreseau|reseau|diffr|datemaj|source|prioritaire|pnavecdifficulte.*|coordonneesgeo|cgeo|geo(?:point|shape)|[xy]l93|departement?|datasetid|recordid|(?:record)?timestamp|size");

    SheetColumns(Table table, List<Column> known) {
        this(table, known, find(table.header(), known), new ArrayList<>());
    }

    /** The first column for each field. One that needs converting, or that a format has added, gives way to any other. */
    static Map<Column, Integer> find(Row header, List<Column> known) {
        Map<Column, Integer> found = new EnumMap<>(Column.class);
        for (int at = 0; at < header.width(); at++) {
            int column = at;
            headed(header, at, known)
                    .ifPresent(field -> found.merge(
                            field,
                            column,
                            (first, later) ->
                                    givesWay(header, first, field) && !givesWay(header, later, field) ? later : first));
        }
        return found;
    }

    private static boolean givesWay(Row header, int at, Column field) {
        return header.text(at).startsWith("@")
                || SheetUnits.conversion(field, header.key(at)).isPresent();
    }

    private static Optional<Column> headed(Row header, int at, List<Column> known) {
        String key = header.key(at);
        return known.stream().filter(column -> column.isHeaded(key)).findFirst();
    }

    /** Refuses two columns for one field, and says which are left out. */
    void check() {
        Row header = table.header();
        for (int at = 0; at < header.width(); at++) {
            Column field = headed(header, at, known).orElse(null);
            if (field == null && OF_LISTS_ONLY.matcher(header.key(at)).matches() && has(Column.LINE)) {
                table.notes().leaveOut(Message.of("left-unknown-column"), table.heading(at));
            } else if (field == null) {
                table.leaveOutColumn(at);
                unknown.add(at);
                suggest(at);
            } else if (at(field) != at && givesWay(header, at, field)) {
                table.notes().leaveOut(Message.of("left-second-column").with("field", field), table.heading(at));
            } else if (at(field) != at && field != Column.NOTE) {
                table.fault(
                        header,
                        at,
                        Message.of("two-columns-for-field")
                                .with("field", field)
                                .quoting("first", table.heading(at(field))));
            }
        }
        table.labelledBy(List.of(at(Column.LINE), has(Column.OPTION) ? at(Column.ID) : -1));
        new SheetUnits(this).check();
    }

    /** The columns of notes after the first. */
    List<Integer> moreNotes() {
        return IntStream.range(
                        at(Column.NOTE) + 1, has(Column.NOTE) ? table.header().width() : 0)
                .filter(at -> Column.NOTE.isHeaded(table.header().key(at)))
                .boxed()
                .toList();
    }

    private void suggest(int at) {
        String heading = table.header().text(at);
        Spelling.nearest(heading, known.stream().map(Column::toString).toList())
                .ifPresent(near -> table.warn(
                        table.header(),
                        at,
                        Message.of("misspelt").quoting("text", heading).with("meant", near)));
    }

    /** A column that is left out may still give the unit of another, row by row. */
    void passOverUnknown(Row row) {
        table.passOverText(row, unknown);
    }

    int at(Column column) {
        return positions.getOrDefault(column, -1);
    }

    boolean has(Column column) {
        return at(column) >= 0;
    }

    /** Its heading, as headings are matched. */
    String key(Column column) {
        return table.header().key(at(column));
    }

    String text(Row row, Column column) {
        return row.text(at(column));
    }

    void warn(Row row, Column column, Message what) {
        table.warn(row, at(column), what);
    }

    void fault(Row row, Column column, Message why) {
        table.fault(row, at(column), why);
    }
}
