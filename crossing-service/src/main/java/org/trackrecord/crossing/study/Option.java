package org.trackrecord.crossing.study;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Labels;

/**
 * One way to treat a crossing (annex 3).
 *
 * @param cost in whole euros
 * @param divertTo shares of the crossing's vehicles, by the id of the crossing that takes them
 * @param yearlyCost in whole euros, and negative for a saving. Only the appraisal counts it
 * @param justification why it may change the crossing's family, or where the vehicles of a closure go
 * @param offered given for a usual treatment
 */
public record Option(
        String id,
        @Nullable String name,
        Type type,
        long cost,
        @Flattened Changes changes,
        Map<String, Double> divertTo,
        @Nullable Long yearlyCost,
        @Nullable String justification,
        @Nullable Offered offered) {
    /** Stands for a crossing that has no options, or that a plan leaves out. */
    public static final Option AS_IT_IS =
            new Option("", null, Type.KEEP, 0, new Changes(null, null, Map.of(), Set.of()), Map.of(), null, null, null);

    /** What changes at a crossing that is kept. Scores are merged over its own, and equipment is added. */
    public record Changes(
            @Nullable Family family,
            @Nullable Double trainSpeedKmh,
            Map<Criterion, Score> scores,
            Set<Equipment> equipment) {}

    /** The cost and the diversion as they were last offered. Where the option's differ, the engineer set them. */
    public record Offered(long cost, Map<String, Double> divertTo) {}

    public enum Type {
        KEEP,
        CLOSE,
        GRADE_SEPARATE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
