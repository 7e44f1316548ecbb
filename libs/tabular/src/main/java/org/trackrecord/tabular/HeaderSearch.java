package org.trackrecord.tabular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** Looks among a sheet's first rows for a header that an importer knows. In a text, that also settles the separator. */
final class HeaderSearch {
    static final int MAX_TITLE_LENGTH = 20_000;
    private static final int MAX_TITLE_ROWS = 50;
    private static final Pattern MARKUP = Pattern.compile("<(?:\\?xml|!|[a-zA-Z][\\w:.-]*(?:>\\s*<|\\s+[\\w:-]+=))");

    private final Predicate<Row> isHeader;
    private final ImportNotes notes;

    /** The row that looks most like a header, in case none is known. */
    private Row likeliest = new Row(0, List.of());

    HeaderSearch(Predicate<Row> isHeader, ImportNotes notes) {
        this.isHeader = isHeader;
        this.notes = notes;
    }

    Optional<Table.Start> in(TextFile file) {
        Optional<Sheet> records = RecordSheet.of(file, notes);
        if (records.isPresent()) {
            return in(records.get(), new ArrayList<>());
        }
        if (MARKUP.matcher(file.start()).lookingAt()) {
            throw Refusal.invalid(Message.of("markup-file"));
        }
        List<Refusal> refusals = new ArrayList<>();
        List<Table.Start> candidates = new ArrayList<>();
        for (String separator : TextSheet.SEPARATORS) {
            try {
                in(new TextSheet(file, separator), new ArrayList<>()).ifPresent(candidates::add);
            } catch (Refusal wrongSeparator) {
                refusals.add(wrongSeparator);
            }
        }
        if (refusals.size() == TextSheet.SEPARATORS.size()) {
            throw refusals.get(0);
        }
        return candidates.stream()
                .min(Comparator.comparingInt(start -> start.header().number()));
    }

    /** @param titles receives the rows above the header, or the first rows if there is none */
    Optional<Table.Start> in(Sheet sheet, List<Row> titles) {
        List<Table.Start> found = new ArrayList<>();
        sheet.scan(row -> {
            if (row.width() <= Sheet.MAX_COLUMNS && isHeader.test(row)) {
                found.add(new Table.Start(sheet, titles, row));
                return false;
            }
            if (words(row).size() > Math.max(1, words(likeliest).size())) {
                likeliest = row;
            }
            String line = row.line();
            boolean tooLong = line.length() > MAX_TITLE_LENGTH || row.cells().size() > Sheet.MAX_COLUMNS;
            titles.add(
                    tooLong ? new Row(row.number(), List.of(Cell.of(StringUtils.left(line, MAX_TITLE_LENGTH)))) : row);
            return titles.size() < MAX_TITLE_ROWS;
        });
        return found.stream().findFirst();
    }

    /** Names the headings that the sender could explain. */
    Refusal noneFound(Message expected) {
        words(likeliest).forEach(heading -> notes.ask(Fault.inCell(likeliest.number(), null, Table.unknown(heading))));
        return notes.nothing(
                Message.of("no-header").with("rows", MAX_TITLE_ROWS).with("expected", expected));
    }

    private static List<String> words(Row row) {
        return row.filled().stream()
                .filter(cell -> !Headings.key(cell).isEmpty())
                .toList();
    }
}
