package org.trackrecord.systemtests.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.trackrecord.gateway.Service;

/** A route, as an installation's OpenAPI document has it. */
public record Operation(String method, String path, JsonNode details, JsonNode document) {
    public static List<Operation> all(Installation installation) {
        return Stream.of(Service.values())
                .map(service -> installation
                        .anonymous()
                        .get("/openapi/" + service.id() + "?format=json")
                        .ok())
                .flatMap(document -> document.get("paths")
                        .propertyStream()
                        .flatMap(route -> route.getValue()
                                .propertyStream()
                                .map(method -> new Operation(
                                        method.getKey().toUpperCase(Locale.ROOT),
                                        route.getKey(),
                                        method.getValue(),
                                        document))))
                .toList();
    }

    public String id() {
        return details.get("operationId").asText();
    }

    public boolean takes(String parameter) {
        return parameters().anyMatch(each -> each.path("name").asText().equals(parameter));
    }

    /** With the document's own examples, or else the fallback of that name. */
    public String examplePath(Map<String, String> fallbacks) {
        String filled = path;
        for (JsonNode parameter : parameters()
                .filter(each -> each.path("in").asText().equals("path"))
                .toList()) {
            String name = parameter.get("name").asText();
            filled = filled.replace("{" + name + "}", parameter.path("example").asText(fallbacks.get(name)));
        }
        return filled;
    }

    /** Empty if it has no body, or none with an example. */
    public String exampleBody() {
        JsonNode example = follow(follow(details.path("requestBody")).at("/content/application~1json/schema"))
                .at("/examples/0");
        return example.isMissingNode() ? "" : example.toString();
    }

    private Stream<JsonNode> parameters() {
        return details.path("parameters").valueStream();
    }

    private JsonNode follow(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
