package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Reads one table of crossings: a published list, or an engineer's own sheet. */
final class CrossingTable {
    private static final List<Column> KNOWN = Stream.concat(Column.OF_CROSSINGS.stream(), Column.OF_LISTS.stream())
            .toList();
    private static final List<Column> OWN_ONLY = List.of(Column.FAMILY, Column.TRAINS, Column.SPEED, Column.VEHICLES);
    private static final Pattern REMARK =
            Pattern.compile("(?i)(?:(?:sources?|notes?|nb|remarques?)\\h*:|[*©#]).*|total|moyenne", Pattern.DOTALL);
    private static final Pattern LABEL = Pattern.compile("(?i)(?:PN|LC).{0,20}|\\S{0,10}\\d\\S{0,10}");

    private final Table table;
    private final SheetColumns columns;
    private final CellReader cells;
    private final LineSelection selection;
    private final List<Integer> moreNotes;
    private final boolean listed;
    private int count;

    CrossingTable(Table table, LineSelection selection) {
        this.table = table;
        this.selection = selection;
        columns = new SheetColumns(table, KNOWN);
        cells = new CellReader(columns);
        moreNotes = columns.moreNotes();
        listed = columns.has(Column.LINE)
                && columns.has(Column.CLASS)
                && OWN_ONLY.stream().noneMatch(columns::has);
    }

    static boolean isHeader(Row row) {
        Set<Column> found = SheetColumns.find(row, KNOWN).keySet();
        boolean named = found.contains(Column.ID) || found.contains(Column.NAME) || found.contains(Column.KM);
        boolean options =
                SheetColumns.find(row, List.of(Column.OPTION, Column.COST)).size() == 2;
        return !options && found.size() >= 2 && (named || found.containsAll(List.of(Column.LINE, Column.CLASS)));
    }

    void read(Consumer<FoundCrossing> taker) {
        columns.check();
        SheetUnits units = new SheetUnits(columns);
        selection.check(table, columns.has(Column.KM), columns.has(Column.LINE));
        String wanted = selection.line() == null ? null : LineSelection.lineKey(selection.line());
        PositionCheck positions = new PositionCheck(columns);
        table.forEach(row -> {
            String line = LineSelection.lineKey(columns.text(row, Column.LINE));
            if (units.isUnitRow(row)) {
                units.checkUnits(row);
            } else if (isNote(row)) {
                table.note(row);
            } else if (wanted != null && !line.isEmpty() && !line.equals(wanted)) {
                table.notes().leaveOut(Message.of("left-other-line"), columns.text(row, Column.LINE));
            } else if (wanted != null && line.isEmpty() && columns.has(Column.LINE)) {
                columns.fault(row, Column.LINE, Message.of("names-no-line"));
            } else if (table.fits(row)) {
                String rank = columns.text(row, Column.RANK);
                Function<Message, Fault> place = what -> table.at(row, columns.at(idColumn()), what);
                crossing(row).ifPresent(crossing -> {
                    columns.passOverUnknown(row);
                    positions.add(row, crossing);
                    taker.accept(new FoundCrossing(crossing, line, rank, listed, place));
                });
            }
        });
        positions.finish();
    }

    private boolean isNote(Row row) {
        List<String> texts = row.filled();
        if (!columns.text(row, Column.FAMILY).isEmpty()
                && row.width() > 2
                && row.cells().size() >= table.header().width()) {
            return false;
        }
        return REMARK.matcher(texts.isEmpty() ? "" : texts.get(0)).matches()
                || (texts.size() == 1
                        && !LABEL.matcher(columns.text(row, idColumn())).matches());
    }

    /** A list's own ids mean nothing to an engineer, who knows a crossing by its label. */
    private Column idColumn() {
        return columns.has(Column.NAME) && (listed || !columns.has(Column.ID)) ? Column.NAME : Column.ID;
    }

    private Optional<ObjectNode> crossing(Row row) {
        Optional<JsonNode> km = cells.read(row, Column.KM);
        if (!selection.takes(table, row, columns.at(Column.KM), km.map(JsonNode::doubleValue))) {
            return Optional.empty();
        }
        String id = cells.read(row, idColumn())
                .map(JsonNode::asText)
                .orElse(km.map(at -> "km " + at.asText()).orElse("crossing " + (count + 1)));
        if (id.length() > StudyLimits.MAX_ID) {
            columns.fault(row, idColumn(), Message.of("id-too-long").with("most", StudyLimits.MAX_ID));
        }
        count++;
        ObjectNode crossing = Json.MAPPER.createObjectNode().put("id", id);
        km.ifPresent(at -> crossing.set("km", at));
        List<Column> others = new ArrayList<>(Column.OF_CROSSINGS);
        others.removeAll(List.of(Column.ID, Column.KM, idColumn()));
        cells.fill(row, others, crossing);
        addListedFacts(row, id, crossing);
        return Optional.of(crossing);
    }

    /** What a published list says of a crossing: its class, its road, its commune and its place. */
    private void addListedFacts(Row row, String id, ObjectNode crossing) {
        String kind = columns.text(row, Column.CLASS);
        if (listed) {
            SncfClasses.family(kind).ifPresent(family -> crossing.put("family", family.toString()));
        }
        if (SncfClasses.isAlias(kind)) {
            columns.warn(
                    row,
                    Column.CLASS,
                    Message.of("class-00").with("id", id).quoting("road", columns.text(row, Column.ROAD)));
        }
        PlaceCells.fill(
                crossing,
                table,
                row,
                columns.at(Column.ROAD),
                columns.at(Column.LATITUDE),
                columns.at(Column.LONGITUDE));
        for (Column column : List.of(Column.COMMUNE, Column.CLASS, Column.PRESENT_EQUIPMENT)) {
            if (!columns.text(row, column).isEmpty()) {
                crossing.put(column.toString(), ListedText.cut(columns.text(row, column), StudyLimits.MAX_NAME));
            }
        }
        List<String> notes = new ArrayList<>(List.of(crossing.path("note").asText()));
        moreNotes.forEach(column -> notes.add(row.text(column)));
        ListedText.setNote(crossing, notes);
    }
}
