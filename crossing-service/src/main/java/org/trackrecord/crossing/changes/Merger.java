package org.trackrecord.crossing.changes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.changes.Merge.Choice;
import org.trackrecord.crossing.changes.Part.Group;
import org.trackrecord.crossing.changes.Part.Kind;

/** The three-way rule: a part takes the side that changed it. It gathers the conflicts that no choice settles. */
record Merger(Map<String, Choice> choices, List<Merge.Conflict> conflicts) {

    @Nullable
    Part merge(String field, @Nullable Part base, @Nullable Part mine, @Nullable Part theirs) {
        if (Objects.equals(mine, theirs) || Objects.equals(base, theirs)) {
            return mine;
        }
        if (Objects.equals(base, mine)) {
            return theirs;
        }
        Group group = Part.divisible(mine, theirs);
        boolean twoCrossings = base == null && field.startsWith("crossings[") && differ(mine, theirs, "km");
        // The fields of one type of option mean nothing on another.
        if (group == null || twoCrossings || (group.kind() == Kind.ITEM && differ(mine, theirs, "type"))) {
            Choice choice = choices.get(field);
            if (choice != Choice.MINE && choice != Choice.THEIRS) {
                conflicts.add(new Merge.Conflict(
                        field, Part.jsonOf(base), Part.jsonOf(mine), Part.jsonOf(theirs), twoCrossings));
            }
            return choice == Choice.THEIRS ? theirs : mine;
        }
        Map<String, Part> parts = new LinkedHashMap<>();
        for (String name : Part.names(theirs, mine)) {
            Part part =
                    merge(group.field(field, name), Part.in(base, name), Part.in(mine, name), Part.in(theirs, name));
            if (part != null) {
                parts.put(name, part);
            }
        }
        return parts.isEmpty() && group.kind() != Kind.ITEM ? null : new Group(group.kind(), parts);
    }

    private static boolean differ(@Nullable Part mine, @Nullable Part theirs, String name) {
        Part one = Part.in(mine, name);
        Part other = Part.in(theirs, name);
        return one != null && other != null && !one.equals(other);
    }
}
