package org.trackrecord.crossing.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A part of a draft: a stretch of the draft before it, and then new text. The log thus grows by what was typed, and not
 * by the size of the study.
 *
 * @param from in UTF-16 units, as the length is
 */
public record TextPiece(int from, int length, String text) {

    /** In JSON, a chunk that ends so is about one crossing's scores or one option. */
    private static final Pattern CHUNK = Pattern.compile("[^}]*+}|[^}]++");

    /** A shorter stretch costs more to name than to repeat. */
    private static final int SHORTEST_COPY = 40;

    public static List<TextPiece> between(String before, String after) {
        Map<String, Integer> starts = new HashMap<>();
        CHUNK.matcher(before).results().forEach(chunk -> starts.putIfAbsent(chunk.group(), chunk.start()));
        List<TextPiece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int from = 0;
        int length = 0;
        for (Matcher chunks = CHUNK.matcher(after); chunks.find(); ) {
            String chunk = chunks.group();
            Integer known = chunk.length() < SHORTEST_COPY ? null : starts.get(chunk);
            if (text.isEmpty() && before.startsWith(chunk, from + length)) {
                length += chunk.length();
            } else if (known == null) {
                text.append(chunk);
            } else {
                pieces.add(new TextPiece(from, length, text.toString()));
                text.setLength(0);
                from = known;
                length = chunk.length();
            }
        }
        pieces.add(new TextPiece(from, length, text.toString()));
        long size = pieces.stream()
                .mapToLong(piece -> SHORTEST_COPY + piece.text().length())
                .sum();
        return size < after.length() ? pieces : List.of(new TextPiece(0, 0, after));
    }

    static String join(String before, List<TextPiece> pieces) {
        StringBuilder after = new StringBuilder();
        pieces.forEach(piece -> after.append(before, piece.from(), piece.from() + piece.length())
                .append(piece.text()));
        return after.toString();
    }
}
