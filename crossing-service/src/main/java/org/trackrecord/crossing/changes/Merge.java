package org.trackrecord.crossing.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trackrecord.json.Labels;

/**
 * Two edits of one study, brought together by crossing and field.
 *
 * @param study has "mine" wherever a conflict is still open
 * @param conflicts where both changed one value differently, and no choice was made
 */
public record Merge(@Schema(ref = "Draft") ObjectNode study, List<Conflict> conflicts) {

    /** @param canKeepBoth for two different crossings that were added under one id */
    public record Conflict(
            String field,
            @Schema(ref = "AnyValue") JsonNode base,
            @Schema(ref = "AnyValue") JsonNode mine,
            @Schema(ref = "AnyValue") JsonNode theirs,
            boolean canKeepBoth) {}

    public enum Choice {
        MINE,
        THEIRS,
        BOTH;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** A pure function. The choices settle conflicts, by their fields. */
    public static Merge of(JsonNode base, JsonNode mine, JsonNode theirs, Map<String, Choice> choices) {
        Merger merger = new Merger(choices, new ArrayList<>());
        CrossingIds ids = CrossingIds.agreed(base, mine, theirs, merger);
        Part merged = merger.merge(
                "",
                new StudyParts(ids.base()).of(base),
                new StudyParts(ids.mine()).of(mine),
                new StudyParts(ids.theirs()).of(theirs));
        return new Merge(StudyParts.json(Objects.requireNonNull(merged)), List.copyOf(merger.conflicts()));
    }
}
