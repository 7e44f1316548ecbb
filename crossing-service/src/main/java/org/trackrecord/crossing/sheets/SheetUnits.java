package org.trackrecord.crossing.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** The units that a sheet states in its headings, or in a row under them. */
record SheetUnits(SheetColumns columns) {

    private static final BigDecimal MILE = new BigDecimal("1.609344");
    private static final String PLAIN_UNITS =
            "|km|kmh|eur|euros?|n|no|nb|number|count|(?:trains|veh|vehicles|vehicules)?(?:per|par)?(?:day|jour|j|d)?";
    /** What a heading's unit multiplies its values by, if it is not ours. */
    static Optional<BigDecimal> conversion(Column column, String key) {
        if (column == Column.SPEED) {
            return key.endsWith("mph") ? Optional.of(MILE) : Optional.empty();
        }
        String unit = column == Column.KM ? key.replaceFirst("^" + Column.Names.POSITION + "(?:en|in)?", "") : "";
        return unit.startsWith("m")
                ? Optional.of(unit.startsWith("mi") ? MILE : new BigDecimal("0.001"))
                : Optional.empty();
    }

    Optional<BigDecimal> conversion(Column column) {
        return conversion(column, columns.key(column));
    }

    /** In our unit, if the column's heading states another. */
    BigDecimal converted(Column column, BigDecimal value) {
        return conversion(column).map(factor -> times(value, factor)).orElse(value);
    }

    static BigDecimal fromMiles(BigDecimal miles) {
        return times(miles, MILE);
    }

    private static BigDecimal times(BigDecimal value, BigDecimal factor) {
        return value.multiply(factor).setScale(3, RoundingMode.HALF_UP);
    }

    void check() {
        Table table = columns.table();

        for (Column column : List.of(Column.COST, Column.YEARLY_COST)) {
            String heading = columns.text(table.header(), column);
            if (heading.matches("(?s).*[£$].*")) {
                columns.fault(table.header(), column, Message.of("not-in-euros").quoting("heading", heading));
            }
        }
        for (Column column : List.of(Column.KM, Column.SPEED)) {
            conversion(column)
                    .ifPresent(factor -> columns.warn(
                            table.header(),
                            column,
                            Message.of("crossing-unit-converted")
                                    .quoting("heading", columns.text(table.header(), column))
                                    .with("unit", column == Column.KM ? "km" : "km/h")
                                    .with("factor", factor.doubleValue())));
        }
    }

    /** A row such as "-, km, per day" under the header: it names no crossing and holds no number. */
    boolean isUnitRow(Row row) {
        return row.number() == columns.table().header().number() + 1
                && row.cell(columns.at(Column.ID)).isMissing()
                && row.cell(columns.at(Column.NAME)).isMissing()
                && row.cells().stream().noneMatch(cell -> cell.text().matches("(?s)-?\\d.*"));
    }

    /** Units are read from the heading alone, so one that would change a value is a fault. */
    void checkUnits(Row row) {
        for (Column column : Column.NUMERIC) {
            String unit = columns.text(row, column);
            if (!LooseText.key(unit).matches(PLAIN_UNITS) || unit.matches(".*[£$].*")) {
                columns.fault(row, column, Message.of("not-a-crossing-unit").quoting("unit", unit));
            }
        }
        columns.table().note(row);
    }

    int costExponent() {
        String unit = columns.key(Column.COST).replaceFirst("^(?:cost|cout|montant)(?:en|in)?", "");
        return unit.matches("(?:k|thousand|millier).*") ? 3 : unit.startsWith("m") ? 6 : 0;
    }
}
