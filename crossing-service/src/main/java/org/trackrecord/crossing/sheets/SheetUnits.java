package org.trackrecord.crossing.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TextCheck;
import org.trackrecord.tabular.UnreadText;

/** Units that a sheet states. Only a heading can convert a value, so another unit stated elsewhere is a fault. */
record SheetUnits(SheetColumns columns) implements TextCheck {

    private static final BigDecimal MILE = new BigDecimal("1.609344");
    private static final String PLAIN_UNITS =
            "|km|kmh|eur|euros?|n|no|nb|number|count|(?:trains|veh|vehicles|vehicules)?(?:per|par)?(?:day|jour|j|d)?";
    private static final String NO_AMOUNT = "(?<!\\d|\\d )";
    private static final String SCALE = NO_AMOUNT
            + "\\b(?:thousands?|millions?|milliers?|hundreds|centaines|000s)\\b|(?:x|×|\\bin|\\ben) ?1[ ,.]?000\\b";
    private static final String NOT_DAILY =
            "(?:\\b(?:per|par|a) |/ ?)(?:week|hour|month|year|annum|direction|semaine|heure|mois|an|sens|h)\\b"
                    + "|\\b(?:weekly|hourly|monthly|peak hour|heure de pointe|hebdomadaire|one direction|each way)";

    /**
     * @param unit words for a unit that the column is not read in
     * @param about words for what the column holds. A text that is only the unit needs none
     * @param stated the headings that state their own unit, and so settle it
     */
    private record OtherUnit(Column column, Pattern unit, Pattern about, Pattern stated, String example) {
        OtherUnit(Column column, String unit, String about, String stated, String example) {
            this(column, Pattern.compile(unit), Pattern.compile(about), Pattern.compile(stated), example);
        }
    }

    private static final List<OtherUnit> OTHER_UNITS = List.of(
            new OtherUnit(
                    Column.SPEED,
                    NO_AMOUNT + "(?:\\bmph\\b|miles (?:per|an) hour|\\bm/s\\b|\\bknots\\b)",
                    "",
                    ".*(?:kmh|mph)",
                    "Train speed (km/h)"),
            new OtherUnit(
                    Column.KM,
                    NO_AMOUNT + "\\b(?:miles(?! (?:per|an) hour)|mileages?|chains|yards|feet)\\b",
                    "",
                    "km|.*(?:km|m|s|mi)",
                    "Position (km)"),
            new OtherUnit(
                    Column.KM,
                    NO_AMOUNT + "\\b(?:met(?:re|er)s|(?:in|en) m)\\b(?!/)",
                    "position|\\bpk|chainage|\\ball\\b|^\\W*distances",
                    "km|.*(?:km|m|s|mi)",
                    "Position (m)"),
            new OtherUnit(
                    Column.TRAINS,
                    NOT_DAILY,
                    "\\btrains\\b|ferroviaire|(?<!road )traffic|trafic(?! routier)",
                    ".*(?:day|jour|j)",
                    "Trains per day"),
            new OtherUnit(
                    Column.VEHICLES,
                    NOT_DAILY,
                    "\\bveh|(?<!rail )traffic|trafic(?! ferro)",
                    ".*(?:day|jour|j|tmja|aadt)\\d*",
                    "Vehicles per day"),
            new OtherUnit(Column.VEHICLES, SCALE, "\\bveh|traffic|trafic|tmja|aadt", "", "Vehicles per day"),
            new OtherUnit(
                    Column.COST, "\\b[km] ?(?:€|eur)|" + SCALE, "", "(?!(?:cost|cout|montant)(?:ht)?$).*", "Cost (k€)"),
            new OtherUnit(
                    Column.COST,
                    "[£$]|\\b(?:gbp|usd|chf|pln|czk|pounds|dollars|francs)\\b",
                    "",
                    ".*eur.*",
                    "Cost (€)"));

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
        return conversion(column, heading(column));
    }

    static BigDecimal fromMiles(BigDecimal miles) {
        return miles.multiply(MILE).setScale(3, RoundingMode.HALF_UP);
    }

    void check() {
        Table table = columns.table();
        table.checkTextWith(this);
        if (columns.text(table.header(), Column.COST).matches("(?s).*[£$].*")) {
            columns.fault(
                    table.header(),
                    Column.COST,
                    Faults.quote(columns.text(table.header(), Column.COST)) + " is not in euros");
        }
        for (Column column : List.of(Column.KM, Column.SPEED)) {
            conversion(column)
                    .ifPresent(factor -> columns.warn(
                            table.header(),
                            column,
                            "%s is converted to %s: its values are multiplied by %s"
                                    .formatted(
                                            Faults.quote(columns.text(table.header(), column)),
                                            column == Column.KM ? "km" : "km/h",
                                            factor)));
        }
    }

    /** A crossing import stores nothing, so it has no dry run to confirm: what contradicts it refuses it. */
    static void refuseContradictions(ImportNotes notes) {
        notes.contradictions().forEach(notes.faults()::add);
    }

    @Override
    public Optional<String> contradiction(UnreadText unread) {
        String own =
                unread.kind() == UnreadText.Kind.NUMBER_FORMAT ? unread.place().column() : null;
        return Stream.of(LooseText.plain(unread.text()).split("[;\\n]|\\. ", -1))
                .flatMap(clause -> OTHER_UNITS.stream().filter(other -> states(clause, other)))
                .filter(other -> own == null || own.equals(columns.table().heading(columns.at(other.column()))))
                .findFirst()
                .map(other ->
                        "states a unit that the column %s is not read in. Put the unit in that heading, as in \"%s\", or convert the values and remove the text"
                                .formatted(
                                        Faults.quote(columns.table().heading(columns.at(other.column()))),
                                        other.example()));
    }

    private boolean states(String clause, OtherUnit other) {
        return columns.has(other.column())
                && !other.stated().matcher(heading(other.column())).matches()
                && other.unit().matcher(clause.replace("km/h", "kmh")).find()
                && (other.about().matcher(clause).find() || clause.strip().matches("\\W*(?:(?:in|en|per|par) )?\\S+"));
    }

    /** A column that is left out may still give the unit of another, row by row. */
    void checkSpareCells(Row row) {
        for (int at = 0; at < row.width(); at++) {
            if (row.text(at).matches("\\D{1,12}")
                    && !columns.positions().containsValue(at)
                    && contradiction(new UnreadText(UnreadText.Kind.CELL, row.text(at), Fault.of("")))
                            .isPresent()) {
                columns.table().passOver(UnreadText.Kind.CELL, row, at, this);
            }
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
                columns.fault(
                        row,
                        column,
                        Faults.quote(unit)
                                + " cannot be read as a unit here. Use km, km/h, traffic per day, and euros or a heading such as \"Cost (k€)\"");
            }
        }
        columns.table().note(UnreadText.Kind.NOTE, row, TextCheck.NONE);
    }

    int costExponent() {
        String unit = heading(Column.COST).replaceFirst("^(?:cost|cout|montant)(?:en|in)?", "");
        return unit.matches("(?:k|thousand|millier).*") ? 3 : unit.startsWith("m") ? 6 : 0;
    }

    private String heading(Column column) {
        return columns.table().header().key(columns.at(column));
    }
}
