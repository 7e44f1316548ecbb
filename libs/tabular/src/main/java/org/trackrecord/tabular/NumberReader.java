package org.trackrecord.tabular;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;

/**
 * Reads the numbers in some columns of a table. Where a cell has two readings, as 1,234 has, the other numbers of its
 * column decide, then those of the other columns. If none does, the cell is a fault.
 */
public final class NumberReader {
    /** What a lone 1.234 means when no other number tells. */
    public enum Point {
        /** It could be a thousand, as in any count or price. */
        UNCERTAIN,
        /** A decimal if commas separate the cells: those who write decimal commas separate cells otherwise. */
        DECIMAL_AMONG_COMMAS,
        /** The layout prescribes decimal points. */
        DECIMAL
    }

    private final Table table;
    private final Collection<Integer> columns;
    private final UnaryOperator<Cell> bare;
    private final Set<Integer> explained = new HashSet<>();
    private @Nullable Map<Integer, Set<DecimalMark>> proofs;

    /** @param bare takes from a cell what is no part of its number, such as a flag */
    public NumberReader(Table table, Collection<Integer> columns, UnaryOperator<Cell> bare) {
        this.table = table;
        this.columns = columns;
        this.bare = cell -> bare.apply(Footnotes.strip(cell));
    }

    /** Empty for a missing value, and after recording a fault. */
    public Optional<BigDecimal> read(Row row, int column, Point point) {
        // A letter after four digits marks a year, but flags a value.
        if (!row.cell(column).unit().isEmpty()
                || !Footnotes.strip(row.text(column)).equals(row.text(column))) {
            table.passOverMarks(row, column);
        }
        Cell cell = bare.apply(row.cell(column));
        if (cell.isMissing()) {
            return Optional.empty();
        }
        String text = row.text(column);
        return switch (cell.kind()) {
            case NUMBER -> Optional.of(new BigDecimal(cell.text()));
            case DATE -> refuse(row, column, Message.of("date-for-number").with("text", text));
            case ERROR ->
                refuse(
                        row,
                        column,
                        cell.text().equals(Cell.NO_RESULT)
                                ? Message.of("formula-without-result")
                                : Message.of("error-for-number").quoting("text", text));
            case TEXT -> {
                NumberText numeral = NumberText.of(cell.text());
                if (!numeral.isNumber()) {
                    yield refuse(row, column, notANumber(text));
                }
                yield numeral.isAmbiguous()
                        ? settle(row, column, numeral, point)
                        : numeral.with(numeral.proves().orElse(DecimalMark.POINT));
            }
        };
    }

    private Optional<BigDecimal> settle(Row row, int column, NumberText numeral, Point point) {
        Optional<DecimalMark> stated = table.statedMark();
        if (stated.isPresent()) {
            return numeral.with(stated.get());
        }
        String text = bare.apply(row.cell(column)).text();
        Set<DecimalMark> marks = marks(column);
        boolean usual = text.contains(".")
                && (point == Point.DECIMAL || (point == Point.DECIMAL_AMONG_COMMAS && table.hasCommas()));
        if (usual && !marks.contains(DecimalMark.COMMA)) {
            return numeral.with(DecimalMark.POINT);
        }
        if (marks.size() != 1) {
            return refuse(row, column, ambiguous(text));
        }
        DecimalMark mark = marks.iterator().next();
        Optional<BigDecimal> value = numeral.with(mark);
        if (explained.add(column)) {
            table.warn(row, column, readAs(text, value.orElseThrow()));
        }
        return value;
    }

    private Set<DecimalMark> marks(int column) {
        if (proofs == null) {
            Map<Integer, Set<DecimalMark>> found = new HashMap<>();
            table.forEach(row -> columns.forEach(at -> {
                Cell cell = bare.apply(row.cell(at));
                if (cell.kind() == Cell.Kind.TEXT) {
                    NumberText.of(cell.text())
                            .proves()
                            .ifPresent(mark -> found.computeIfAbsent(at, key -> EnumSet.noneOf(DecimalMark.class))
                                    .add(mark));
                }
            }));
            Set<DecimalMark> all = EnumSet.noneOf(DecimalMark.class);
            found.values().forEach(all::addAll);
            columns.forEach(at -> found.putIfAbsent(at, all));
            proofs = found;
        }
        return proofs.getOrDefault(column, Set.of());
    }

    private Optional<BigDecimal> refuse(Row row, int column, Message why) {
        table.fault(row, column, why);
        return Optional.empty();
    }

    public static Message notANumber(String text) {
        return Message.of("cell-not-a-number").quoting("text", text);
    }

    public static Message ambiguous(String text) {
        NumberText numeral = NumberText.of(text);
        return Message.of("ambiguous-number")
                .quoting("text", text)
                .with("point", numeral.with(DecimalMark.POINT).orElseThrow().doubleValue())
                .with("comma", numeral.with(DecimalMark.COMMA).orElseThrow().doubleValue());
    }

    public static Message readAs(String text, BigDecimal value) {
        return Message.of("number-read-as").quoting("text", text).with("value", value.doubleValue());
    }
}
