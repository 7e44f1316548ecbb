package org.trackrecord.tabular;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.NumberText;

/** Hands on the rows of a table until another header starts a new one. The lone texts before it are its titles. */
final class NextHeader {

    private static final int MAX_TITLES = 10;

    /** The importer's test is slow. Past this many cells, only rows that share a heading with the header get it. */
    private static final int MAX_TESTED_CELLS = 20_000;

    private final Sheet sheet;
    private final Row header;
    private final Set<String> headings;
    private final Predicate<Row> isHeader;
    private final Consumer<Row> reader;
    private final Deque<Row> held = new ArrayDeque<>();
    private int tested;
    private int lastNumber;
    private boolean underHeader = true;
    private Table.@Nullable Start next;

    NextHeader(Table.Start start, Predicate<Row> isHeader, Consumer<Row> reader) {
        sheet = start.sheet();
        header = start.header();
        headings = Set.copyOf(header.filled());
        this.isHeader = isHeader;
        this.reader = reader;
        lastNumber = header.number();
    }

    /** False at the end of the table. */
    boolean take(Row row) {
        boolean words = couldBeHeadings(row);
        if (words && row.cells().equals(header.cells())) {
            lastNumber = row.number();
            underHeader = true;
            return true;
        }
        // A row of units or of translations under a header can look like a header too.
        boolean secondLine = underHeader
                && held.isEmpty()
                && (row.number() == lastNumber + 1 || row.filled().size() < headings.size());
        if (words && !secondLine && isWorthTesting(row) && isHeader.test(row)) {
            // Text that follows the data at once, and has a gap after it, is a note on that data.
            if (!held.isEmpty() && row.number() - lastNumber - 1 > held.size()) {
                while (!held.isEmpty() && held.peek().number() == lastNumber + 1) {
                    pass(held.remove());
                }
            }
            next = new Table.Start(sheet, List.copyOf(held), row);
            held.clear();
            return false;
        }
        held.add(row);
        int keep = words && row.filled().size() == 1 ? MAX_TITLES : 0;
        while (held.size() > keep) {
            pass(held.remove());
        }
        return true;
    }

    Table.@Nullable Start finish() {
        held.forEach(reader);
        return next;
    }

    private boolean isWorthTesting(Row row) {
        boolean worth = tested < MAX_TESTED_CELLS
                || (tested < 2 * MAX_TESTED_CELLS && row.filled().stream().anyMatch(headings::contains));
        tested += worth ? row.width() : 0;
        return worth;
    }

    private void pass(Row row) {
        lastNumber = row.number();
        underHeader = false;
        reader.accept(row);
    }

    /** Nearly every row of data fails this, which spares it the importer's slower test. Values mostly stand last. */
    private static boolean couldBeHeadings(Row row) {
        for (int at = row.cells().size() - 1; at >= 0; at--) {
            if (!couldBeHeading(row.cell(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean couldBeHeading(Cell cell) {
        String text = cell.text();
        if (text.isEmpty() || text.charAt(0) > '9') {
            return !text.equals(":");
        }
        if (text.length() != 4 && NumberText.isDigits(text)) {
            return false;
        }
        return !NumberText.of(text).isNumber() || Footnotes.year(text).isPresent();
    }
}
