package org.trackrecord.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trackrecord.json.Json;

/**
 * One place in a JSON body whose shape has been checked. What broke its schema has a fault and reads as absent, so a
 * reader goes on, and one answer names every fault. An absent field and a null are the same.
 */
public record JsonBody(JsonNode node, String path, Faults faults) {

    public JsonBody field(String name) {
        return new JsonBody(node.path(name), path.isEmpty() ? name : path + "." + name, faults);
    }

    public List<String> names() {
        return node.propertyStream()
                .filter(field -> !field.getValue().isNull())
                .map(Map.Entry::getKey)
                .toList();
    }

    public List<JsonBody> elements() {
        return IntStream.range(0, node.size())
                .mapToObj(index -> new JsonBody(node.path(index), path + "[" + index + "]", faults))
                .filter(JsonBody::present)
                .toList();
    }

    public boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    public void fault(Message what) {
        faults.add(path, what);
    }

    public Optional<String> text() {
        return as(String.class);
    }

    public Optional<Integer> integer() {
        return as(Integer.class);
    }

    /** Adding zero turns -0 into 0. */
    public Optional<Double> number() {
        return as(Double.class).map(value -> value + 0.0);
    }

    public <T> Optional<T> as(Class<T> type) {
        return present() ? Optional.of(Json.MAPPER.convertValue(node, type)) : Optional.empty();
    }

    /** A copy with these fields in place of its own, such as defaults. */
    public JsonBody with(Map<String, Object> fields) {
        return new JsonBody(
                node.<ObjectNode>deepCopy().setAll(Json.MAPPER.<ObjectNode>valueToTree(fields)), path, faults);
    }

    /** The whole body as a record, unless it has a fault. */
    public <T> T read(Class<T> type) {
        faults.check();
        return as(type).orElseThrow();
    }
}
