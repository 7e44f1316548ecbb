package org.trackrecord.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Message;

/** A header and the rows under it. */
public final class Table {
    private final Sheet sheet;
    private final Start start;
    private final Row header;
    private final Predicate<Row> isHeader;
    private final TableFile file;
    private final ImportNotes notes;
    private final List<Row> unreadTitles;
    private TextCheck check = TextCheck.NONE;
    private @Nullable Start next;
    private int firstLength;
    private boolean warnedOfLength;

    /** @param titles the rows above the header */
    record Start(List<Row> titles, Row header) {}

    Table(Sheet sheet, Start start, Predicate<Row> isHeader, TableFile file) {
        this.sheet = sheet;
        this.start = start;
        this.isHeader = isHeader;
        this.file = file;
        header = start.header();
        notes = file.notes();
        unreadTitles = new ArrayList<>(start.titles());
    }

    public Row header() {
        return header;
    }

    /** The rows above the header. */
    public List<Row> titles() {
        return start.titles();
    }

    /** Says that the reader has dealt with a title. All others are passed over once the table has been read. */
    public void use(Row title) {
        unreadTitles.remove(title);
    }

    /** Says that the workbook's sheets with these names belong to this layout, and only repeat what its tables say. */
    public void understandSheets(Set<String> names) {
        file.understandSheets(names);
    }

    /** Sets what the titles, notes and marks of this table are held against. */
    public void checkTextWith(TextCheck reading) {
        check = reading;
    }

    /** The sheet's name; empty for a text file. */
    public String name() {
        return sheet.name();
    }

    public ImportNotes notes() {
        return notes;
    }

    /** Reads the rows from the file anew, up to the next table, without the empty ones and repeats of the header. */
    public void forEach(Consumer<Row> reader) {
        NextHeader finder = new NextHeader(header, isHeader, reader);
        scan(finder::take);
        next = finder.finish();
    }

    /** All the rest of the sheet, for a reader that deals with further headers itself. */
    public void forEachWithHeaders(Consumer<Row> reader) {
        scan(row -> {
            reader.accept(row);
            return true;
        });
    }

    /** Whether its text may have more rows than this under the header. That is known without reading it, but not of a workbook. */
    public boolean mayBeLongerThan(int lines) {
        return sheet instanceof TextSheet text && text.file().survey().lineEnds() - header.number() >= lines;
    }

    public Optional<Row> firstRow() {
        List<Row> first = new ArrayList<>();
        scan(row -> !first.add(row));
        return first.stream().findFirst();
    }

    private void scan(Predicate<Row> reader) {
        int[] last = {0};
        sheet.scan(row -> {
            if (row.number() > header.number()) {
                return reader.test(row);
            }
            file.countSkipped(row, row.number() - last[0]);
            last[0] = row.number();
            return true;
        });
    }

    /** Passes over the titles that nothing has used, and gives the table that follows in the same sheet. */
    Optional<Table> finish() {
        for (Row title : unreadTitles) {
            notes.leaveOut("a title row", title.line());
            notes.passOver(new UnreadText(UnreadText.Kind.TITLE, title.line(), at(title, -1, "")), check);
        }
        IntStream.range(0, header.width()).forEach(column -> passOverMarks(header, column));
        return Optional.ofNullable(next).map(following -> new Table(sheet, following, isHeader, file));
    }

    TextCheck check() {
        return check;
    }

