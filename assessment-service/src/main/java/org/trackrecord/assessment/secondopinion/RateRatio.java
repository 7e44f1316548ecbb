package org.trackrecord.assessment.secondopinion;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The exact conditional test of two Poisson rates, which Braband and Schäbe propose for railway safety levels (arXiv
 * 2010.01568). If the rates are equal, then given the total, the latest count is binomial with its share of the
 * exposure.
 *
 * @param ratio the latest rate over the earlier one; null with no earlier accident
 * @param pValue one-sided: the chance of at least this many in the latest year if the rate had not risen
 * @param lower with {@code upper}, the Clopper–Pearson interval of the ratio; null for no upper end
 * @param level the interval's two-sided level. It excludes 1 from below exactly when the rise is significant
 */
public record RateRatio(
        @Nullable Double ratio,
        double pValue,
        double lower,
        @Nullable Double upper,
        double level,
        boolean significant) {

    /** The confidence is one-sided, as at step 4. */
    public static RateRatio test(
            long count, double exposure, long earlierCount, double earlierExposure, double confidence) {
        double alpha = 1 - confidence;
        double share = exposure / (exposure + earlierExposure);
        double scale = earlierExposure / exposure;
        double pValue = count == 0
                ? 1
                : BinomialDistribution.of(Math.toIntExact(count + earlierCount), share)
                        .survivalProbability(Math.toIntExact(count - 1));
        double lower = count == 0
                ? 0
                : odds(BetaDistribution.of((double) count, earlierCount + 1.0).inverseCumulativeProbability(alpha))
                        * scale;
        Double upper = earlierCount == 0
                ? null
                : odds(BetaDistribution.of(count + 1.0, (double) earlierCount).inverseSurvivalProbability(alpha))
                        * scale;
        Double ratio = earlierCount == 0 ? null : scale * count / earlierCount;
        return new RateRatio(ratio, pValue, lower, upper, Math.rint((1 - 2 * alpha) * 1e12) / 1e12, pValue < alpha);
    }

    private static double odds(double probability) {
        return probability / (1 - probability);
    }
}
