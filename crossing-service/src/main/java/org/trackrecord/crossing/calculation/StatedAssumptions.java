package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Numbers;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.web.Params;

/** A calculation's assumptions: those that the request's parameters give, and for the rest those of its study. */
final class StatedAssumptions {

    private final ObjectNode values;

    /** @param ofStudy a record of the study's, or null */
    StatedAssumptions(@Nullable Object ofStudy) {
        values = ofStudy == null ? Json.MAPPER.createObjectNode() : Json.MAPPER.valueToTree(ofStudy);
    }

    StatedAssumptions with(String name, @Nullable String parameter) {
        Params.optional(parameter).ifPresent(text -> values.set(name, value(text)));
        return this;
    }

    /** For numbers with commas between them. */
    StatedAssumptions withList(String name, String parameter) {
        Stream.of(parameter.split(",", -1)).map(text -> value(text.strip())).forEach(values.putArray(name)::add);
        return this;
    }

    private JsonNode value(String text) {
        return Numbers.parameter(text).<JsonNode>map(values::numberNode).orElse(values.textNode(text));
    }

    boolean has(String name) {
        return values.hasNonNull(name);
    }

    /** Refuses the request if they break the schema, or the further rules. */
    <T> T read(String schema, UnaryOperator<JsonBody> rules, Class<T> type) {
        JsonBody in = rules.apply(RequestRules.check(schema, values));
        if (in.faults().count() > 0) {
            throw Refusal.malformed(in.faults().refusal().why())
                    .with(in.faults().listed());
        }
        return in.read(type);
    }
}
