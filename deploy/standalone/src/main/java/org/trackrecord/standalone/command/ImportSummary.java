package org.trackrecord.standalone.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The answer to an import, as lines for a terminal. A file's text cannot send it control characters. */
final class ImportSummary {
    private static final int EXAMPLES = 5;

    private ImportSummary() {}

    static List<String> of(JsonNode answer) {
        List<String> lines = new ArrayList<>();
        JsonNode recognised = answer.path("recognised");
        lines.add("Recognised: %s (%s)"
                .formatted(
                        joined(recognised.path("layouts")),
                        recognised.path("format").asText()));
        recognised
                .path("matches")
                .forEach(match -> lines.add("  %s -> %s%s"
                        .formatted(
                                match.path("name").asText(),
                                match.path("figure").asText(),
                                match.path("factor").asLong() == 1
                                        ? ""
                                        : " x " + match.path("factor").asText())));
        answer.path("leftOut")
                .forEach(part -> lines.add("Left out, %s (%s): %s"
                        .formatted(
                                part.path("reason").asText(),
                                part.path("count").asText(),
                                joined(part.path("examples")))));
        answer.path("changes")
                .forEach(change -> lines.add("Change: %s %s %s %s: %s -> %s"
                        .formatted(
                                change.path("state").asText(),
                                change.path("year").asText(),
                                change.path("source").asText(),
                                change.path("figure").asText(),
                                number(change.path("before")),
                                number(change.path("after")))));
        answer.path("warnings")
                .forEach(warning -> lines.add(
                        "Warning: " + place(warning) + warning.path("message").asText()));
        if (answer.path("dryRun").asBoolean() && !answer.path("toConfirm").isEmpty()) {
            lines.add("Check the warnings. The file is stored only with --expect and the fingerprint.");
        }
        String counts =
                answer.path("changed").asInt() + " of " + answer.path("reports").asInt() + " reports";
        lines.add(
                answer.path("dryRun").asBoolean()
                        ? "Dry run: " + counts + " would change. Nothing was stored. Fingerprint: "
                                + answer.path("fingerprint").asText()
                        : counts + " changed. Position: "
                                + answer.path("position").asText());
        return printable(lines);
    }

    static List<String> ofRefusal(JsonNode problem) {
        List<String> lines = new ArrayList<>(List.of(problem.path("detail").asText(problem.toString())));
        problem.path("errors").forEach(fault -> {
            String message = fault.path("message").asText();
            if (problem.path("errors").size() > 1 || !lines.get(0).contains(message)) {
                lines.add("  " + place(fault) + message);
            }
        });
        return printable(lines);
    }

    private static String place(JsonNode fault) {
        return fault.has("row")
                ? "row " + fault.path("row").asText()
                        + (fault.has("column")
                                ? ", column " + fault.path("column").asText()
                                : "") + ": "
                : "";
    }

    private static String number(JsonNode value) {
        return value.isNumber() ? value.decimalValue().toPlainString() : "missing";
    }

    private static String joined(JsonNode texts) {
        List<String> all = new ArrayList<>();
        texts.forEach(text -> all.add(text.asText()));
        return String.join("; ", all.subList(0, Math.min(all.size(), EXAMPLES)))
                + (all.size() > EXAMPLES ? "; ..." : "");
    }

    private static List<String> printable(List<String> lines) {
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
    }
}
