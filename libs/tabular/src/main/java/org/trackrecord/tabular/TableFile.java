package org.trackrecord.tabular;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/**
 * An unpacked upload, text or a workbook, and the tables in it.
 */
public final class TableFile implements Closeable {

    private static final int MAX_SHEETS = 200;
    private static final int MAX_TABLES = 500;

    /** Each table is read from the top of its sheet, so many of them in a large file would take hours. */
    private static final long MAX_SKIPPED = 40_000_000;

    /** Opens the text anew at each call. */
    public interface JsonSource {
        Reader open() throws IOException;
    }

    private final ImportNotes notes = new ImportNotes();
    private final List<Table> tables = new ArrayList<>();
    private final List<WorkbookRemarks.Remark> remarks = new ArrayList<>();
    private final Set<String> understoodSheets = new HashSet<>();
    private final Map<String, String> sheetsOfText = new LinkedHashMap<>();
    private final @Nullable DecimalMark decimal;
    private @Nullable TextFile text;
    private @Nullable Workbook workbook;
    private Headings headings = Headings.NONE;
    private Predicate<Row> fixedHeader = row -> false;
    private Predicate<Row> header = row -> false;

    private long skipped;

    private TableFile(@Nullable DecimalMark decimal) {
        this.decimal = decimal;
    }

    /**
     * A packed file is replaced by its content, so it must be a copy, in a folder of its own.
     *
     * @param decimal the decimal mark, if the sender has stated it
     * @param encoding the same for the encoding of a text
     */
    public static TableFile open(Path path, @Nullable DecimalMark decimal, @Nullable Charset encoding)
            throws IOException {
        TableFile file = new TableFile(decimal);
        Path spare = path.resolveSibling("unpacking");
        if (Archives.unpack(path, spare)) {
            file.remarks.addAll(WorkbookRemarks.of(path));
            file.workbook = WorkbookSheet.open(path);
        } else {
            file.text = TextFile.of(path, encoding, file.notes);
        }
        return file;
    }

    public ImportNotes notes() {
        return notes;
    }

    public Optional<DecimalMark> statedMark() {
        return Optional.ofNullable(decimal);
    }

    /** The encoding of a text, or xlsx. */
    public String format() {
        return text == null ? "xlsx" : text.charset().name();
    }

    /** Hands over the text if it is a JSON object, and tells whether it was one. */
    public boolean readJson(Consumer<JsonSource> reader) {
        if (text == null || !text.start().startsWith("{")) {
            return false;
        }
        reader.accept(text::open);
        notes.askAboutUnread();
        return true;
    }

    /**
     * Has headers read with what the sender has said of their headings.
     *
     * @param fixed the headers of layouts that are the same for everyone
     */
    public void explain(Headings meanings, Predicate<Row> fixed) {
        headings = meanings;
        fixedHeader = fixed;
    }

    Headings headings() {
        return headings;
    }

    Row understood(Row row) {
        return fixedHeader.test(row) ? row : headings.read(row);
    }

    boolean isHeader(Row row) {
        return header.test(understood(row));
    }

    /**
     * Hands over each table of a text, or of each visible sheet. A file with none is refused. Afterwards the notes hold
     * all the text that the reader has not used.
     *
     * @param expected says in words what {@code isHeader} looks for
     */
    public void readTables(Predicate<Row> isHeader, Message expected, Consumer<Table> reader) {
        header = isHeader;
        HeaderSearch search = new HeaderSearch(this::isHeader, notes);
        if (text != null) {
            search.in(text).ifPresent(first -> readSheet(first, reader));
        } else {
            inWorkbook(Objects.requireNonNull(workbook), search, reader);
        }
        if (tables.isEmpty()) {
            throw search.noneFound(expected);
        }
        sheetsOfText.keySet().removeAll(understoodSheets);
        sheetsOfText.forEach((name, all) -> remarks.add(
                new WorkbookRemarks.Remark(all, Message.of("unread-sheet").quoting("sheet", name))));
        remarks.forEach(remark -> passOver(remark.text(), remark.kind(), tables));
        notes.askAboutUnread();
    }

    private void passOver(String words, Message kind, List<Table> beside) {
        notes.passOver(
                words,
                kept -> Fault.of(kind.with("text", kept)),
                kept -> beside.stream().allMatch(table -> table.isRead(kept)));
    }

    private void readSheet(Table.Start first, Consumer<Table> reader) {
        int earlier = tables.size();
        for (Table table = new Table(first, this);
                table != null;
                table = table.finish().orElse(null)) {
            if (tables.size() == MAX_TABLES) {
                throw Refusal.tooLarge(Message.of("too-many-tables").with("most", MAX_TABLES));
            }
            reader.accept(table);
            tables.add(table);
        }
        passOver(
                first.sheet().name(),
                Message.of("unread-sheet-name"),
                List.copyOf(tables.subList(earlier, tables.size())));
    }

    private void inWorkbook(Workbook book, HeaderSearch search, Consumer<Table> reader) {
        if (book.getNumberOfSheets() > MAX_SHEETS) {
            throw Refusal.tooLarge(Message.of("too-many-sheets").with("most", MAX_SHEETS));
        }
        for (int at = 0; at < book.getNumberOfSheets(); at++) {
            WorkbookSheet sheet = new WorkbookSheet(book, at);
            List<Row> top = new ArrayList<>();
            if (sheet.isHidden()) {
                notes.leaveOut(Message.of("left-hidden-sheet"), sheet.name());
                notes.warn(Fault.of(Message.of("hidden-sheet").quoting("sheet", sheet.name())));
            } else {
                search.in(sheet, top)
                        .ifPresentOrElse(
                                first -> {
                                    sheet.findHiddenAndMerged(notes);
                                    readSheet(first, reader);
                                },
                                () -> leaveOut(sheet, top));
            }
        }
    }

    /** A sheet with no numbers is a cover or a page of notes, and may say what the other sheets hold. */
    private void leaveOut(Sheet sheet, List<Row> top) {
        notes.leaveOut(Message.of("left-unknown-sheet"), sheet.name());
        boolean data = top.stream()
                        .filter(row -> row.cells().stream().anyMatch(cell -> cell.kind() == Cell.Kind.NUMBER))
                        .count()
                > 1;
        if (data) {
            notes.warn(Fault.of(Message.of("unknown-sheet")
                    .quoting("sheet", sheet.name())
                    .quoting("text", top.get(0).line())));
        } else if (!top.isEmpty()) {
            String all = top.stream().map(Row::line).collect(Collectors.joining("; "));
            sheetsOfText.put(sheet.name(), StringUtils.left(all, HeaderSearch.MAX_TITLE_LENGTH));
        }
    }

    void understandSheets(Set<String> names) {
        understoodSheets.addAll(names);
    }

    void countSkipped(Row row, int lines) {
        skipped += 10L * lines
                + row.cells().stream()
                        .mapToLong(cell -> 1L + cell.text().length())
                        .sum();
        if (skipped > MAX_SKIPPED) {
            throw Refusal.tooLarge(Message.of("too-large-for-its-tables"));
        }
    }

    @Override
    public void close() throws IOException {
        if (workbook != null) {
            workbook.close();
        }
    }
}
