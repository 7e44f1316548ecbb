package org.trackrecord.testsupport.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.client.ApiClient;

/** Holds every answer of the service under test, and every request that it accepts, to its OpenAPI document. */
public final class ExchangeCheck implements ApiClient.Observer {

    public static final ExchangeCheck OF_THIS_SERVICE = new ExchangeCheck(OpenApiDocument.read());

    private static final List<String> HEADERS = List.of("ETag", "Location", "Content-Disposition");

    private final ObjectNode contract;
    private final Schemas schemas;

    ExchangeCheck(ObjectNode contract) {
        this.contract = contract;
        this.schemas = new Schemas(contract);
    }

    @Override
    public void answered(HttpResponse<?> response, String sent) {
        HttpRequest request = response.request();
        if (!request.uri().getPath().startsWith("/api/")
                || request.method().equals("OPTIONS")
                || response.statusCode() == 304
                || request.headers().firstValue("Accept").orElse("").contains("html")) {
            return;
        }
        String what = request.method() + " " + request.uri() + " (" + response.statusCode() + ")";
        String verb = request.method().toLowerCase(Locale.ROOT);
        Optional<String> template = contract.get("paths")
                .propertyStream()
                .filter(path -> path.getValue().has(verb)
                        && match(path.getKey(), request.uri()).matches())
                .map(path -> path.getKey())
                .min(Comparator.comparingLong(
                        path -> path.chars().filter(c -> c == '{').count()));
        if (template.isEmpty()) {
            assertThat(response.statusCode())
                    .as("%s is not in the contract", what)
                    .isIn(404, 405);
            return;
        }
        String operation = "/paths/" + escape(template.get()) + "/" + verb;
        checkAnswer(operation, response, "The answer to " + what);
        if (response.statusCode() / 100 == 2) {
            checkParameters(operation, match(template.get(), request.uri()), request.uri(), what);
            String body = resolve(operation + "/requestBody") + "/content/application~1json/schema";
            if (!sent.isEmpty() && !contract.at(body).isMissingNode()) {
                schemas.assertValid(body, Schemas.parse(sent), "The body of " + what);
            }
        }
    }

    private void checkAnswer(String operation, HttpResponse<?> response, String what) {
        String exact = operation + "/responses/" + response.statusCode();
        String declared = resolve(contract.at(exact).isMissingNode() ? operation + "/responses/default" : exact);
        String type =
                response.headers().firstValue("Content-Type").orElse("none").split(";")[0];
        assertThat(contract.at(declared + "/content").fieldNames())
                .toIterable()
                .as("%s has the type", what)
                .contains(type);
        assertThat(HEADERS)
                .filteredOn(name -> response.headers().firstValue(name).isPresent())
                .as("%s has the headers", what)
                .allMatch(contract.at(declared + "/headers")::has, "in the contract");
        if (type.endsWith("json") && response.body() instanceof String body) {
            schemas.assertValid(declared + "/content/" + escape(type) + "/schema", Schemas.parse(body), what);
        }
    }

    private void checkParameters(String operation, Matcher path, URI address, String what) {
        path.matches();
        JsonNode declared = contract.at(operation + "/parameters");
        for (int i = 0; i < declared.size(); i++) {
            String name = declared.get(i).get("name").asText();
            Stream<String> values =
                    switch (declared.get(i).get("in").asText()) {
                        case "path" -> Stream.of(path.group(name));
                        case "query" -> queryValues(address, name);
                        default -> Stream.empty();
                    };
            String schema = operation + "/parameters/" + i + "/schema";
            boolean isList = contract.at(schema).has("items");
            String item = isList ? schema + "/items" : schema;
            values.flatMap(value -> isList ? Stream.of(value.split(",")) : Stream.of(value))
                    .forEach(value -> schemas.assertValid(item, typed(item, value), "The " + name + " of " + what));
        }
    }

    private JsonNode typed(String schema, String value) {
        boolean text = contract.at(resolve(schema) + "/type").asText().equals("string");
        return text ? TextNode.valueOf(value) : Schemas.parse(value.toLowerCase(Locale.ROOT));
    }

    /** An empty value counts as absent. */
    private static Stream<String> queryValues(URI address, String name) {
        return Stream.of(Objects.requireNonNullElse(address.getRawQuery(), "").split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2 && pair[0].equalsIgnoreCase(name) && !pair[1].isEmpty())
                .map(pair -> URLDecoder.decode(pair[1], UTF_8));
    }

    private static Matcher match(String template, URI address) {
        return Pattern.compile(template.replace(".", "\\.").replaceAll("\\{(\\w+)}", "(?<$1>[^/]+)"))
                .matcher(address.getRawPath());
    }

    private String resolve(String pointer) {
        JsonNode ref = contract.at(pointer).path("$ref");
        return ref.isTextual() ? ref.asText().substring(1) : pointer;
    }

    private static String escape(String key) {
        return key.replace("/", "~1");
    }
}
