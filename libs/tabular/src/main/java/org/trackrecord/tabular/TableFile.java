package org.trackrecord.tabular;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Fault;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/**
 * An unpacked upload: text or a workbook. The header that an importer knows settles the separator and where a table
 * starts.
 */
public final class TableFile implements Closeable {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int MAX_TITLE_LENGTH = 20_000;
    private static final int MAX_SHEETS = 200;
    private static final int MAX_TABLES = 500;

    /** Each table is read from the top of its sheet, so many of them in a large file would take hours. */
    private static final long MAX_SKIPPED = 40_000_000;

    private static final Pattern MARKUP = Pattern.compile("<(?:\\?xml|!|[a-zA-Z][\\w:.-]*(?:>\\s*<|\\s+[\\w:-]+=))");
    private static final Pattern PLAIN_NAME = Pattern.compile(
            "(?:sheet|feuil(?:le)?|tabelle|blatt|hoja|foglio|blad|ark(?:usz)?|list|munka|folha|taul|data|donnees|table|export)?\\d*");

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

    /** The row that looks most like a header, in case none is known. */
    private Row likeliestHeader = new Row(0, List.of());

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

    /** Such as "Sheet1" or "Table 2", which says nothing. */
    static boolean isPlainName(String text) {
        return text.matches("\\p{L}+ ?\\d{0,3}\\.?")
                && PLAIN_NAME.matcher(LooseText.key(text)).matches();
    }

    /**
     * Hands over each table of a text, or of each visible sheet. A file with none is refused. Afterwards the notes hold
     * all the text that the reader has not used.
     *
     * @param expected says in words what {@code isHeader} looks for
     */
    public void readTables(Predicate<Row> isHeader, Message expected, Consumer<Table> reader) {
        header = isHeader;
        if (text != null) {
            inText(text).ifPresent(first -> readSheet(first, reader));
        } else {
            inWorkbook(Objects.requireNonNull(workbook), reader);
        }
        if (tables.isEmpty()) {
            likeliestHeader.filled().stream()
                    .filter(heading -> !Headings.key(heading).isEmpty())
                    .forEach(
                            heading -> notes.ask(Fault.inCell(likeliestHeader.number(), null, Table.unknown(heading))));
            throw notes.nothing(
                    Message.of("no-header").with("rows", MAX_TITLE_ROWS).with("expected", expected));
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

    private void readSheet(Table first, Consumer<Table> reader) {
        int earlier = tables.size();
        for (Table table = first; table != null; table = table.finish().orElse(null)) {
            if (tables.size() == MAX_TABLES) {
                throw Refusal.tooLarge(Message.of("too-many-tables").with("most", MAX_TABLES));
            }
            reader.accept(table);
            tables.add(table);
        }
        passOver(first.name(), Message.of("unread-sheet-name"), List.copyOf(tables.subList(earlier, tables.size())));
    }

    private Optional<Table> inText(TextFile file) {
        Optional<Sheet> records = RecordSheet.of(file, notes);
        if (records.isPresent()) {
            return find(records.get(), new ArrayList<>());
        }
        if (MARKUP.matcher(file.start()).lookingAt()) {
            throw Refusal.invalid(Message.of("markup-file"));
        }
        List<Refusal> refusals = new ArrayList<>();
        List<Table> candidates = new ArrayList<>();
        for (String separator : TextSheet.SEPARATORS) {
            try {
                find(new TextSheet(file, separator), new ArrayList<>()).ifPresent(candidates::add);
            } catch (Refusal wrongSeparator) {
                refusals.add(wrongSeparator);
            }
        }
        if (refusals.size() == TextSheet.SEPARATORS.size()) {
            throw refusals.get(0);
        }
        return candidates.stream()
                .min(Comparator.comparingInt(table -> table.header().number()));
    }

    private void inWorkbook(Workbook book, Consumer<Table> reader) {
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
                find(sheet, top)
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
            sheetsOfText.put(sheet.name(), all.substring(0, Math.min(all.length(), MAX_TITLE_LENGTH)));
        }
    }

    /** @param titles receives the rows above the header, or the first rows if there is none */
    private Optional<Table> find(Sheet sheet, List<Row> titles) {
        List<Table> found = new ArrayList<>();
        sheet.scan(row -> {
            if (row.width() <= Sheet.MAX_COLUMNS && isHeader(row)) {
                found.add(new Table(sheet, new Table.Start(titles, row), this));
                return false;
            }
            if (words(row) > Math.max(1, words(likeliestHeader))) {
                likeliestHeader = row;
            }
            String line = row.line();
            titles.add(
                    line.length() > MAX_TITLE_LENGTH || row.cells().size() > Sheet.MAX_COLUMNS
                            ? new Row(
                                    row.number(),
                                    List.of(Cell.of(line.substring(0, Math.min(line.length(), MAX_TITLE_LENGTH)))))
                            : row);
            return titles.size() < MAX_TITLE_ROWS;
        });
        return found.stream().findFirst();
    }

    private static long words(Row row) {
        return row.filled().stream()
                .filter(cell -> !Headings.key(cell).isEmpty())
                .count();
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
