package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import org.trackrecord.input.Faults;
import org.trackrecord.tabular.Row;

/** Warns of positions that are read as km but look like metres: whole numbers, with crossings far apart. */
final class PositionCheck {

    /** SNCF's list has a crossing every km or two. */
    private static final double WIDEST_SPACING_KM = 30;

    private static final double FARTHEST_KM = 1000;

    private final SheetColumns columns;
    private final DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    private boolean whole = true;

    PositionCheck(SheetColumns columns) {
        this.columns = columns;
    }

    void add(Row row, JsonNode crossing) {
        if (crossing.has("km")) {
            positions.accept(crossing.path("km").doubleValue());
            whole &= crossing.path("km").isIntegralNumber()
                    && !columns.text(row, Column.KM).contains("+");
        }
    }

    void finish() {
        double spacing = (positions.getMax() - positions.getMin()) / Math.max(1, positions.getCount() - 1);
        Row header = columns.table().header();
        String heading = Faults.quote(columns.text(header, Column.KM));
        if (positions.getMax() > FARTHEST_KM
                || (spacing > WIDEST_SPACING_KM && (whole || spacing > 4 * WIDEST_SPACING_KM))) {
            columns.warn(
                    header,
                    Column.KM,
                    "%s is read as km, which puts the crossings from km %s to km %s. If it is in metres, add (m) to the heading"
                            .formatted(
                                    heading,
                                    CellReader.number(BigDecimal.valueOf(positions.getMin())),
                                    CellReader.number(BigDecimal.valueOf(positions.getMax()))));
        } else if (columns.key(Column.KM).equals("chainage")) {
            columns.warn(header, Column.KM, heading + " states no unit, and is read as km");
        }
    }
}
