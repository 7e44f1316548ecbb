package org.trackrecord.tabular;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.input.SequenceReader;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;

/** Delimited text. */
record TextSheet(TextFile file, String separator) implements Sheet {
    static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    private static final Pattern FENCE = Pattern.compile("```\\w*|sep=.?");
    private static final Pattern RULE = Pattern.compile(":?--+:?");

    /**
     * A last line of our own. A quote that is never closed swallows it, with the rows that would else be lost unseen.
     */
    private static final String END = "\uFFFFend";

    @Override
    public String name() {
        return "";
    }

    @Override
    public void scan(Predicate<Row> reader) {
        int number = 0;
        try (CsvReader<CsvRecord> records = open()) {
            boolean ended = false;
            for (CsvRecord record : records) {
                Sheet.checkRow(number++);
                String last = record.getField(record.getFieldCount() - 1);
                ended = last.equals(END);
                if (!ended && last.endsWith(END)) {
                    throw unreadable(number, "a quotation mark opens a cell and is never closed");
                }
                Row row = new Row(
                        number, record.getFields().stream().map(TextSheet::cell).toList());
                if (!ended && row.width() > 0 && !isFrame(row) && !reader.test(row)) {
                    return;
                }
            }
            if (!ended) {
                throw unreadable(number, "the file ends inside a cell");
            }
        } catch (CsvParseException e) {
            throw unreadable(number + 1, "a stray quotation mark, over 1,000 cells or over 262,144 characters");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CsvReader<CsvRecord> open() throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(!separator.equals("\t"))
                .maxBufferSize(2 * MAX_ROW_LENGTH)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MAX_COLUMNS)
                                .maxFieldSize(MAX_ROW_LENGTH)
                                .maxRecordSize(MAX_ROW_LENGTH)),
                        new SequenceReader(file.open(), new StringReader("\n" + END)));
    }

    /** Excel's "sep=;" line, and the fences and rules of a table in Markdown, say nothing. */
    private boolean isFrame(Row row) {
        return (row.width() == 1 && FENCE.matcher(row.text(0)).matches())
                || (separator.equals("|")
                        && row.filled().stream()
                                .allMatch(text -> RULE.matcher(text).matches()));
    }

    private static Cell cell(String text) {
        return Cell.of(FormulaGuard.unguard(text));
    }

    private static Refusal unreadable(int row, String why) {
        Fault fault = Fault.inCell(row, null, "cannot be read: " + why);
        return Refusal.invalid(fault.describe()).with(List.of(fault));
    }
}
