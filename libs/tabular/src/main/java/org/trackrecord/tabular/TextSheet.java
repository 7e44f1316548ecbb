package org.trackrecord.tabular;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.input.SequenceReader;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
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
        CsvCells cells = new CsvCells();
        try (CsvReader<List<Cell>> records = open(cells)) {
            boolean ended = false;
            for (List<Cell> record : records) {
                Sheet.checkRow(number++);
                Row row = new Row(number, record);
                ended = row.text(record.size() - 1).endsWith(END);
                if (ended && cells.characters() > END.length()) {
                    throw unreadable(number, Message.of("unclosed-quote"));
                }
                if (!ended && row.width() > 0 && !isFrame(row) && !reader.test(row)) {
                    return;
                }
            }
            if (!ended) {
                throw unreadable(number, Message.of("ends-in-cell"));
            }
        } catch (CsvParseException e) {
            throw unreadable(number + 1, Message.of("unreadable-row"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CsvReader<List<Cell>> open(CsvCells cells) throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // Trimming takes a parser of half the speed.
                .trimWhitespacesAroundQuotes(
                        !separator.equals("\t") && file.start().contains("\""))
                .maxBufferSize(2 * MAX_ROW_LENGTH)
                .build(cells, new SequenceReader(file.open(), new StringReader("\n" + END)));
    }

    /** Excel's "sep=;" line, and the fences and rules of a table in Markdown, say nothing. */
    private boolean isFrame(Row row) {
        return (row.width() == 1 && FENCE.matcher(row.text(0)).matches())
                || (separator.equals("|")
                        && row.filled().stream()
                                .allMatch(text -> RULE.matcher(text).matches()));
    }

    private static Refusal unreadable(int row, Message why) {
        return Refusal.invalid(Fault.inCell(row, null, why));
    }
}
