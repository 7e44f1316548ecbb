package org.trackrecord.assessment.earlywarning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first FWSI that fails. The MWA is not monotone in a year's value (it moves the mean, and so every weight),
 * so a larger value can pass where a smaller one fails. Every multiple of 0.1 is therefore tried in turn.
 */
final class Headroom {
    /** No report can hold more casualties. */
    private static final long MOST_TENTHS = 10_000_000;

    /** Passing on either measure is enough. Null if there is no measure, since 0 passes step 1 on any. */
    static @Nullable Double of(List<TrialWindow> measures) {
        // Up to its allowance a measure passes step 1 on the latest rate alone.
        double allowance =
                measures.stream().mapToDouble(TrialWindow::allowance).max().orElse(0);
        long tenths = Math.min(MOST_TENTHS, (long) (allowance * 10));
        while (tenths <= MOST_TENTHS && passes(measures, tenths / 10.0)) {
            tenths++;
        }
        return tenths == 0 ? null : (tenths - 1) / 10.0;
    }

    private static boolean passes(List<TrialWindow> measures, double fwsi) {
        for (TrialWindow measure : measures) {
            if (measure.passesWithLatest(fwsi)) {
                return true;
            }
        }
        return false;
    }
}
