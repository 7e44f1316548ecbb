package org.trackrecord.standalone.backup;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds a partition's events back until their submission is whole, which is also when the fold decides on it. One that
 * the end of a backup cuts through, behind another's open transaction, has not been acknowledged yet, and is left out.
 */
final class WholeSubmissions {

    private record Submission(String id, int parts) {}

    private final Map<Submission, Map<Integer, SavedEvent>> unfinished = new HashMap<>();

    /** Gives the events to save now. Of a part that comes twice, the first copy counts. */
    List<SavedEvent> take(SavedEvent saved) {
        JsonNode event = saved.json();
        Submission submission = new Submission(
                event.path("submission").asText(), event.path("parts").asInt());
        int part = event.path("part").asInt();
        if (part < 1 || part > submission.parts()) {
            // An event that cannot be read is saved all the same.
            return List.of(saved);
        }
        Map<Integer, SavedEvent> parts = unfinished.computeIfAbsent(submission, key -> new LinkedHashMap<>());
        parts.putIfAbsent(part, saved);
        if (parts.size() < submission.parts()) {
            return List.of();
        }
        unfinished.remove(submission);
        return List.copyOf(parts.values());
    }
}
