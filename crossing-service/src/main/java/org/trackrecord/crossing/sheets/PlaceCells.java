package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Optional;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Sets a crossing's road and coordinates from a list. They change no rating, so what cannot be used only warns. */
final class PlaceCells {

    static void fill(ObjectNode crossing, Table table, Row row, int road, int latitude, int longitude) {
        String name = ListedText.cut(row.text(road), StudyLimits.MAX_NAME);
        if (!name.isEmpty()) {
            crossing.put("roadName", name);
        }
        Optional<Double> north = degrees(row.text(latitude), 90);
        Optional<Double> east = degrees(row.text(longitude), 180);
        if (north.isPresent() && east.isPresent()) {
            crossing.put("latitude", north.get()).put("longitude", east.get());
        } else if (!row.cell(latitude).isMissing() || !row.cell(longitude).isMissing()) {
            table.warn(
                    row,
                    latitude,
                    Message.of("not-a-place").quoting("text", row.text(latitude) + " " + row.text(longitude)));
        }
    }

    private static Optional<Double> degrees(String text, int most) {
        return NumberText.ungrouped(text).map(BigDecimal::doubleValue).filter(value -> Math.abs(value) <= most);
    }
}
