package org.trackrecord.crossing.method;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.trackrecord.crossing.study.Study;

/**
 * A line's risk (annex 1, 3.4) and its limit (1.1). Floating-point sums depend on their order, so this one is
 * made in whole units of 2^-58 (3.5e-18, the rounding of a double near 0.02). The optimiser adds the same units, and so
 * judges a line as the evaluation does, however near its limit.
 */
public final class LineRisk {
    private static final double UNITS = 0x1p58;

    /** Above the sum of any line's acceptable risks, and small enough to be counted in units. */
    private static final double HIGHEST_LIMIT = 11;

    static double of(List<RiskInputs> crossings) {
        return sum(crossings.stream().mapToDouble(RiskInputs::risk));
    }

    /** Risks too high to be acceptable might not fit in units, so they are added as they are. */
    static double sum(DoubleStream risks) {
        long units = 0;
        double excessive = 0;
        for (double risk : risks.toArray()) {
            if (risk <= Guide.CROSSING_LIMIT) {
                units += unitsOf(risk);
            } else {
                excessive += risk;
            }
        }
        return riskOf(units) + excessive;
    }

    public static long unitsOf(double risk) {
        return Math.round(risk * UNITS);
    }

    public static double riskOf(long units) {
        return units / UNITS;
    }

    /** The largest sum that is still less than a limit. */
    public static long mostUnitsBelow(double limit) {
        long units = unitsOf(Math.min(limit, HIGHEST_LIMIT));
        while (units > 0 && riskOf(units) >= limit) {
            units--;
        }
        return units;
    }

    /** Annex 1, 1.1. A line's risk must be less than this. */
    public static double limitOf(Study study) {
        return limitOf(study, limitPerKm(study));
    }

    public static double limitPerKm(Study study) {
        return Objects.requireNonNullElse(study.assumptions().lineLimitPerKm(), Guide.LINE_LIMIT_PER_KM);
    }

    static double limitOf(Study study, double perKm) {
        double limit = BigDecimal.valueOf(perKm)
                .multiply(BigDecimal.valueOf(study.lengthKm()))
                .doubleValue();
        return Math.max(limit, Double.MIN_VALUE);
    }
}
