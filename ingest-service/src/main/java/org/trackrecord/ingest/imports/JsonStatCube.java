package org.trackrecord.ingest.imports;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;

/**
 * The dimensions of a JSON-stat 2.0 dataset. Its values are numbered along them, the last dimension fastest.
 *
 * @param codes for each dimension, its categories in their order
 */
record JsonStatCube(List<String> names, List<List<String>> codes, String dataset, String title, long size) {
    private static final int MAX_TOKENS = 200_000;
    private static final int MAX_CHARACTERS = 4_000_000;
    private static final long MAX_SIZE = 5_000_000;

    /** Reads everything but the values and their flags, from a parser at the start of the file. */
    static JsonStatCube read(JsonParser json) throws IOException {
        ObjectNode root = Json.MAPPER.createObjectNode();
        long[] used = new long[2];
        JsonParser metered = new JsonParserDelegate(json) {
            @Override
            public JsonToken nextToken() throws IOException {
                JsonToken token = super.nextToken();
                used[1] += token == null ? 0 : getTextLength();
                if (++used[0] > MAX_TOKENS || used[1] > MAX_CHARACTERS) {
                    throw Refusal.tooLarge(Message.of("dataset-description-too-large"));
                }
                return token;
            }
        };
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            if (Set.of("id", "size", "dimension", "extension", "label").contains(field)) {
                root.set(field, Json.MAPPER.readTree(metered));
            } else {
                json.skipChildren();
            }
        }
        if (json.nextToken() != null) {
            throw invalid(Message.of("json-trailing"));
        }
        return of(root);
    }

    private static JsonStatCube of(JsonNode root) {
        List<String> names = new ArrayList<>();
        List<List<String>> codes = new ArrayList<>();
        long size = 1;
        for (JsonNode id : root.path("id")) {
            List<String> categories =
                    categories(root.path("dimension").path(id.asText()).path("category"));
            if (categories.isEmpty()
                    || categories.size() != root.path("size").path(names.size()).asInt()
                    || names.size() >= 20) {
                throw invalid(Message.of("categories-differ").quoting("name", id.asText()));
            }
            String name = LooseText.key(id.asText()).matches("time(?:period)?")
                    ? "time"
                    : EurostatCodes.dimension(id.asText());
            names.add(name);
            codes.add(categories.stream()
                    .map(code -> EurostatCodes.code(name, code))
                    .toList());
            size *= categories.size();
            if (size > MAX_SIZE) {
                throw Refusal.tooLarge(Message.of("dataset-too-large"));
            }
        }
        if (!names.containsAll(List.of("geo", "time")) || Set.copyOf(names).size() != names.size()) {
            throw invalid(Message.of("dimensions-not-listed"));
        }
        JsonNode about = root.path("extension");
        return new JsonStatCube(
                names,
                codes,
                about.path("id").asText(about.path("datasetId").asText()),
                root.path("label").asText(),
                size);
    }

    private static List<String> categories(JsonNode category) {
        JsonNode index = category.path("index");
        Map<Integer, String> byPosition = new TreeMap<>();
        if (index.isArray()) {
            index.forEach(code -> byPosition.put(byPosition.size(), code.asText()));
        } else if (index.isObject()) {
            index.properties()
                    .forEach(entry -> byPosition.put(
                            entry.getValue().isInt() ? entry.getValue().intValue() : -1, entry.getKey()));
        } else if (category.path("label").size() == 1) {
            category.path("label").fieldNames().forEachRemaining(code -> byPosition.put(0, code));
        }
        boolean whole = byPosition.size() >= index.size()
                && IntStream.range(0, byPosition.size()).allMatch(byPosition::containsKey)
                && byPosition.values().stream().allMatch(code -> code.length() <= 100);
        return whole ? List.copyOf(byPosition.values()) : List.of();
    }

    EurostatSurvey survey() {
        EurostatSurvey survey = new EurostatSurvey();
        for (int dimension = 0; dimension < names.size(); dimension++) {
            String name = names.get(dimension);
            codes.get(dimension).forEach(name.equals("time") ? survey::addPeriod : code -> survey.add(name, code));
        }
        return survey;
    }

    /** The code in each dimension of the value with this number. */
    Map<String, String> at(long index) {
        Map<String, String> found = new LinkedHashMap<>();
        long stride = size;
        for (int dimension = 0; dimension < names.size(); dimension++) {
            List<String> categories = codes.get(dimension);
            stride /= categories.size();
            found.put(names.get(dimension), categories.get((int) (index / stride % categories.size())));
        }
        return found;
    }

    static Refusal invalid(Message why) {
        return Refusal.invalid(Message.of("not-json-stat").with("fault", why)).with(List.of(Fault.of(why)));
    }
}
