package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.json.Json;

/** Holds one cell's value to the schema of a study's field, so that a fault can name its cell. */
final class CellRules {

    static Optional<Message> faultIn(Column column, JsonNode value) {
        if (column == Column.DIVERT_TO && (!value.isObject() || value.size() > StudyLimits.MAX_DIVERSIONS)) {
            return Optional.of(Message.of("not-diversions").with("most", StudyLimits.MAX_DIVERSIONS));
        }
        JsonBody in;
        if (Column.SCORES.contains(column)) {
            in = RequestRules.check("Scores", Json.MAPPER.createObjectNode().set(column.toString(), value));
            RequestRules.checkScores(in);
        } else {
            String owner = Column.OF_CROSSINGS.contains(column) ? "Crossing" : "Option";
            in = RequestRules.check(owner + "/properties/" + (column == Column.OPTION ? Column.ID : column), value);
        }
        return in.faults().listed().stream().findFirst().map(Fault::what);
    }
}
