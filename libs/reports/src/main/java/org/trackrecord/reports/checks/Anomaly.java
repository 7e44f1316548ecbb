package org.trackrecord.reports.checks;

import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;

/**
 * Something in the figures that looks wrong but really happens.
 *
 * @param source null where it concerns both sources, or neither
 * @param comparedWith what makes the figure look wrong, such as the sum of its parts; null for a gap or a zero
 */
public record Anomaly(
        Rule rule,
        String state,
        int year,
        @Nullable Source source,
        Figure figure,
        @Nullable Double comparedWith,
        String message) {
    public enum Rule {
        TOTAL_EXCEEDS_PARTS,
        PARTS_EXCEED_TOTAL,
        /** A scaling base is 1.5 times that of the year before or more, or the other way round. */
        JUMP,
        ZERO_SCALING_BASE,
        ACCIDENT_EXCEEDS_YEAR,
        GAP,
        SOURCES_DIFFER;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** Its message names the state, the year and the figure, and then says what is odd about that figure. */
    public static Anomaly of(
            Rule rule,
            String state,
            int year,
            @Nullable Source source,
            Figure figure,
            @Nullable Double comparedWith,
            String what) {
        return new Anomaly(
                rule, state, year, source, figure, comparedWith, "%s %d: %s %s".formatted(state, year, figure, what));
    }
}
