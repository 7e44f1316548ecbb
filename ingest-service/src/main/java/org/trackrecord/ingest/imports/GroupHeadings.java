package org.trackrecord.ingest.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trackrecord.input.Message;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** The row above a header whose cells each span some columns, as "Passengers" spans "Killed" and "Seriously injured". */
record GroupHeadings(Table table, Row above) {

    /** A row that starts above the years or the states is a title, unless it has gaps: commas in a title leave none. */
    static Optional<GroupHeadings> of(Table table, TableAxes axes) {
        return table.titles().stream()
                .filter(title -> title.number() == table.header().number() - 1)
                .filter(title -> IntStream.of(0, axes.state(), axes.year(), axes.indicator())
                                .allMatch(column -> title.text(column).isEmpty())
                        || (title.filled().size() > 1 && title.filled().size() < title.width()))
                .findFirst()
                .map(title -> new GroupHeadings(table, title));
    }

    /** The header, in which each heading that needs its group to name a figure has it. */
    Row header() {
        List<Cell> cells = new ArrayList<>(table.header().cells());
        starts().forEach(start -> span(start)
                .forEach(column -> joined(start, column).ifPresent(name -> cells.set(column, Cell.of(name)))));
        return new Row(table.header().number(), cells);
    }

    /** A cell does not say how far it spans, so the sender is told what was assumed. */
    void report() {
        table.use(above);
        starts().forEach(start -> table.passOverMarks(above, start));
        starts().forEach(start -> {
            List<String> names = span(start).stream()
                    .flatMap(column -> joined(start, column).stream())
                    .toList();
            if (names.isEmpty()) {
                table.passOverTitle(above, above.text(start));
            } else {
                table.warn(
                        above,
                        start,
                        Message.of("group-heading")
                                .quoting("text", above.text(start))
                                .with("names", names));
            }
        });
    }

    private Optional<String> joined(int start, int column) {
        String own = table.header().text(column);
        return Optional.of(Footnotes.strip(above.text(start)) + " " + own)
                .filter(both -> !own.isEmpty() && FigureNames.named(both).isPresent())
                .filter(both -> FigureNames.named(own).isEmpty() || FigureNames.isVague(own));
    }

    private IntStream starts() {
        return IntStream.range(0, above.width())
                .filter(column -> !above.text(column).isEmpty());
    }

    private List<Integer> span(int start) {
        return IntStream.range(start, table.header().width())
                .takeWhile(column -> column == start || above.text(column).isEmpty())
                .boxed()
                .toList();
    }
}
