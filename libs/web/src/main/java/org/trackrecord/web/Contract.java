package org.trackrecord.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.trackrecord.input.RequestSchema;
import org.trackrecord.json.Json;

/** This service's OpenAPI document, which declares each request once: for its readers, and for the check of its shape. */
public final class Contract {
    private static final String BODIES = "/components/requestBodies/";
    private static final JsonNode DOCUMENT = Json.<JsonNode>resource(
                    "META-INF/openapi.yaml", new YAMLMapper().readerFor(JsonNode.class))
            .orElseThrow();
    private static final Map<String, RequestSchema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    public static RequestSchema schemaAt(String pointer) {
        return SCHEMAS.computeIfAbsent(pointer, any -> new RequestSchema(DOCUMENT, DOCUMENT.requiredAt(pointer)));
    }

    /** A limit that the document states, for the code that must also know it. */
    public static long limitAt(String pointer) {
        return DOCUMENT.requiredAt(pointer).longValue();
    }

    /** @param body a name under components/requestBodies */
    static RequestSchema schemaOf(String body) {
        return schemaAt(BODIES + body + "/content/application~1json/schema");
    }

    static int maxMegabytesOf(String body) {
        return DOCUMENT.requiredAt(BODIES + body).path("x-max-megabytes").asInt(1);
    }

    static Set<String> queryParameters() {
        return DOCUMENT.get("paths").findValues("parameters").stream()
                .flatMap(JsonNode::valueStream)
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .map(parameter -> parameter.get("name").asText())
                .collect(Collectors.toSet());
    }

    /** The methods that a path takes. Whatever is not in the document is a page. */
    static String methodsOf(String path) {
        Set<String> methods = DOCUMENT.get("paths")
                .propertyStream()
                .filter(route -> path.matches(route.getKey().replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+")))
                .flatMap(route -> route.getValue().propertyStream())
                .map(operation -> operation.getKey().toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(TreeSet::new));
        return (methods.isEmpty() ? "GET" : String.join(", ", methods)).replace("GET", "GET, HEAD") + ", OPTIONS";
    }
}
