package org.trackrecord.ingest.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Reads a table that a person keeps: wide, long, or with years or states across, as in the Agency's workbook. */
final class FigureTableReader {

    private static final Pattern NO_UNIT = Pattern.compile("[bdepru]+");

    private final Table table;
    private final TableAxes axes;
    private final ImportedFigures imported;
    private final NumberReader numbers;
    private final FigureFinder finder;
    private final WordsRead read = new WordsRead();
    private final List<Integer> spare = new ArrayList<>();
    private final Optional<GroupHeadings> groups;
    private final int weight;
    private int lastRow;

    FigureTableReader(Table table, ImportedFigures imported) {
        this.table = table;
        this.imported = imported;
        TableAxes plain = TableAxes.of(table.header()).orElseThrow();
        groups = GroupHeadings.of(table, plain);
        axes = groups.flatMap(above -> TableAxes.of(above.header()))
                .orElse(plain)
                .withoutRowNumbers(table);
        numbers = new NumberReader(table, axes.values(), FigureTableReader::bare);
        finder = new FigureFinder(table, axes, imported);
        table.countAsRead(read);
        table.labelledBy(List.of(axes.state(), axes.year(), axes.indicator(), axes.code(), axes.unit(), axes.source()));
        weight = axes.layout() == RecognisedLayout.Layout.WIDE || axes.indicator() < 0 ? Figure.values().length : 1;
    }

    void read() {
        imported.recognise(axes.layout());
        groups.ifPresent(GroupHeadings::report);
        spare.addAll(axes.leaveOutSpareColumns(table));
        table.forEach(this::take);
    }

    private void take(Row row) {
        finder.enter(row);
        Optional<String> state = axes.state() < 0 ? Optional.empty() : TableAxes.state(row.text(axes.state()));
        Optional<Integer> year = Footnotes.year(row.text(axes.year()));
        boolean identified = (axes.state() < 0 || state.isPresent()) && (axes.year() < 0 || year.isPresent());
        boolean named = state.isPresent() || year.isPresent();
        if (!holdsNumber(row, named) && (!identified || row.width() == 1 || (!named && !finder.namesFigure()))) {
            imported.countReport();
            table.note(row);
        } else if (axes.year() < 0 && !named && holdsYears(row) && !finder.namesFigure()) {
            otherYears(row);
        } else {
            imported.count(weight);

            if (!identified) {
                unidentified(row, axes.state() >= 0 && state.isEmpty() ? axes.state() : axes.year());
            } else if (table.fits(row)) {
                table.passOverMarks(row, axes.state());
                table.passOverMarks(row, axes.year());
                values(row, state, year);
            }
        }
    }

    private boolean holdsNumber(Row row, boolean named) {
        return axes.values().stream()
                .map(column -> bare(Footnotes.strip(row.cell(column))).text())
                .anyMatch(value -> NumberText.of(value).isNumber()
                        || (named && !value.isEmpty() && Character.isDigit(value.charAt(0))));
    }

    private boolean holdsYears(Row row) {
        return axes.values().stream()
                .map(row::text)
                .filter(value -> !value.isEmpty())
                .allMatch(value -> Footnotes.year(value)
                        .filter(year -> FigureRules.faultInYear(year, imported.options.clock())
                                .isEmpty())
                        .isPresent());
    }

    /** A block's own row of years, with a label where the header has "Indicator". */
    private void otherYears(Row row) {
        if (axes.values().stream()
                .allMatch(column -> Footnotes.year(row.text(column))
                        .equals(Footnotes.year(axes.header().text(column))))) {
            table.note(
                    new Row(row.number(), row.cells().subList(0, axes.values().get(0))));
        } else {
            table.fault(row, -1, Message.of("other-years").quoting("text", row.line()));
        }
    }

    private void unidentified(Row row, int column) {
        Optional<String> aggregate = Stream.of(
                        row.text(column),
                        row.text(axes.state()),
                        row.text(axes.year()),
                        row.key(0).equals("total") ? row.text(0) : "")
                .filter(name -> StateNames.isAggregate(Footnotes.strip(name)))
                .findFirst();
        if (aggregate.isPresent()) {
            imported.notes.leaveOut(Message.of("left-aggregate"), aggregate.get());
        } else {
            String cell = row.text(column);
            table.fault(
                    row,
                    column,
                    column == axes.state()
                            ? StateInput.unknown(cell)
                            : Message.of("cell-not-a-year").quoting("text", cell));
        }
    }

    private void values(Row row, Optional<String> state, Optional<Integer> year) {
        Source source = source(row);
        for (int column : axes.values()) {
            String heading = axes.header().text(column);
            String whose = (axes.statesAcross() ? TableAxes.state(heading) : state)
                    .orElseGet(imported.options.sender()::state);
            value(
                    row,
                    column,
                    new ImportedFigures.Key(
                            whose, year.or(() -> Footnotes.year(heading)).orElseThrow(), source));
        }
    }

    private void value(Row row, int column, ImportedFigures.Key key) {
        Cell cell = row.cell(column);
        if (cell.text().isEmpty()) {
            return;
        }
        finder.of(row, column)
                .filter(found -> imported.wants(key.state(), found.figure()))
                .ifPresent(indicator -> {
                    boolean distance = indicator.figure().kind() == Figure.Kind.DISTANCE;
                    String flags = (bare(cell).equals(cell) ? "" : EurostatFlags.of(cell)) + row.text(axes.flag());
                    if (bare(cell).isMissing()) {
                        imported.missing(key, indicator.figure(), flags);
                        return;
                    }
                    read.add(key.state(), key.year());
                    read.add(indicator);
                    if (row.number() != lastRow) {
                        lastRow = row.number();
                        passOverRest(row);
                    }
                    numbers.read(
                                    row,
                                    column,
                                    distance && indicator.figure() != Figure.TRACK_KM
                                            ? NumberReader.Point.DECIMAL_AMONG_COMMAS
                                            : NumberReader.Point.UNCERTAIN)
                            .ifPresent(number ->
                                    imported.take(key, indicator, number, flags, why -> table.at(row, column, why)));
                });
    }

    /** The text beside a value may qualify it. */
    private void passOverRest(Row row) {
        table.passOverText(row, spare);
        if (!EurostatFlags.areKnown(row.text(axes.flag()))) {
            table.passOver(row, axes.flag());
        }
    }

    /** In a person's table "12 m" or "12 bn" is a unit, so only the flags that cannot be one come off. */
    private static Cell bare(Cell cell) {
        String flags = EurostatFlags.of(cell);
        return !flags.isEmpty()
                        && (cell.text().startsWith(":")
                                || NO_UNIT.matcher(flags).matches())
                ? EurostatFlags.bare(cell)
                : cell;
    }

    private Source source(Row row) {
        String key = LooseText.key(row.text(axes.source()));
        Source named = Stream.of(Source.values())
                .filter(source -> source.toString().equals(key))
                .findFirst()
                .orElse(imported.source(Source.CSI));
        if (!named.toString().equals(key)) {
            table.passOver(row, axes.source());
        }
        if (imported.options.source() != null && named != imported.source(Source.CSI)) {
            table.fault(
                    row,
                    axes.source(),
                    Message.of("source-differs").with("named", named).with("source", imported.source(Source.CSI)));
        }
        return named;
    }
}
