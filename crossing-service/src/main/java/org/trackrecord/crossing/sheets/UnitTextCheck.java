package org.trackrecord.crossing.sheets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.TextCheck;
import org.trackrecord.tabular.UnreadText;

/** Finds text around a table that states another unit than a column is read in. Only a heading can convert a value. */
record UnitTextCheck(SheetColumns columns) implements TextCheck {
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
                .map(other -> Message.of("states-other-unit")
                        .quoting("column", columns.table().heading(columns.at(other.column())))
                        .with("example", other.example())
                        .toString());
    }

    private boolean states(String clause, OtherUnit other) {
        return columns.has(other.column())
                && !other.stated().matcher(columns.key(other.column())).matches()
                && other.unit().matcher(clause.replace("km/h", "kmh")).find()
                && (other.about().matcher(clause).find() || clause.strip().matches("\\W*(?:(?:in|en|per|par) )?\\S+"));
    }

    /** A column that is left out may still give the unit of another, row by row. */
    void checkSpareCells(Row row) {
        for (int at = 0; at < row.width(); at++) {
            if (row.text(at).matches("\\D{1,12}")
                    && !columns.positions().containsValue(at)
                    && contradiction(new UnreadText(
                                    UnreadText.Kind.CELL,
                                    row.text(at),
                                    columns.table().at(row, at, "")))
                            .isPresent()) {
                columns.table().passOver(UnreadText.Kind.CELL, row, at, this);
            }
        }
    }
}
