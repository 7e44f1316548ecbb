package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.trackrecord.crossing.requests.StudyLimits;

/** Names and notes from a list. They change no rating, so they are made to fit instead of being refused. */
final class ListedText {
    static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length)).replaceAll("\\p{Cc}", " ");
    }

    static void setNote(ObjectNode crossing, List<String> parts) {
        String note = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
        if (!note.equals(crossing.path("note").asText())) {
            crossing.put("note", cut(note, StudyLimits.MAX_TEXT));
        }
    }
}
