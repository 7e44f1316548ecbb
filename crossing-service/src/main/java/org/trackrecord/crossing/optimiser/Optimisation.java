package org.trackrecord.crossing.optimiser;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Labels;

/** The optimiser's answer. The obstacles say why there is no plan. */
public record Optimisation(
        Guide method,
        @Flattened Best best,
        double lineLimit,
        @Flattened Bounds bounds,
        List<Finding> obstacles,
        List<Finding> warnings,
        @Flattened Frontier range,
        @Nullable Margin margin,
        @Nullable StayingOpen stayingOpen) {

    public Optimisation with(@Nullable StayingOpen conditions) {
        return new Optimisation(method, best, lineLimit, bounds, obstacles, warnings, range, margin, conditions);
    }

    /**
     * What a traffic margin costs and buys, against the best plan without one. A figure is null where its plan is.
     *
     * @param lineRiskAtMargin with that much more road traffic
     * @param probabilityCompliant given where a traffic spread is
     */
    public record Margin(
            double trafficMargin,
            @Nullable Double lineRiskAtMargin,
            @Nullable Long costWithout,
            @Nullable Long extraCost,
            @Nullable Double lineRiskWithout,
            @Nullable Double probabilityCompliant,
            @Nullable Double probabilityCompliantWithout) {}

    /**
     * @param feasible whether a compliant plan exists; null if the search stopped before it could tell
     * @param optimal whether the plan is proved to be the best
     */
    public record Best(
            @Nullable Boolean feasible,
            boolean optimal,
            @Nullable Map<String, String> plan,
            @Nullable Long cost,
            @Nullable Double lineRisk) {}

    /**
     * @param costBound no compliant plan costs less; given when the cheapest was asked for
     * @param riskBound no plan within the budget has less risk; given when a budget was
     * @param stoppedBy the limit that kept the search from a proof
     */
    public record Bounds(
            @Nullable Long costBound,
            @Nullable Double riskBound,
            @Nullable Stop stoppedBy) {}

    /** Null unless it was asked for. It is complete if it holds every plan that no other beats in cost and risk. */
    public record Frontier(
            @Nullable List<Point> frontier, @Nullable Boolean frontierComplete) {}

    public record Point(long cost, double lineRisk, Map<String, String> plan) {}

    public enum Stop {
        TIME_LIMIT,
        MEMORY_LIMIT;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }
}
