package org.trackrecord.testsupport.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trackrecord.json.Json;

/**
 * Validates JSON against the schemas within a contract. The published ones allow further fields, so that clients survive
 * an addition. Here a field that the contract does not name is a failure.
 */
final class Schemas {

    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final SchemaValidatorsConfig CONFIG =
            SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build();

    private final ObjectNode contract;
    private final Map<String, JsonSchema> byPointer = new ConcurrentHashMap<>();

    Schemas(ObjectNode document) {
        contract = document.deepCopy();
        close(contract);
    }

    /** @param pointer a JSON Pointer to a schema of the contract */
    void assertValid(String pointer, JsonNode json, String what) {
        assertThat(byPointer.computeIfAbsent(pointer, this::load).validate(json))
                .as("%s breaks the contract at %s", what, pointer)
                .isEmpty();
    }

    static JsonNode parse(String json) {
        try {
            return Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("The contract asks for JSON here: " + json, e);
        }
    }

    private JsonSchema load(String pointer) {
        ObjectNode schema = ((ObjectNode) contract.requiredAt(pointer)).deepCopy();
        return FACTORY.getSchema(schema.set("components", contract.get("components")), CONFIG);
    }

    private static void close(JsonNode node) {
        // A stored study is given back whatever today's limits are. The service itself holds requests to them.
        if (node.has("x-limits-hold-for-requests")) {
            List.of("maximum", "maxLength", "maxItems", "maxProperties")
                    .forEach(limit -> node.findParents(limit).forEach(owner -> ((ObjectNode) owner).remove(limit)));
        }
        node.forEach(Schemas::close);
        if (node instanceof ObjectNode schema
                && schema.has("properties")
                && !schema.has("allOf")
                && !schema.has("x-has-retired-fields")) {
            schema.putIfAbsent("additionalProperties", schema.booleanNode(false));
        }
    }
}
