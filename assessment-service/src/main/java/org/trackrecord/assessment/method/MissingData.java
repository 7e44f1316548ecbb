package org.trackrecord.assessment.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;

/**
 * One thing that a measure lacks.
 *
 * @param figure null for a discretionary NRV
 * @param years the years that lack the figure; for a discretionary NRV, the base years with zero FWSI
 */
public record MissingData(
        Measure measure, Kind kind, @Nullable Figure figure, List<Integer> years) {
    public enum Kind {
        /** A figure of the years assessed. */
        WINDOW_FIGURE,
        /** A figure without which the NRV cannot be computed. Adopting an NRV does as well. */
        BASE_YEAR_FIGURE,
        /** An accident count or train-km, without which step 4 cannot clear a result. */
        STEP_4_FIGURE,
        /** An NRV that the Agency has to adopt (2.1.1 d). */
        DISCRETIONARY_NRV;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
