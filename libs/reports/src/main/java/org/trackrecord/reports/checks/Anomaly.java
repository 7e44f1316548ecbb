package org.trackrecord.reports.checks;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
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
        String code,
        Map<String, Object> values,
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
            Message what) {
        Message about = what.with("state", state).with("year", year).with("figure", figure);
        return new Anomaly(
                rule, state, year, source, figure, comparedWith, about.code(), about.values(), about.toString());
    }

    public Message what() {
        return new Message(code, values);
    }

    public Fault warning() {
        return Fault.inField(figure.toString(), what());
    }
}
