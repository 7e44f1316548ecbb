package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.JsonInput;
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
        Params.optional(parameter).ifPresent(text -> {
            if (text.matches("-?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:[eE][-+ ]?\\d{1,2})?")) {
                values.put(name, new BigDecimal(text.replace(' ', '+')));
            } else {
                values.put(name, text);
            }
        });
        return this;
    }

    boolean has(String name) {
        return values.hasNonNull(name);
    }

    /** Refuses the request if the reader finds a fault. */
    <T> T read(Function<JsonInput, T> reader) {
        JsonInput in = JsonInput.of(values);
        T read = reader.apply(in);
        if (in.faults().count() > 0) {
            throw Refusal.malformed(in.faults().refusal().detail())
                    .with(in.faults().listed());
        }
        return read;
    }
}
