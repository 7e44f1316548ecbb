package org.trackrecord.testsupport.contract;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.input.Fault;
import org.trackrecord.json.Json;
import org.trackrecord.web.QueryRules;
import org.trackrecord.web.RouteParameter;

/** Describes one route, from its method and the hand-written parameters. What it cannot describe fails the test. */
record OperationWriter(Route route, JsonNode parameters, RecordSchemas schemas) {

    private static final Pattern IN_PATH = Pattern.compile("\\{(\\w+)}");

    ObjectNode write() {
        Operation about = route.required(Operation.class);
        if (about.operationId().isEmpty() || about.summary().isEmpty()) {
            throw new IllegalStateException(route + " needs an operationId and a summary");
        }
        ObjectNode operation = Json.MAPPER.createObjectNode().put("operationId", about.operationId());
        operation.putArray("tags").add(route.required(Tag.class).name());
        operation.put("summary", about.summary());
        operation.put("description", (about.description() + " " + whoMay()).strip());
        if (isOpen()) {
            operation.putArray("security");
        }
        addParameters(operation);
        if (List.of(route.method().getParameterTypes()).contains(InputStream.class)) {
            operation
                    .putObject("requestBody")
                    .put(
                            "$ref",
                            "#/components/requestBodies/"
                                    + route.required(RequestBody.class).ref());
        }
        addSuccess(operation.putObject("responses"));
        addRefusals(operation);
        return operation;
    }

    private boolean isOpen() {
        return route.annotation(PermitAll.class).isPresent();
    }

    private String whoMay() {
        return route.annotation(RolesAllowed.class)
                .map(roles -> "For the role " + String.join(" or ", roles.value()) + ".")
                .orElse(isOpen() ? "It needs no token." : "For every role.");
    }

    private void addParameters(ObjectNode operation) {
        IN_PATH.matcher(route.path()).results().forEach(found -> addParameter(operation, found.group(1), "path"));
        RouteParameter.of(route.method()).stream()
                // OpenAPI says this through the body's media types.
                .filter(parameter -> !parameter.name().equals("Content-Type"))
                .forEach(parameter ->
                        addParameter(operation, parameter.name(), parameter.inQuery() ? "query" : "header"));
    }

    /** It takes the entry for this operation, or else the one for its tag, or else the general one. An entry of null leaves it out. */
    private void addParameter(ObjectNode operation, String name, String place) {
        JsonNode entry = Stream.of(
                        operation.get("operationId").asText() + ".",
                        operation.at("/tags/0").asText() + ".",
                        "")
                .filter(scope -> parameters.has(scope + name))
                .map(scope -> parameters.get(scope + name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Describe the parameter %s of %s in parts.yaml".formatted(name, route)));
        if (entry instanceof ObjectNode described) {
            ObjectNode parameter = operation
                    .withArrayProperty("parameters")
                    .addObject()
                    .put("name", name)
                    .put("in", place);
            parameter.setAll(described.deepCopy());
            if (place.equals("path")) {
                parameter.put("required", true);
            } else {
                // Swagger UI would send it with every trial.
                parameter.remove("example");
            }
        }
    }

    private void addSuccess(ObjectNode responses) {
        Optional<APIResponse> declared = route.annotation(APIResponse.class);
        String status = declared.map(APIResponse::responseCode)
                .filter(code -> code.startsWith("2"))
                .orElse("200");
        ObjectNode success = responses.putObject(status);
        if (declared.isPresent() && !declared.get().ref().isEmpty()) {
            success.put("$ref", "#/components/responses/" + declared.get().ref());
            return;
        }
        success.put(
                "description",
                declared.map(APIResponse::description)
                        .filter(text -> !text.isEmpty())
                        .orElse("Success"));
        if (declared.isPresent() && declared.get().content().length > 0) {
            addFile(success, declared.get().content()[0].mediaType());
            return;
        }
        JavaType type = Json.MAPPER.constructType(route.method().getGenericReturnType());
        if (type.hasRawClass(RestResponse.class)) {
            type = type.containedType(0);
            addHeader(success, status.equals("202") ? "Location" : "ETag");
        }
        ObjectNode answer = schemas.of(type);
        success.putObject("content").putObject("application/json").set("schema", answer);
        if (QueryRules.writes(route.method())) {
            addWarnings(answer);
        }
    }

    private static void addFile(ObjectNode success, String mediaType) {
        ObjectNode schema = success.putObject("content")
                .putObject(mediaType)
                .putObject("schema")
                .put("type", "string");
        if (mediaType.equals("text/event-stream")) {
            return;
        }
        if (mediaType.endsWith("+json")) {
            schema.put("type", "object").put("additionalProperties", true);
        } else {
            schema.put("format", "binary");
        }
        addHeader(success, "Content-Disposition");
    }

    private static void addHeader(ObjectNode response, String name) {
        response.withObjectProperty("headers").putObject(name).put("$ref", "#/components/headers/" + name);
    }

    /** {@link QueryRules} gives warnings to the answer of any write, and marks that of a dry run. */
    private void addWarnings(ObjectNode answer) {
        String name = answer.get("$ref").asText().substring(RecordSchemas.PREFIX.length());
        ObjectNode faults = schemas.of(Json.MAPPER.getTypeFactory().constructCollectionType(List.class, Fault.class));
        ObjectNode properties = schemas.named().get(name).withObjectProperty("properties");
        properties.putIfAbsent("dryRun", Json.MAPPER.createObjectNode().put("type", "boolean"));
        JsonNode own = properties.putIfAbsent("warnings", faults);
        if (own != null && !own.equals(faults)) {
            throw new IllegalStateException(route + " has warnings that are no Faults. Does it need @StoresNothing?");
        }
    }

    private void addRefusals(ObjectNode operation) {
        ObjectNode responses = operation.withObjectProperty("responses");
        Stream.Builder<String> statuses =
                Stream.<String>builder().add("400").add("401").add("503").add("default");
        if (!isOpen()) {
            statuses.add("403");
        }
        if (operation.path("parameters").findValuesAsText("name").contains("If-None-Match")) {
            statuses.add("412");
        }
        if (operation.has("requestBody")) {
            statuses.add("413").add("422");
        }
        statuses.build()
                .sorted()
                .forEach(status -> responses.putObject(status).put("$ref", "#/components/responses/Problem-" + status));
    }
}
