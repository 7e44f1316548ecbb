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
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.LooseText;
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

    private static final Pattern PLAIN_SHEET_NAME = Pattern.compile(
            "(?:sheet|feuil(?:le)?|tabelle|blatt|hoja|foglio|blad|ark(?:usz)?|list|munka|folha|taul|data|donnees|table|export)?\\d*");

    /** Opens the text anew at each call. */
    public interface JsonSource {
        Reader open() throws IOException;
    }

    private final ImportNotes notes = new ImportNotes();
    private final List<TextCheck> checks = new ArrayList<>();
    private final List<UnreadText> asides = new ArrayList<>();
    private final Set<String> understoodSheets = new HashSet<>();
    private final Map<String, String> sheetsOfText = new LinkedHashMap<>();
    private final @Nullable DecimalMark decimal;
    private @Nullable TextFile text;
    private @Nullable ReadableWorkbook workbook;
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
            file.asides.addAll(WorkbookRemarks.of(path));
            file.workbook =
                    WorkbookSheet.guarded(() -> new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true)));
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
        notes.checkUnread();
        return true;
    }

    /**
     * Hands over each table of a text, or of each visible sheet. A file with none is refused. Afterwards the notes hold
     * all the text that the reader has not used.
     *
     * @param expected says in words what {@code isHeader} looks for
     */
    public void readTables(Predicate<Row> isHeader, String expected, Consumer<Table> reader) {
        if (text != null) {
            inText(text, isHeader).ifPresent(first -> readSheet(first, reader));
        } else {
            inWorkbook(Objects.requireNonNull(workbook), isHeader, reader);
        }
        if (checks.isEmpty()) {
            throw notes.nothing("No header was recognised in the first " + MAX_TITLE_ROWS + " rows. " + expected);
        }
        sheetsOfText.keySet().removeAll(understoodSheets);
        sheetsOfText.forEach((name, all) -> asides.add(
                new UnreadText(UnreadText.Kind.ASIDE, all, Fault.of(" (sheet " + Faults.quote(name) + ")"))));
        asides.forEach(aside -> notes.passOver(aside, TextCheck.ofAll(checks)));
        notes.checkUnread();
    }

    private void readSheet(Table first, Consumer<Table> reader) {
        int earlier = checks.size();
        for (Table table = first; table != null; table = table.finish().orElse(null)) {
            if (checks.size() == MAX_TABLES) {
                throw Refusal.tooLarge("A file can have " + MAX_TABLES + " tables.");
            }
            reader.accept(table);
            checks.add(table.check());
        }
        if (!PLAIN_SHEET_NAME.matcher(LooseText.key(first.name())).matches()) {
            notes.passOver(
                    new UnreadText(UnreadText.Kind.SHEET_NAME, first.name(), Fault.of("")),
                    TextCheck.ofAll(List.copyOf(checks.subList(earlier, checks.size()))));
        }
    }

    private Optional<Table> inText(TextFile file, Predicate<Row> isHeader) {
        Optional<Sheet> records = RecordSheet.of(file);
        if (records.isPresent()) {
            return find(records.get(), isHeader, new ArrayList<>());
        }
        Sheet.checkRow(file.survey().lineEnds());
        List<Refusal> refusals = new ArrayList<>();
        List<Table> candidates = new ArrayList<>();
        for (String separator : TextSheet.SEPARATORS) {
            try {
                find(new TextSheet(file, separator), isHeader, new ArrayList<>())
                        .ifPresent(candidates::add);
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

    private void inWorkbook(ReadableWorkbook book, Predicate<Row> isHeader, Consumer<Table> reader) {
        if (book.getSheets().count() > MAX_SHEETS) {
            throw Refusal.tooLarge("A workbook can have " + MAX_SHEETS + " sheets.");
        }
        book.getSheets().map(WorkbookSheet::new).forEach(sheet -> {
            List<Row> top = new ArrayList<>();
            if (sheet.sheet().getVisibility() != SheetVisibility.VISIBLE) {
                notes.leaveOut("a hidden sheet", sheet.name());
                notes.warn(Fault.of("the sheet " + Faults.quote(sheet.name()) + " is hidden, and is left out"));
            } else {
                find(sheet, isHeader, top)
                        .ifPresentOrElse(first -> readSheet(first, reader), () -> leaveOut(sheet, top));
            }
        });
    }

    /** A sheet with no numbers is a cover or a page of notes, and may say what the other sheets hold. */
    private void leaveOut(Sheet sheet, List<Row> top) {
        notes.leaveOut("a sheet with no known header", sheet.name());
        boolean data = top.stream()
                        .filter(row -> row.cells().stream().anyMatch(cell -> cell.kind() == Cell.Kind.NUMBER))
                        .count()
                > 1;
        if (data) {
            notes.warn(Fault.of("the sheet %s has no known header, and is left out. It starts with %s"
                    .formatted(
                            Faults.quote(sheet.name()), Faults.quote(top.get(0).line()))));
        } else if (!top.isEmpty()) {
            String all = top.stream().map(Row::line).collect(Collectors.joining("; "));
            sheetsOfText.put(sheet.name(), all.substring(0, Math.min(all.length(), MAX_TITLE_LENGTH)));
        }
    }

    /** @param titles receives the rows above the header, or the first rows if there is none */
    private Optional<Table> find(Sheet sheet, Predicate<Row> isHeader, List<Row> titles) {
        List<Table> found = new ArrayList<>();
        sheet.scan(row -> {
            if (row.width() <= Sheet.MAX_COLUMNS && isHeader.test(row)) {
                found.add(new Table(sheet, new Table.Start(titles, row), isHeader, this));
                return false;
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

    void understandSheets(Set<String> names) {
        understoodSheets.addAll(names);
    }

    void countSkipped(Row row, int lines) {
        skipped += 10L * lines
                + row.cells().stream()
                        .mapToLong(cell -> 1L + cell.text().length())
                        .sum();
        if (skipped > MAX_SKIPPED) {
            throw Refusal.tooLarge("The file is too large for so many tables. Send each in a file of its own.");
        }
    }

    @Override
    public void close() throws IOException {
        if (workbook != null) {
            workbook.close();
        }
    }
}
