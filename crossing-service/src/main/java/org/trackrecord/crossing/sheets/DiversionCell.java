package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trackrecord.input.NumberText;
import org.trackrecord.input.Numbers;
import org.trackrecord.json.Json;

/**
 * Where a closed crossing's vehicles go, in one cell: "PN21", "PN21: 0.6; PN23: 40%", or JSON where an id holds such
 * signs.
 */
final class DiversionCell {
    private static final int LONGEST = 2000;
    private static final Pattern SHARE =
            Pattern.compile("([^:=]+)(?:[:=]\\p{Zs}*(\\d{1,3}(?:[.,]\\d{1,40})?)\\p{Zs}*(%)?)?");

    /** The shares by crossing, or the text itself if it cannot be read. */
    static JsonNode read(String text) {
        JsonNode unread = TextNode.valueOf(text);
        if (text.length() > LONGEST) {
            return unread;
        }
        if (text.startsWith("{")) {
            try {
                return Json.MAPPER.readTree(text);
            } catch (JsonProcessingException e) {
                return unread;
            }
        }
        ObjectNode shares = Json.MAPPER.createObjectNode();
        for (String part : text.split(";", -1)) {
            Matcher share = SHARE.matcher(part.strip());
            if (!share.matches() || shares.has(share.group(1).strip())) {
                return unread;
            }
            BigDecimal number =
                    NumberText.ungrouped(Objects.toString(share.group(2), "1")).orElseThrow();
            shares.set(share.group(1).strip(), CellReader.number(number.movePointLeft(share.group(3) == null ? 0 : 2)));
        }
        return shares;
    }

    static String write(JsonNode shares) {
        if (shares.properties().stream()
                .anyMatch(share -> !share.getKey().matches("[^\\s:=;{]([^:=;]*[^\\s:=;])?")
                        || !share.getValue().isNumber()
                        || !Double.isFinite(share.getValue().doubleValue()))) {
            return shares.toString();
        }
        return shares.properties().stream()
                .map(share ->
                        share.getKey() + ": " + Numbers.plain(share.getValue().doubleValue()))
                .collect(Collectors.joining("; "));
    }
}
