package org.trackrecord.crossing.study;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The user's assumptions for what the guide does not ask. None changes a verdict.
 *
 * @param trafficMargin the share of further road traffic that the optimiser's plan must bear
 */
public record Outlook(
        @Nullable Economics appraisal,
        @Nullable Trials uncertainty,
        @Nullable Double trafficMargin) {

    public double marginOrNone() {
        return Objects.requireNonNullElse(trafficMargin, 0.0);
    }

    /** @param valueOfFatality in euros */
    public record Economics(double valueOfFatality, double discountRate, int years) {}

    /** @param trafficSpread the standard deviation of the logarithm of a crossing's road traffic */
    public record Trials(double trafficSpread, long seed, int trials) {}
}
