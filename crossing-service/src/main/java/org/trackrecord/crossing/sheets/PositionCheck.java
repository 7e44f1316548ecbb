package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.DoubleSummaryStatistics;
import org.trackrecord.input.Message;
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
        String heading = columns.text(header, Column.KM);
        if (positions.getMax() > FARTHEST_KM
                || (spacing > WIDEST_SPACING_KM && (whole || spacing > 4 * WIDEST_SPACING_KM))) {
            columns.warn(
                    header,
                    Column.KM,
                    Message.of("positions-far-apart")
                            .quoting("heading", heading)
                            .with("from", positions.getMin())
                            .with("to", positions.getMax()));
        } else if (columns.key(Column.KM).equals("chainage")) {
            columns.warn(header, Column.KM, Message.of("position-without-unit").quoting("heading", heading));
        }
    }
}
