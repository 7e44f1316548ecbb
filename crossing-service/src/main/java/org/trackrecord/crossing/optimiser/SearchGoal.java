package org.trackrecord.crossing.optimiser;

import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.LineRisk;

/**
 * Minimise a plan's objective while its weight stays within a cap. One of the two is its cost and the other its risk,
 * in the units of {@link LineRisk}. Of plans with the same objective, the lighter wins.
 */
record SearchGoal(boolean cheapest, long cap) {
    static SearchGoal cheapestWithin(long risk) {
        return new SearchGoal(true, risk);
    }

    static SearchGoal safestWithin(long budget) {
        return new SearchGoal(false, budget);
    }

    long objective(CandidatePlan plan) {
        return cheapest ? plan.cost() : plan.risk();
    }

    long weight(CandidatePlan plan) {
        return cheapest ? plan.risk() : plan.cost();
    }

    boolean prefers(CandidatePlan plan, @Nullable CandidatePlan other) {
        return prefers(objective(plan), weight(plan), other);
    }

    /** Whether a plan with these totals is within the cap, and better than another. */
    boolean prefers(long objective, long weight, @Nullable CandidatePlan other) {
        return weight <= cap
                && (other == null
                        || objective < objective(other)
                        || (objective == objective(other) && weight < weight(other)));
    }
}
