package org.trackrecord.ingest.imports;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Reads a download of Eurostat's, in whichever {@link EurostatLayout}. */
final class EurostatTableReader {

    private static final int MAX_REMEMBERED = 10_000;
    private static final int LONGEST_REMEMBERED = 1000;
    private final Table table;
    private final EurostatColumns columns;
    private final ImportedFigures imported;
    private final EurostatDimensions dimensions;
    private final NumberReader numbers;
    private final WordsRead read = new WordsRead();

    private final Map<List<String>, EurostatSeries.Verdict> verdicts = new HashMap<>();
    private final int[] seriesColumns;
    private final int multiplier;
    private List<String> lastSeries = List.of();
    private EurostatSeries.@Nullable Verdict lastVerdict;

    private @Nullable EurostatSeries series;
    private String dataset = "";

    EurostatTableReader(Table table, EurostatColumns columns, ImportedFigures imported) {
        this.table = table;
        this.columns = columns;
        this.imported = imported;
        dimensions = new EurostatDimensions(table, columns, imported);
        List<Integer> values =
                columns.values.stream().map(EurostatColumns.Value::column).toList();
        numbers = new NumberReader(table, values, EurostatFlags::bare);
        table.countAsRead(read);
        table.labelledBy(Stream.concat(columns.dimensions.keySet().stream(), Stream.of(columns.periodColumn))
                .toList());
        multiplier = table.header().find(Set.of("unitmult"));
        seriesColumns = IntStream.concat(
                        columns.dimensions.keySet().stream().mapToInt(column -> column),
                        IntStream.of(columns.datasetColumn))
                .toArray();
    }

    void read() {
        imported.recognise(columns.layout);
        for (int column : columns.spare) {

            if (!TableAxes.REMARKS.contains(table.header().key(column))) {
                table.leaveOutColumn(column);
            }
        }
        table.forEach(row -> {
            if (!columns.frame.test(row)) {
                take(row);
            }
        });
    }

    /** A long table has a row for each year of a series, and most series are left out. So each is judged once. */
    private void take(Row row) {
        if (lastVerdict == null || !isOfLastSeries(row)) {
            lastSeries = seriesCells(row);
            lastVerdict = verdicts.get(lastSeries);
        }
        if (lastVerdict == null) {
            takeFirstOfSeries(row);
        } else {
            take(row, lastVerdict);
        }
    }

    private boolean isOfLastSeries(Row row) {
        for (int at = 0; at < seriesColumns.length; at++) {
            if (!row.text(seriesColumns[at]).equals(lastSeries.get(at))) {
                return false;
            }
        }
        return true;
    }

    private List<String> seriesCells(Row row) {
        String[] cells = new String[seriesColumns.length];
        Arrays.setAll(cells, at -> row.text(seriesColumns[at]));
        return List.of(cells);
    }

    private void take(Row row, EurostatSeries.Verdict verdict) {

        if (!row.text(multiplier).isEmpty() && !row.text(multiplier).equals("0")) {
            table.fault(row, multiplier, Message.of("unit-multiplier"));
        }
        Optional<EurostatSeries.Taken> taken = verdict.apply(imported);
        if (taken.isPresent() && (columns.layout == RecognisedLayout.Layout.DATA_BROWSER || table.fits(row))) {
            columns.values.forEach(value -> value(row, value, taken.get()));
        }
    }

    private void takeFirstOfSeries(Row row) {
        Optional<Map<String, String>> codes = dimensions.of(row);
        boolean data = columns.values.stream()
                .map(value -> EurostatFlags.bare(Footnotes.strip(row.cell(value.column()))))
                .anyMatch(cell -> NumberText.of(cell.text()).isNumber());
        if (!data && (codes.isEmpty() || row.filled().size() == 1)) {
            imported.countReport();
            table.note(row);
        } else if (codes.isEmpty() && StateNames.isAggregate(row.text(0))) {
            imported.notes.leaveOut(Message.of("left-aggregate"), row.text(0));
        } else if (codes.isEmpty()) {
            table.fault(row, 0, Message.of("dimensions-missing"));
        } else {
            EurostatSeries.Verdict verdict = series(row).judge(codes.get(), why -> table.at(row, -1, why));
            // With a single cell for its series, a later row could be a section's heading.
            boolean unmistakable =
                    lastSeries.stream().filter(cell -> !cell.isEmpty()).count() > 1;
            if (unmistakable
                    && verdicts.size() < MAX_REMEMBERED
                    && String.join("", lastSeries).length() < LONGEST_REMEMBERED) {
                verdicts.put(lastSeries, verdict);
            }
            take(row, verdict);
        }
    }

    private EurostatSeries series(Row row) {
        String named = columns.datasetColumn < 0 ? columns.dataset : row.text(columns.datasetColumn);
        if (series == null || !named.equals(dataset)) {
            dataset = named;
            series = new EurostatSeries(imported, named, dimensions::survey);
        }
        return series;
    }

    private void value(Row row, EurostatColumns.Value value, EurostatSeries.Taken taken) {
        int column = value.column();
        String period = columns.periodColumn < 0 ? value.period() : dimensions.period(row);
        Optional<Integer> year = EurostatSeries.year(
                period, imported, why -> table.at(row, columns.periodColumn < 0 ? column : columns.periodColumn, why));
        if (year.isEmpty()) {
            return;
        }
        ImportedFigures.Key key = new ImportedFigures.Key(taken.state(), year.get(), imported.source(Source.EUROSTAT));
        if (row.text(columns.actionColumn).regionMatches(true, 0, "D", 0, 1)) {
            imported.deleted(key, taken.indicator().figure(), why -> table.at(row, -1, why));
            return;
        }
        String flags = flags(row, value);
        if (EurostatFlags.bare(row.cell(column)).isMissing()) {
            imported.missing(key, taken.indicator().figure(), flags);
            return;
        }
        read.add(key.state(), key.year());
        read.add(taken.indicator());
        table.passOverText(row, columns.spare);
        boolean distance = taken.indicator().figure().kind() == Figure.Kind.DISTANCE;
        numbers.read(row, column, distance ? NumberReader.Point.DECIMAL : NumberReader.Point.UNCERTAIN)
                .ifPresent(number ->
                        imported.take(key, taken.indicator(), number, flags, why -> table.at(row, column, why)));
    }

    /** As the TSV writes them. The Data Browser tells the letter of confidentiality only by its capital. */
    private String flags(Row row, EurostatColumns.Value value) {
        Cell cell = row.cell(value.flags());
        String flags = cell.isMissing() ? "" : EurostatCodes.withoutLabel(cell.text());
        Cell secrecy = row.cell(columns.confidentialityColumn);
        return EurostatFlags.of(row.cell(value.column()))
                + (columns.layout == RecognisedLayout.Layout.DATA_BROWSER
                        ? flags.replaceFirst("^([a-z]*)([CNP])$", "$1@$2")
                        : flags)
                + (secrecy.isMissing() ? "" : "@" + EurostatCodes.withoutLabel(secrecy.text()));
    }
}
