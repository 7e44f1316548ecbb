package org.trackrecord.systemtests.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds where today's answer lacks or changes something that a release's answer had. Fields may be added, and our own
 * sentences reworded. Times and random ids need only have the same form. But whatever was stored must come back exactly.
 *
 * @param stored the text that the release stored or that users wrote
 */
record AnswerComparison(String stored) {
    private static final Set<String> PROSE_FIELDS = Set.of(
            "declaration",
            "description",
            "detail",
            "label",
            "message",
            "model",
            "note",
            "reason",
            "template",
            "text",
            "title",
            "weakness");

    /** These count Kafka's offsets, which a restore does not keep. */
    private static final Set<String> OFFSET_FIELDS = Set.of("done", "total", "lag");

    private static final Pattern TIME_OR_RANDOM_ID =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Lists of findings, which grow with each new rule. What the release found must still be there, in its order. */
    private static final Pattern FINDINGS = Pattern.compile(
            "(?s).* /api/(imports.* /body /warnings|crossings/vocabulary /body /codes|studies/faulty /body /evaluation /beforeValidation)");

    /** A ticket is signed anew each time, and a new PDF is for people. */
    private static final Set<String> OPAQUE_FIELDS = Set.of("ticket", "url", "pdfBase64");

    /** What keeps the id of a new classification event or finding from being used twice. */
    private static final Pattern ID_SUFFIX = Pattern.compile("(?<=/\\d{1,4})/\\p{XDigit}{12}$");

    /** Math.pow may differ in its last bit between processors. */
    private static final double RELATIVE_MARGIN = 1e-12;

    List<String> differences(JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        released.forEachEntry((name, value) -> compare(name, name, value, today.path(name), found));
        return found;
    }

    private void compare(String path, String field, JsonNode released, JsonNode today, List<String> found) {
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((name, value) -> compare(path + " /" + name, name, value, today.path(name), found));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            List<JsonNode> before = elements(field, released);
            List<JsonNode> now = elements(field, today);
            for (int i = 0; i < before.size(); i++) {
                compare(path + " /" + i, field, before.get(i), now.get(i), found);
            }
        } else if (released.isArray()
                && today.isArray()
                && FINDINGS.matcher(path).matches()) {
            int next = 0;
            for (int i = 0; i < today.size() && next < released.size(); i++) {
                next += differences(released.get(next), today.get(i)).isEmpty() ? 1 : 0;
            }
            if (next < released.size()) {
                found.add("%s has lost %s".formatted(path, released.get(next)));
            }
        } else if (!sameValue(path, field, released, today)) {
            found.add("%s was %s, and is %s".formatted(path, describe(released), describe(today)));
        }
    }

    private boolean sameValue(String path, String field, JsonNode released, JsonNode today) {
        if (released.isIntegralNumber()) {
            boolean offset = OFFSET_FIELDS.contains(field) && path.matches(".* /api/(replays|status)/.*");
            boolean laterMethod = field.equals("methodVersion") && today.asLong() > released.asLong();
            return today.isIntegralNumber() && (offset || laterMethod || released.asLong() == today.asLong());
        }
        if (released.isNumber()) {
            return today.isNumber()
                    && Math.abs(released.asDouble() - today.asDouble())
                            <= RELATIVE_MARGIN * Math.abs(released.asDouble());
        }
        if (!released.isTextual() || !today.isTextual() || stored.contains(released.asText())) {
            return released.equals(today);
        }
        if (OPAQUE_FIELDS.contains(field)
                || (PROSE_FIELDS.contains(field) && released.asText().contains(" "))) {
            return !today.asText().isBlank();
        }
        return masked(released).equals(masked(today));
    }

    /** A service lists its consumers in no promised order. */
    private static List<JsonNode> elements(String field, JsonNode array) {
        return field.equals("consumers")
                ? array.valueStream()
                        .sorted(Comparator.comparing(
                                consumer -> consumer.path("name").asText()))
                        .toList()
                : array.valueStream().toList();
    }

    private static String masked(JsonNode text) {
        return TIME_OR_RANDOM_ID
                .matcher(ID_SUFFIX.matcher(text.asText()).replaceFirst(""))
                .replaceAll(match -> match.group().endsWith("Z") ? "<time>" : "<id>");
    }

    private static String describe(JsonNode value) {
        if (value.isContainerNode()) {
            return (value.isArray() ? "a list of " : "an object of ") + value.size();
        }
        return value.isMissingNode() ? "missing" : value.isTextual() ? "\"" + masked(value) + "\"" : value.toString();
    }
}
