package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.json.Labels;
import org.trackrecord.tabular.Spreadsheet;

/** The two sheets of a study, which import again unchanged. With no crossings they are the templates. */
public enum StudySheet {
    CROSSINGS,
    OPTIONS;

    /** @param crossings a study's list, whose crossings may be incomplete */
    public Spreadsheet of(JsonNode crossings) {
        List<List<Object>> rows = new ArrayList<>();
        List<Column> columns = (this == CROSSINGS
                        ? Stream.concat(Column.OF_CROSSINGS.stream(), Column.OF_PLACES.stream())
                        : Column.OF_OPTIONS.stream())
                .filter(column -> !Column.OCCASIONAL.contains(column) || crossings.findValue(column.toString()) != null)
                .toList();
        for (JsonNode crossing : crossings) {
            Iterable<JsonNode> owners = this == CROSSINGS ? List.of(crossing) : crossing.path("options");
            for (JsonNode owner : owners) {
                rows.add(columns.stream()
                        .map(column -> cell(value(column, crossing, owner)))
                        .toList());
            }
        }
        return new Spreadsheet(
                toString(),
                columns.stream()
                        .map(column -> this == OPTIONS && column == Column.ID ? "crossing" : column.toString())
                        .toList(),
                rows);
    }

    /** The owner of a row is its crossing, or one of that crossing's options. */
    private static JsonNode value(Column column, JsonNode crossing, JsonNode owner) {
        return column == Column.ID
                ? crossing.path("id")
                : column == Column.OPTION ? owner.path("id") : column.in(owner);
    }

    private static Object cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return value.numberValue();
        }
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "));
        }
        return value.isObject() ? DiversionCell.write(value) : value.asText("");
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
