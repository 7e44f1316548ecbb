package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.trackrecord.crossing.requests.FieldReader;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.input.JsonInput;
import org.trackrecord.json.Json;

/** Holds one cell's value to the rules of a study's field, so that a fault can name its cell. */
final class CellRules {
    static Optional<String> faultIn(Column column, JsonNode value) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        column.holder(json).set(column.toString(), value);
        JsonInput owner = JsonInput.of(json);
        check(column, owner, owner.field(column.toString()));
        return owner.faults().count() == 0
                ? Optional.empty()
                : Optional.of(owner.faults().refusal().faults().get(0).message());
    }

    private static void check(Column column, JsonInput owner, JsonInput field) {
        switch (column) {
            case ID, OPTION -> field.text(FieldReader.MAX_ID);
            case NAME -> field.text(FieldReader.MAX_NAME);
            case NOTE, JUSTIFICATION -> field.text(FieldReader.MAX_TEXT);
            case KM -> field.number();
            case FAMILY -> field.choice(Family.class);
            case TYPE -> field.choice(Option.Type.class);
            case TRACKS -> FieldReader.tracks(owner);
            case TRAINS -> FieldReader.trains(owner);
            case SPEED -> FieldReader.trainSpeed(owner);
            case VEHICLES -> FieldReader.vehicles(owner);
            case COLLISIONS, BARRIER_BREAKS -> FieldReader.count(owner, column.toString());
            case COST -> FieldReader.cost(owner);
            case YEARLY_COST -> FieldReader.yearlyCost(owner);
            case EQUIPMENT -> FieldReader.equipment(owner);
            case DIVERT_TO -> DiversionCell.check(field);
            default -> FieldReader.scores(owner);
        }
    }
}
