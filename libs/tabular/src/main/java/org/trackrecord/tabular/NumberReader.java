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
import org.trackrecord.input.Faults;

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
        table.passOverMarks(row, column);
        Cell cell = bare.apply(row.cell(column));
        if (cell.isMissing()) {
            return Optional.empty();
        }
        String quoted = Faults.quote(row.text(column));
        return switch (cell.kind()) {
            case NUMBER -> Optional.of(new BigDecimal(cell.text()));
            case DATE ->
                refuse(
                        row,
                        column,
                        "is the date " + cell.text() + ", not a number. Format the cell as a number and type it again");
            case ERROR -> refuse(row, column, "holds " + quoted + ", not a number. Recalculate and save the workbook");
            case TEXT -> {
                NumberText numeral = NumberText.of(cell.text());
                if (!numeral.isNumber()) {
                    yield refuse(row, column, quoted + " is not a number");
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
            return refuse(
                    row,
                    column,
                    "%s is ambiguous: %s with a decimal point, %s with a decimal comma. Retype it, or say which with decimal=point or decimal=comma"
                            .formatted(Faults.quote(text), numeral.withPoint(), numeral.withComma()));
        }
        DecimalMark mark = marks.iterator().next();
        Optional<BigDecimal> value = numeral.with(mark);
        if (explained.add(column)) {
            table.warn(
                    row,
                    column,
                    "%s is read as %s, since other numbers of the table have a decimal %s"
                            .formatted(Faults.quote(text), value.orElseThrow(), mark));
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

    private Optional<BigDecimal> refuse(Row row, int column, String why) {
        table.fault(row, column, why);
        return Optional.empty();
    }
}
