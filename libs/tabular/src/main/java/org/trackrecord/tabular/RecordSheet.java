package org.trackrecord.tabular;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** A list of records as a table: a column for each name that any record has, and a row for each record. */
record RecordSheet(Records records, List<String> names) implements Sheet {

    /** Reads the records anew, until the reader answers false. */
    interface Records {
        void scan(Predicate<Fields> reader);
    }

    /** One record, within the limits of a row. */
    static final class Fields {
        private final Map<String, Cell> cells = new LinkedHashMap<>();
        private int length;

        void put(String name, Cell cell) {
            cells.put(name, cell);
            length += name.length() + cell.text().length();
            if (cells.size() > MAX_COLUMNS || length > MAX_ROW_LENGTH) {
                throw tooWide();
            }
        }
    }

    /** Empty for a text that is neither JSON nor OpenStreetMap's XML. */
    static Optional<Sheet> of(TextFile file, ImportNotes notes) {
        String start = file.start();
        if (start.matches("(?s)(?:\\[\\s*)?\\{\\s*\".*")) {
            return Optional.of(of(new JsonRecords(file, notes)));
        }
        return start.startsWith("<") && start.contains("<osm")
                ? Optional.of(of(new OsmXmlRecords(file)))
                : Optional.empty();
    }

    private static Sheet of(Records records) {
        Fields all = new Fields();
        long[] count = {0};
        records.scan(fields -> {
            // Each row has a cell for every name, whether or not its record has that field.
            count[0] += 25 + all.cells.size();
            if (count[0] > MAX_CELLS) {
                throw Refusal.tooLarge(Message.of("list-too-large"));
            }
            fields.cells.keySet().stream()
                    .filter(name -> !all.cells.containsKey(name))
                    .forEach(name -> all.put(name, Cell.EMPTY));
            return true;
        });
        return new RecordSheet(records, List.copyOf(all.cells.keySet()));
    }

    private static Refusal tooWide() {
        return Refusal.tooLarge(Message.of("list-too-wide"));
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public String separator() {
        return "";
    }

    @Override
    public void scan(Predicate<Row> reader) {
        int[] number = {1};
        if (reader.test(new Row(1, names.stream().map(Cell::of).toList()))) {
            records.scan(fields -> {
                Row row = new Row(
                        ++number[0],
                        names.stream()
                                .map(name -> fields.cells.getOrDefault(name, Cell.EMPTY))
                                .toList());
                return row.width() == 0 || reader.test(row);
            });
        }
    }
}