    /** Whether a row of data lines up with the header. If not, its cells may have slid, and that is a fault. */
    public boolean fits(Row row) {
        if (sheet.separator().isEmpty()) {
            if (row.width() > header.width()) {
                notes.leaveOut("cells with no heading", place(row));
                IntStream.range(header.width(), row.width())
                        .forEach(column -> passOver(UnreadText.Kind.CELL, row, column, check));
            }
            return true;
        }
        int length = row.cells().size();
        int expected = header.cells().size();
        firstLength = firstLength == 0 ? length : firstLength;
        // Among commas, one more empty cell may be a decimal comma that pushed the rest along.
        boolean slid = hasCommas() && length > expected && length != firstLength;
        if (length < header.width() || row.width() > (hasCommas() ? header.width() : expected) || slid) {
            fault(
                    row,
                    -1,
                    "has %s, but the header has %d%s"
                            .formatted(
                                    length == 1 ? "1 cell" : length + " cells",
                                    header.width(),
                                    hasCommas() && length >= expected
                                            ? ". Put quotation marks around a value that holds a comma"
                                            : ""));
            return false;
        }
        if (hasCommas() && length > expected && row.width() == header.width() && !warnedOfLength) {
            warnedOfLength = true;
            warn(row, -1, "has more commas than the header. Check that no number holds a comma");
        }
        return true;
    }

    /** A fault in a cell, or in a whole row if the column is negative. */
    public void fault(Row row, int column, String message) {
        notes.faults().add(at(row, column, message));
    }

    public void warn(Row row, int column, String message) {
        notes.warn(at(row, column, message));
    }

    /** Names a column by its heading, or by its letters if it has none. */
    public Fault at(Row row, int column, String message) {
        return Fault.inCell(
                row.number(),
                column < 0 ? null : heading(column),
                name().isEmpty() ? message : message + " (sheet " + Faults.quote(name()) + ")");
    }

    public void fault(Row row, int column, Message what) {
        notes.faults().add(at(row, column, what));
    }

    public void warn(Row row, int column, Message what) {
        notes.warn(at(row, column, what));
    }

    /** In a workbook it names the sheet too. */
    public Fault at(Row row, int column, Message what) {
        return Fault.inCell(
                row.number(),
                column < 0 ? null : heading(column),
                name().isEmpty()
                        ? what
                        : Message.of("in-sheet").with("fault", what).quoting("sheet", name()));
    }

    /** Passes over a row that holds no data. */
    public void note(Row row) {
        note(UnreadText.Kind.NOTE, row, check);
    }

    /** @param scope the reading of the values that the row may be about */
    public void note(UnreadText.Kind kind, Row row, TextCheck scope) {
        notes.leaveOut("a note, or a row with no data", place(row) + ": " + row.line());
        notes.passOver(new UnreadText(kind, row.line(), at(row, -1, "")), scope);
    }

    /** Passes over a cell's text, if the row has that column and the cell holds any. */
    public void passOver(UnreadText.Kind kind, Row row, int column, TextCheck scope) {
        if (!row.text(column).isEmpty()) {
            notes.passOver(new UnreadText(kind, row.text(column), at(row, column, "")), scope);
        }
    }

    /** Passes over what a cell shows beside the value that was taken from it. */
    public void passOverMarks(Row row, int column) {
        Cell cell = row.cell(column);
        if (Footnotes.isMarked(cell.text())) {
            passOver(UnreadText.Kind.MARK, row, column, TextCheck.NONE);
        } else if (!cell.unit().isEmpty()) {
            notes.passOver(new UnreadText(UnreadText.Kind.NUMBER_FORMAT, cell.unit(), at(row, column, "")), check);
        }
    }

    /** Says that a column is left out. */
    public void leaveOutColumn(int column, String advice) {
        notes.leaveOut("an unknown column", heading(column));
        if (!header.text(column).isEmpty()) {
            warn(
                    header,
                    column,
                    Faults.quote(header.text(column)) + " is not a known column, and is left out" + advice);
        }
    }

    public String place(Row row) {
        return (name().isEmpty() ? "" : "sheet " + Faults.quote(name()) + ", ") + "row " + row.number();
    }

    public String heading(int column) {
        String text = header.text(column);
        return text.isEmpty() || text.length() > 100 ? letters(column) : text;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    boolean hasCommas() {
        return sheet.separator().equals(",");
    }

    Optional<DecimalMark> statedMark() {
        return file.statedMark();
    }
}
