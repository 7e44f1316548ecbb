package org.trackrecord.testsupport.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.trackrecord.json.Json;
import org.trackrecord.testsupport.Reads;

/**
 * Writes a service's OpenAPI document. The routes and their answers come from the code. What the code reads field by
 * field (parameters and request bodies) comes from the service's parts.yaml and the files that it includes.
 */
public final class OpenApiDocument {

    /** Within a service's folder. The service serves it from there. */
    private static final Path FILE = Path.of("src/main/resources/META-INF/openapi.yaml");

    private static final Path PARTS = Path.of("src/main/openapi/parts.yaml");
    private static final String JAVA_TYPE = "x-java-type";
    private static final String HEADING =
            "# Written by ContractTest from the routes and parts.yaml. Do not edit it: run the tests with -Dcontract=update.\n";

    private OpenApiDocument() {}

    /** That of the service whose tests are running. */
    public static ObjectNode read() {
        return Yaml.read(FILE);
    }

    /** With {@code -Dcontract=update} it rewrites the file first. */
    public static void assertIsCurrent(String service) throws IOException, ClassNotFoundException {
        ObjectNode document = of(service);
        String text = HEADING + Yaml.write(document);
        if ("update".equals(System.getProperty("contract"))) {
            Files.writeString(FILE, text);
        }
        assertThat(FILE)
                .as("The contract differs from the code. Run this test with -Dcontract=update")
                .hasContent(text);
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(document.findValuesAsText("$ref"))
                .filteredOn(ref -> !document.at(ref.substring(1)).isObject())
                .as("references that lead nowhere")
                .isEmpty();
        Schemas checker = new Schemas(document);
        document.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("examples")
                        .forEach(example ->
                                checker.assertValid("/components/schemas/" + name, example, "The example of " + name)));
    }

    private static ObjectNode of(String service) throws IOException, ClassNotFoundException {
        ObjectNode own = Yaml.read(PARTS);
        ObjectNode document = Json.MAPPER.createObjectNode();
        for (JsonNode shared : own.remove("x-includes")) {
            Json.MAPPER.readerForUpdating(document).readValue(Yaml.read(Reads.HOME.resolve(shared.asText())));
        }
        Json.MAPPER.readerForUpdating(document).readValue(own);
        ObjectNode components = (ObjectNode) document.remove("components");
        JsonNode parameters = document.remove("x-parameters");
        Map<String, String> names = new HashMap<>();
        components.get("schemas").forEachEntry((name, schema) -> {
            if (schema.has(JAVA_TYPE)) {
                names.put(((ObjectNode) schema).remove(JAVA_TYPE).asText(), name);
            }
        });
        RecordSchemas schemas = new RecordSchemas(names);
        for (String type : names.keySet()) {
            schemas.of(Json.MAPPER.constructType(Class.forName(type)));
        }
        for (Route route : Route.allIn("org.trackrecord." + service, "org.trackrecord.operations")) {
            document.withObjectProperty("paths")
                    .withObjectProperty(route.path())
                    .set(route.verb(), new OperationWriter(route, parameters, schemas).write());
        }
        components.set("schemas", Json.MAPPER.valueToTree(merge(schemas.named(), components.get("schemas"))));
        return document.set("components", components);
    }

    /** A hand-written schema with the name of a record adds to it, such as a description or examples. */
    private static Map<String, ObjectNode> merge(Map<String, ObjectNode> generated, JsonNode handWritten) {
        Map<String, ObjectNode> all = new TreeMap<>(generated);
        handWritten.forEachEntry((name, schema) -> {
            if (generated.containsKey(name) && schema.has("type")) {
                throw new IllegalStateException(name + " in parts.yaml is a record's name, and so takes no type");
            }
            all.merge(name, (ObjectNode) schema, ObjectNode::setAll);
        });
        return all;
    }
}
