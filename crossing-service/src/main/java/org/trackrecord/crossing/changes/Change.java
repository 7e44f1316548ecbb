package org.trackrecord.crossing.changes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One value that differs between two studies. It is null where a study does not have it. */
public record Change(
        String field,
        @Schema(ref = "AnyValue") JsonNode from,
        @Schema(ref = "AnyValue") JsonNode to) {

    public static List<Change> between(JsonNode from, JsonNode to) {
        StudyParts parts = new StudyParts(Map.of());
        List<Change> changes = new ArrayList<>();
        collect("", parts.of(from), parts.of(to), changes);
        return changes;
    }

    /** Those that replace or remove a value. */
    public static List<Change> overwritten(JsonNode from, JsonNode to) {
        return between(from, to).stream()
                .filter(change -> !change.from().isNull())
                .toList();
    }

    private static void collect(String field, @Nullable Part from, @Nullable Part to, List<Change> changes) {
        if (Objects.equals(from, to)) {
            return;
        }
        Part.Group group = Part.divisible(from, to);
        if (group == null) {
            changes.add(new Change(field, Part.jsonOf(from), Part.jsonOf(to)));
            return;
        }
        for (String name : Part.names(from, to)) {
            // What was last offered is nobody's value.
            if (!name.equals("offered") || group.kind() != Part.Kind.ITEM) {
                collect(group.field(field, name), Part.in(from, name), Part.in(to, name), changes);
            }
        }
    }
}
