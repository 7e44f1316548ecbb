package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/** The options that a file holds, one to a row, by the id of their crossing. An empty cell gives a null field. */
public final class OptionFile {
    private static final long MAX_CHARACTERS = 20_000_000;
    private static final List<Column> REQUIRED = List.of(Column.ID, Column.OPTION, Column.COST);
    private static final List<Column> FIELDS = Column.OF_OPTIONS.subList(2, Column.OF_OPTIONS.size());
    private static final Message EXPECTED = Message.of("option-table-expected");

    private final Map<String, List<ObjectNode>> options = new LinkedHashMap<>();
    private long characters;

    private OptionFile() {}

    public static Map<String, List<ObjectNode>> read(TableFile file) {
        OptionFile all = new OptionFile();
        file.readTables(row -> SheetColumns.find(row, REQUIRED).size() == REQUIRED.size(), EXPECTED, table -> {
            SheetColumns columns = new SheetColumns(table, Column.OF_OPTIONS);
            CellReader cells = new CellReader(columns);
            columns.check();
            table.forEach(row -> all.take(columns, cells, row));
        });

        file.notes().faults().check();
        if (all.options.isEmpty()) {
            throw file.notes().nothing(Message.of("no-option-in-file"));
        }
        return all.options;
    }

    private void take(SheetColumns columns, CellReader cells, Row row) {
        Table table = columns.table();
        SheetUnits units = new SheetUnits(columns);
        boolean unnamed = columns.text(row, Column.ID).isEmpty()
                || columns.text(row, Column.OPTION).isEmpty();
        if (units.isUnitRow(row)) {
            units.checkUnits(row);
        } else if ((columns.text(row, Column.COST).isEmpty()
                        && columns.text(row, Column.TYPE).isEmpty()
                        && (unnamed || row.cells().size() < table.header().width()))
                || (unnamed && LooseText.key(row.text(0)).equals("total"))) {
            table.note(row);
        } else if (unnamed) {
            columns.fault(
                    row, columns.text(row, Column.ID).isEmpty() ? Column.ID : Column.OPTION, Message.of("required"));
        } else if (table.fits(row)) {
            columns.passOverUnknown(row);
            ObjectNode option = Json.MAPPER.createObjectNode();
            cells.read(row, Column.OPTION).ifPresent(id -> option.set("id", id));
            FIELDS.stream()
                    .filter(columns::has)
                    .forEach(column -> column.holder(option).putNull(column.toString()));
            cells.fill(row, FIELDS, option);
            cells.read(row, Column.ID).ifPresent(crossing -> add(crossing.asText(), option, columns, row));
        }
    }

    private void add(String crossing, ObjectNode option, SheetColumns columns, Row row) {
        List<ObjectNode> own = options.computeIfAbsent(crossing, id -> new ArrayList<>());
        if (own.stream().anyMatch(other -> other.path("id").equals(option.path("id")) && !other.equals(option))) {
            columns.fault(row, Column.OPTION, Message.of("option-repeated"));
        } else if (!own.contains(option)) {
            own.add(option);
            characters += option.toString().length();
        }
        if (characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge(Message.of("option-file-too-large"));
        }
        if (options.size() > StudyLimits.MAX_CROSSINGS || own.size() > StudyLimits.MAX_OPTIONS) {
            throw StudyLimits.tooLarge("options");
        }
    }
}
