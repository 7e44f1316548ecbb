package org.trackrecord.assessment.method;

import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/** The four steps of 3.2, over plain numbers. */
public final class StepRules {
    /** The target with its range of tolerance of 20 %, as a multiple of the target (3.2.3). */
    public static final double TOLERANCE_FACTOR = 1.2;

    /** The relative difference below which two values are equal ({@link Reading#TIES}). */
    public static final double TIE = 1e-9;

    public static boolean doesNotExceed(double value, double limit) {
        return value <= limit * (1 + TIE);
    }

    /** 3.2.2: the latest rate or the MWA meets the target. */
    public static boolean passesFirst(double observed, double mwa, double target) {
        return doesNotExceed(observed, target) || doesNotExceed(mwa, target);
    }

    public static double toleranceLimit(double target) {
        return TOLERANCE_FACTOR * target;
    }

    /** 3.2.3: the MWA, with or without the excluded accident, is within the range of tolerance. */
    public static boolean passesSecond(double mwa, double target) {
        return doesNotExceed(mwa, toleranceLimit(target));
    }

    /** 3.2.3: only an accident strictly worse than the worst of the base years is excluded. */
    public static boolean excludes(double worstRecentFwsi, double worstBaseFwsi) {
        return !doesNotExceed(worstRecentFwsi, worstBaseFwsi);
    }

    /** 3.2.3: a year's FWSI without the excluded accident. */
    public static double fwsiExcluding(double yearFwsi, double accidentFwsi) {
        return Math.max(0, yearFwsi - accidentFwsi);
    }

    /** 3.2.4: this is the first failure of step 2 in three years. */
    public static boolean passesThird(boolean failedLastYear, boolean failedTheYearBefore) {
        return !failedLastYear && !failedTheYearBefore;
    }

    /** 3.2.5: the accidents that the latest year would have at the pooled rate of the earlier ones. */
    public static double expectedCount(double earlierCount, double earlierTrainKm, double latestTrainKm) {
        return earlierCount * latestTrainKm / earlierTrainKm;
    }

    /** 3.2.5: the smallest k with P(X ≤ k) ≥ confidence, for a Poisson X with this mean. */
    public static int poissonBound(double expected, double confidence) {
        return expected == 0 ? 0 : PoissonDistribution.of(expected).inverseCumulativeProbability(confidence);
    }

    /** P(X ≤ count), for a Poisson X with this mean. */
    public static double poissonProbability(double expected, int count) {
        if (expected == 0) {
            return count < 0 ? 0 : 1;
        }
        return PoissonDistribution.of(expected).cumulativeProbability(count);
    }

    /** 3.2.5: the latest accident count shows no significant increase. */
    public static boolean passesFourth(long count, int bound) {
        return count <= bound;
    }

    /**
     * Appendix 2: the class of a result that failed step 2 ({@link Reading#MISSING_COUNTS}).
     *
     * @param passedFourth null if step 4 lacks a figure
     */
    public static Classification classify(boolean passedThird, @Nullable Boolean passedFourth) {
        if (passedFourth == null) {
            return passedThird ? Classification.NOT_ASSESSABLE : Classification.POSSIBLE_DETERIORATION;
        }
        if (passedThird && passedFourth) {
            return Classification.ACCEPTABLE;
        }
        return passedThird || passedFourth
                ? Classification.POSSIBLE_DETERIORATION
                : Classification.PROBABLE_DETERIORATION;
    }
}
