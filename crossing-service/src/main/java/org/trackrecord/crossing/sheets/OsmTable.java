package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Reads crossings from OpenStreetMap's tags, as Overpass gives them in a table, JSON, GeoJSON or XML. */
final class OsmTable {

    private static final List<String> KINDS =
            List.of("railway", "disused:railway", "abandoned:railway", "construction:railway", "proposed:railway");
    private static final List<String> POSITIONS = List.of("railway:position:exact", "railway:position");
    private static final List<String> LABELS = List.of("ref");
    private static final List<String> NOTED =
            List.of("crossing:barrier", "crossing:light", "crossing:bell", "access", "note");
    private static final List<String> OTHERS = List.of("name", "@id", "@type", "@lat", "@lon");

    private final Table table;
    private final LineSelection selection;
    private final List<String> tags;

    OsmTable(Table table, LineSelection selection) {
        this.table = table;
        this.selection = selection;
        tags = table.header().cells().stream()
                .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                .toList();
    }

    static boolean isHeader(Row row) {
        List<String> names =
                row.filled().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return names.stream().anyMatch(name -> KINDS.contains(name) || POSITIONS.contains(name))
                && names.stream().anyMatch(name -> name.matches("@.*|[a-z]+:[a-z:_]+"));
    }

    void read(Consumer<FoundCrossing> taker) {
        selection.check(table, POSITIONS.stream().anyMatch(tags::contains), false);
        List<String> unused = tags.stream()
                .filter(tag ->
                        Stream.of(KINDS, POSITIONS, LABELS, NOTED, OTHERS).noneMatch(known -> known.contains(tag)))
                .map(tag -> '"' + ListedText.cut(tag, StudyLimits.MAX_ID) + '"')
                .toList();
        if (!unused.isEmpty()) {
            table.warn(table.header(), -1, Message.of("tags-left-out").with("tags", unused));
        }
        table.notes().warn(Fault.of(Message.of("check-osm-on-ground")));
        table.forEach(row -> {
            String kind = row.text(first(row, KINDS));
            if (row.filled().size() == 1 && row.cells().size() < tags.size()) {
                table.note(row);
            } else if (!kind.matches("(?:level_)?crossing") && KINDS.stream().anyMatch(tags::contains)) {
                table.notes().leaveOut(Message.of("left-no-crossing"), text(row, "@id") + " " + kind);
                table.passOver(row, first(row, KINDS));
            } else if (table.fits(row)) {
                Optional<BigDecimal> km = km(row);
                if (selection.takes(table, row, first(row, POSITIONS), km.map(BigDecimal::doubleValue))) {
                    taker.accept(new FoundCrossing(
                            crossing(row, kind, km), "", "", true, what -> table.at(row, first(row, LABELS), what)));
                }
            }
        });
    }

    private ObjectNode crossing(Row row, String kind, Optional<BigDecimal> km) {
        String label = row.text(first(row, LABELS)).replaceFirst("(?<=^\\d{1,9})\\.0$", "");
        String id = label.isEmpty() ? "OSM " + row.text(tags.indexOf("@id")) : label;
        ObjectNode crossing = Json.MAPPER
                .createObjectNode()
                .put("id", ListedText.cut(id.equals("OSM ") ? "row " + row.number() : id, StudyLimits.MAX_ID));
        km.ifPresent(at -> crossing.set("km", CellReader.number(at)));
        if (!text(row, "name").isEmpty()) {
            crossing.put("name", ListedText.cut(text(row, "name"), StudyLimits.MAX_NAME));
        }
        // In OpenStreetMap a "crossing" is for people on foot, and a "level_crossing" for vehicles.
        if (kind.equals("crossing")) {
            crossing.put("family", Family.PEDESTRIAN.toString());
        }
        List<String> notes = Stream.concat(KINDS.stream().skip(1), NOTED.stream())
                .filter(tag -> !text(row, tag).isEmpty())
                .map(tag -> tag + "=" + text(row, tag))
                .toList();
        PlaceCells.fill(crossing, table, row, -1, tags.indexOf("@lat"), tags.indexOf("@lon"));
        ListedText.setNote(crossing, notes);
        return crossing;
    }

    /** The sender cannot mend the map, so a position that cannot be read is left open. */
    private Optional<BigDecimal> km(Row row) {
        int column = first(row, POSITIONS);
        String text = row.text(column);
        Optional<BigDecimal> position = Positions.read(text.replaceFirst("^mi: ?", ""))
                .filter(at -> at.abs().doubleValue() < Positions.LAST_KM);
        if (position.isEmpty() && column >= 0) {
            table.warn(row, column, Message.of("not-one-position").quoting("text", text));
        }
        return text.startsWith("mi:") ? position.map(SheetUnits::fromMiles) : position;
    }

    /** The column of the first of these tags that the row has, or -1. */
    private int first(Row row, List<String> names) {
        return names.stream()
                .mapToInt(tags::indexOf)
                .filter(column -> !row.text(column).isEmpty())
                .findFirst()
                .orElse(-1);
    }

    private String text(Row row, String tag) {
        return row.text(tags.indexOf(tag));
    }
}
