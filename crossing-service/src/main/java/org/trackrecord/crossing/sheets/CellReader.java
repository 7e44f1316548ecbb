package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.json.Json;
import org.trackrecord.json.Labels;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.Row;

/** Reads a table's cells as the fields of a study. A cell that cannot be one is a fault, and gives nothing. */
final class CellReader {

    private final SheetColumns columns;
    private final SheetUnits units;
    private final NumberReader numbers;

    CellReader(SheetColumns columns) {
        this.columns = columns;
        units = new SheetUnits(columns);
        List<Integer> numeric =
                Column.NUMERIC.stream().filter(columns::has).map(columns::at).toList();
        numbers = new NumberReader(columns.table(), numeric, CellReader::withoutEuros);
    }

    /** Sets these fields from the cells that hold something. */
    void fill(Row row, List<Column> fields, ObjectNode target) {
        fields.forEach(column ->
                read(row, column).ifPresent(value -> column.holder(target).set(column.toString(), value)));
    }

    Optional<JsonNode> read(Row row, Column column) {
        Cell cell = row.cell(columns.at(column));
        boolean free = column == Column.ID
                || column == Column.OPTION
                || column == Column.NAME
                || column == Column.NOTE
                || column == Column.JUSTIFICATION;
        if (free ? cell.text().isEmpty() : cell.isMissing()) {
            return Optional.empty();
        }
        if (cell.kind() == Cell.Kind.ERROR || (cell.kind() == Cell.Kind.DATE && column != Column.NOTE)) {
            columns.fault(
                    row,
                    column,
                    (cell.kind() == Cell.Kind.DATE
                                    ? Message.of("crossing-cell-date")
                                    : Message.of("crossing-cell-error"))
                            .with("text", cell.text()));
            return Optional.empty();
        }
        if (!free) {
            columns.table().passOverMarks(row, columns.at(column));
        }
        return value(row, column, free ? cell.text() : Footnotes.strip(cell.text()))
                .filter(value -> {
                    Optional<Message> fault = CellRules.faultIn(column, value);
                    fault.ifPresent(why -> columns.fault(row, column, why));
                    return fault.isEmpty();
                });
    }

    private Optional<JsonNode> value(Row row, Column column, String text) {
        return switch (column) {
            case ID, OPTION, NAME, NOTE, JUSTIFICATION -> Optional.of(TextNode.valueOf(text));
            case SPEED ->
                numbers.read(row, columns.at(column), NumberReader.Point.UNCERTAIN)
                        .map(speed -> number(units.converted(column, speed)));
            case KM -> km(row, text).map(CellReader::number);
            case FAMILY -> Optional.of(choice(translatedFamily(text), Family.class));
            case TYPE -> Optional.of(choice(translatedType(text), Option.Type.class));
            case EQUIPMENT -> Optional.of(equipment(text));
            case DIVERT_TO -> Optional.of(DiversionCell.read(text));
            case COST ->
                numbers.read(row, columns.at(column), NumberReader.Point.UNCERTAIN)
                        .map(cost -> number(cost.scaleByPowerOfTen(units.costExponent())));
            case APPROACH_SPEED, VISIBILITY, QUEUING, PROFILE, PEDESTRIANS -> Optional.of(score(text));
            default ->
                numbers.read(row, columns.at(column), NumberReader.Point.UNCERTAIN)
                        .map(CellReader::number);
        };
    }

    private Optional<BigDecimal> km(Row row, String text) {
        if (units.conversion(Column.KM).isPresent()) {
            return numbers.read(row, columns.at(Column.KM), NumberReader.Point.UNCERTAIN)
                    .map(at -> units.converted(Column.KM, at));
        }
        Optional<BigDecimal> km =
                Positions.post(text).isPresent() || NumberText.of(text).isAmbiguous()
                        ? Positions.read(text)
                        : numbers.read(row, columns.at(Column.KM), NumberReader.Point.DECIMAL);
        if (km.isPresent() && km.get().abs().doubleValue() > Positions.LAST_KM) {
            columns.fault(row, Column.KM, Message.of("position-in-metres").quoting("text", text));
            return Optional.empty();
        }
        return km;
    }

    private static Cell withoutEuros(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT && cell.text().contains("€")
                ? Cell.of(cell.text().replaceFirst("^€|€$", ""))
                : cell;
    }

    static JsonNode number(BigDecimal number) {
        double value = number.doubleValue();
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? LongNode.valueOf((long) value)
                : DoubleNode.valueOf(value);
    }

    private static JsonNode equipment(String text) {
        ArrayNode items = Json.MAPPER.createArrayNode();
        Stream.of(text.split("[;,]", -1))
                .filter(item -> !item.isBlank())
                .forEach(item -> items.add(choice(item, Equipment.class)));
        return items;
    }

    private static JsonNode score(String text) {
        return text.matches("\\d([.,]0{1,2})?")
                ? number(NumberText.ungrouped(text).orElseThrow())
                : choice(text.replace(',', '.').replaceAll("\\p{Zs}", " "), ScoreLevel.class);
    }

    private static String translatedFamily(String text) {
        return switch (LooseText.key(text)) {
            case "urbain", "urbaine", "enagglomeration", "agglomeration" -> "urban";
            case "rurale", "horsagglomeration" -> "rural";
            case "champ", "dechamp", "champs", "agricole" -> "field";
            case "pieton", "pietons" -> "pedestrian";
            case "prive" -> "private";
            default -> text;
        };
    }

    private static String translatedType(String text) {
        return switch (LooseText.key(text)) {
            case "maintien", "maintenir" -> "keep";
            case "suppression", "supprimer", "fermeture" -> "close";
            case "denivellation", "ouvragedenivele", "deniveler" -> "grade-separate";
            default -> text;
        };
    }

    /** The label that a text spells, or else the text, for the rules to refuse. */
    private static JsonNode choice(String text, Class<? extends Enum<?>> type) {
        return TextNode.valueOf(Labels.all(type).stream()
                .filter(label -> LooseText.key(label).equals(LooseText.key(text)))
                .findFirst()
                .orElse(text));
    }
}
