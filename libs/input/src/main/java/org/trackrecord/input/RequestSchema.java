package org.trackrecord.input;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonNodePath;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.PathType;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks the shape of a request against its schema in an OpenAPI document. A field that the schema lacks is a fault. */
public final class RequestSchema {
    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final SchemaValidatorsConfig CONFIG = SchemaValidatorsConfig.builder()
            .formatAssertionsEnabled(true)
            .losslessNarrowing(true)
            .build();

    private final JsonSchema schema;

    public RequestSchema(JsonNode document, JsonNode declared) {
        schema = FACTORY.getSchema(closed(document, declared), CONFIG);
    }

    /** Takes out of the body whatever it finds a fault in. */
    public JsonBody check(JsonNode body) {
        Faults faults = new Faults();
        List<JsonPointer> rejected = new ArrayList<>();
        Set<JsonNodePath> places = new HashSet<>();
        BiConsumer<JsonNodePath, Message> reject = (place, why) -> {
            if (places.add(place)) {
                faults.add(place.getNameCount() == 0 ? Fault.of(why) : Fault.inField(name(place), why));
                rejected.add(pointer(place));
            }
        };
        for (ValidationMessage broken : schema.validate(given(body, new JsonNodePath(PathType.JSON_POINTER), reject))) {
            JsonNodePath place = broken.getInstanceLocation();
            reject.accept(broken.getProperty() == null ? place : place.append(broken.getProperty()), why(broken));
        }
        for (JsonPointer place : rejected) {
            JsonNode parent = place.head() == null ? MissingNode.getInstance() : body.at(place.head());
            if (parent instanceof ObjectNode object) {
                object.remove(place.last().getMatchingProperty());
            } else if (parent instanceof ArrayNode list) {
                list.setNull(place.last().getMatchingIndex());
            }
        }
        return new JsonBody(body, "", faults);
    }

    /** A copy without the fields that are null, and without the values that no schema takes. */
    private static JsonNode given(JsonNode node, JsonNodePath place, BiConsumer<JsonNodePath, Message> reject) {
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.forEachEntry((name, value) -> {
                if (!value.isNull()) {
                    copy.set(name, given(value, place.append(name), reject));
                }
            });
            return copy;
        }
        if (node instanceof ArrayNode list) {
            ArrayNode copy = list.arrayNode();
            list.forEach(value -> copy.add(given(value, place.append(copy.size()), reject)));
            return copy;
        }
        if (node.isNumber() && !Double.isFinite(node.doubleValue())) {
            reject.accept(place, Message.of("endless-number"));
            return NullNode.getInstance();
        }
        if (node.isTextual() && !isPrintable(node.textValue())) {
            reject.accept(place, Message.of("control-character"));
        }
        return node;
    }

    /** No control character but a tab or a line's end, and no half of a pair. A pattern would be a twentieth of a large save. */
    private static boolean isPrintable(String text) {
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            boolean half = letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE;
            if (half || (Character.isISOControl(letter) && letter != '\n' && letter != '\r' && letter != '\t')) {
                return false;
            }
            at += Character.charCount(letter);
        }
        return true;
    }

    private static Message why(ValidationMessage broken) {
        JsonNode rule = broken.getSchemaNode();
        JsonNode found = broken.getInstanceNode();
        return switch (broken.getType()) {
            case "required" -> Message.of("required");
            case "type" ->
                wrongType(rule.isArray() ? rule.get(0).asText() : rule.asText()).quoting("found", found.toString());
            case "enum" -> Spelling.unknown(found.asText(), texts(rule));
            case "propertyNames" ->
                rule.has("enum")
                        ? Spelling.unknown(broken.getProperty(), texts(rule.get("enum")))
                        : Message.of("bad-name");
            case "minimum" ->
                Message.of("too-small").with("least", rule.asDouble()).with("found", found.asDouble());
            case "maximum" ->
                Message.of("too-great").with("most", rule.asDouble()).with("found", found.asDouble());
            case "exclusiveMinimum" ->
                Message.of("not-above").with("limit", rule.asDouble()).with("found", found.asDouble());
            case "exclusiveMaximum" ->
                Message.of("not-below").with("limit", rule.asDouble()).with("found", found.asDouble());
            case "maxLength" -> Message.of("too-long").with("most", rule.asInt());
            case "maxItems", "maxProperties" -> Message.of("too-many").with("most", rule.asInt());
            case "minLength", "minItems", "minProperties" -> Message.of("empty");
            case "format" -> Message.of("not-a-date").quoting("text", found.asText());
            case "pattern" ->
                found.asText().isBlank()
                        ? Message.of("empty")
                        : Message.of("bad-form").quoting("text", found.asText()).with("pattern", rule.asText());
            default -> Message.of("bad-value").quoting("found", found.toString());
        };
    }

    private static Message wrongType(String type) {
        return switch (type) {
            case "integer" -> Message.of("not-whole");
            case "number" -> Message.of("not-number");
            case "boolean" -> Message.of("not-boolean");
            case "string" -> Message.of("not-text");
            case "array" -> Message.of("not-list");
            default -> Message.of("not-object");
        };
    }

    /** A copy with its references written out, in which an object takes no other names than its properties'. */
    private static JsonNode closed(JsonNode document, JsonNode schema) {
        if (schema.has("$ref")) {
            return closed(
                    document, document.requiredAt(schema.get("$ref").asText().substring(1)));
        }
        if (schema instanceof ArrayNode list) {
            return list.arrayNode()
                    .addAll(list.valueStream()
                            .map(each -> closed(document, each))
                            .toList());
        }
        if (!(schema instanceof ObjectNode object)) {
            return schema;
        }
        ObjectNode copy = object.objectNode();
        object.forEachEntry((keyword, value) -> {
            // The validator would log a warning for each of OpenAPI's extensions.
            if (!keyword.startsWith("x-")) {
                copy.set(keyword, closed(document, value));
            }
        });
        if (object.has("properties") && !object.has("additionalProperties")) {
            object.get("properties")
                    .fieldNames()
                    .forEachRemaining(copy.putObject("propertyNames").putArray("enum")::add);
        }
        return copy;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }

    /** Such as reports[0].year. */
    private static String name(JsonNodePath place) {
        return IntStream.range(0, place.getNameCount())
                .mapToObj(step -> place.getElement(step) instanceof Integer index
                        ? "[" + index + "]"
                        : (step == 0 ? "" : ".") + place.getName(step))
                .collect(Collectors.joining());
    }

    private static JsonPointer pointer(JsonNodePath place) {
        JsonPointer pointer = JsonPointer.empty();
        for (int step = 0; step < place.getNameCount(); step++) {
            pointer = pointer.appendProperty(place.getName(step));
        }
        return pointer;
    }
}
