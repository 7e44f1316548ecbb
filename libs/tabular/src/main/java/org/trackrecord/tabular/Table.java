package org.trackrecord.tabular;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Fault;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;

/** A header and the rows under it. */
public final class Table {
    /** Such as "Sheet1" or "Table 2", which says nothing. */
    private static final Pattern PLAIN_NAME = Pattern.compile(
            "(?:sheet|feuil(?:le)?|tabelle|blatt|hoja|foglio|blad|ark(?:usz)?|list|munka|folha|taul|data|donnees|table|export)?\\d*");

    private final Sheet sheet;
    private final Start start;
    private final Row header;
    private final TableFile file;
    private final ImportNotes notes;
    private final List<Row> unreadTitles;
    private Collection<Integer> labels = List.of();
    private Predicate<String> known = text -> false;
    private @Nullable Start next;
    private int firstLength;
    private boolean warnedOfLength;

    /**
     * @param titles the rows above the header
     * @param header as it is written
     */
    record Start(Sheet sheet, List<Row> titles, Row header) {}

    Table(Start start, TableFile file) {
        sheet = start.sheet();
        this.start = start;
        this.file = file;
        header = file.understood(start.header());
        notes = file.notes();
        unreadTitles = new ArrayList<>(start.titles());
    }

    /** With the {@link Headings} that the sender has explained in our words. */
    public Row header() {
        return header;
    }

    public Headings headings() {
        return file.headings();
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

    /** Says which text counts as read: a layout's fixed wording, and what only repeats the table. It is asked at the end. */
    public void countAsRead(Predicate<String> text) {
        known = text;
    }

    boolean isRead(String text) {
        boolean plainName = text.matches("\\p{L}+ ?\\d{0,3}\\.?")
                && PLAIN_NAME.matcher(LooseText.key(text)).matches();
        return plainName || headings().ignores(text) || known.test(text);
    }

    /** Says which columns name what a row is about. There, a merged cell holds for every row that it spans. */
    public void labelledBy(Collection<Integer> columns) {
        labels = columns;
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
        NextHeader finder = new NextHeader(start, file::isHeader, row -> reader.accept(unmerged(row)));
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

    /** A count that spans several rows may be the sum of them all, so it is not repeated. */
    private Row unmerged(Row row) {
        if (row.merged().isEmpty()) {
            return row;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        row.merged().forEach((column, cell) -> {
            if (labels.contains(column) && !cell.text().equals(start.header().text(column))) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
                cells.set(column, cell);
            } else if (NumberText.of(cell.text()).isNumber() && !isIgnored(column)) {
                passOver(row, column, cell.text(), Message.of("merged-number"), text -> false);
            }
        });
        return new Row(row.number(), cells);
    }

    /** Passes over the titles that nothing has used, and gives the table that follows in the same sheet. */
    Optional<Table> finish() {
        for (Row title : unreadTitles) {
            notes.leaveOut(Message.of("left-title"), title.line());
            passOverTitle(title, title.line());
        }
        IntStream.range(0, header.width()).forEach(column -> passOverMarks(start.header(), column));
        return Optional.ofNullable(next).map(following -> new Table(following, file));
    }

    /** Whether a row of data lines up with the header. If not, its cells may have slid, and that is a fault. */
    public boolean fits(Row row) {
        if (sheet.separator().isEmpty()) {
            if (row.width() > header.width()) {
                notes.leaveOut(Message.of("left-unheaded-cells"), place(row));
                IntStream.range(header.width(), row.width()).forEach(column -> passOver(row, column));
            }
            return true;
        }
        int length = row.cells().size();
        int expected = header.cells().size();
        firstLength = firstLength == 0 ? length : firstLength;
        // Among commas, one more empty cell may be a decimal comma that pushed the rest along.
        boolean slid = hasCommas() && length > expected && length != firstLength;
        if (length < header.width() || row.width() > (hasCommas() ? header.width() : expected) || slid) {
            Message why = hasCommas() && length >= expected ? Message.of("cells-slid") : Message.of("cell-count");
            fault(row, -1, why.with("count", length).with("expected", header.width()));
            return false;
        }
        if (hasCommas() && length > expected && row.width() == header.width() && !warnedOfLength) {
            warnedOfLength = true;
            warn(row, -1, Message.of("extra-commas"));
        }
        return true;
    }

    /** A fault in a cell, or in a whole row if the column is negative. */
    public void fault(Row row, int column, Message what) {
        notes.faults().add(at(row, column, what));
    }

    public void warn(Row row, int column, Message what) {
        notes.warn(at(row, column, what));
    }

    /** Names a column by its heading, or by its letters if it has none. */
    public Fault at(Row row, int column, Message what) {
        return Fault.inCell(row.number(), column < 0 ? null : heading(column), sheet.about(what));
    }

    /** Passes over a row that holds no data. */
    public void note(Row row) {
        notes.leaveOut(Message.of("left-note"), place(row) + ": " + row.line());
        passOver(row, -1, row.line(), Message.of("unread-note"), this::isRead);
    }

    public void passOverTitle(Row row, String title) {
        passOver(row, -1, title, Message.of("unread-title"), this::isRead);
    }

    /** Passes over a cell's text, if the row has that column and the cell holds any. */
    public void passOver(Row row, int column) {
        if (!row.cell(column).isMissing() && !isIgnored(column)) {
            passOver(row, column, row.text(column), Message.of("unread-cell"), this::isRead);
        }
    }

    /** The same for columns that are left out, whose numbers say nothing of the others. */
    public void passOverText(Row row, List<Integer> columns) {
        for (int column : columns) {
            if (!NumberText.of(row.text(column)).isNumber()) {
                passOver(row, column);
            }
        }
    }

    /** Passes over what a cell shows beside the value that was taken from it. */
    public void passOverMarks(Row row, int column) {
        Cell cell = row.cell(column);
        if (Footnotes.isMarked(cell.text())) {
            passOver(row, column, cell.text(), Message.of("unread-mark"), text -> false);
        } else if (!cell.unit().isEmpty()) {
            passOver(row, column, cell.unit(), Message.of("unread-format"), text -> false);
        }
    }

    private void passOver(Row row, int column, String text, Message kind, Predicate<String> isRead) {
        notes.passOver(text, kept -> at(row, column, kind.with("text", kept)), isRead);
    }

    /** Whether the sender has said that the column is not needed. */
    public boolean isIgnored(int column) {
        return header.text(column).equals(Headings.IGNORE);
    }

    /** Says that a column is not known, and left out. */
    public void leaveOutColumn(int column) {
        notes.leaveOut(
                isIgnored(column) ? Message.of("left-ignored") : Message.of("left-unknown-column"), heading(column));
        if (!header.text(column).isEmpty() && !isIgnored(column)) {
            notes.ask(at(header, column, unknown(start.header().text(column))));
        }
    }

    /** The text is whole, so that the sender can say what it means. */
    public static Message unknown(String heading) {
        return Message.of("unknown-heading").with("text", StringUtils.left(heading, 300));
    }

    public String place(Row row) {
        return (name().isEmpty() ? "" : "sheet \"" + StringUtils.left(name(), 60) + "\", ") + "row " + row.number();
    }

    /** As it is written. */
    public String heading(int column) {
        String text = start.header().text(column);
        return text.isEmpty() || text.length() > 100 ? CellReference.convertNumToColString(column) : text;
    }

    boolean hasCommas() {
        return sheet.separator().equals(",");
    }

    Optional<DecimalMark> statedMark() {
        return file.statedMark();
    }
}
