package org.trackrecord.crossing.optimiser;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Study;

/**
 * What it costs that some crossings must stay open. A figure is null unless the optimum on each side of it is proved.
 *
 * @param costWithout of the cheapest plan if none had to
 * @param crossings the first 20, each with what its condition adds while the others hold
 */
public record StayingOpen(
        @Nullable Long costWithout, @Nullable Long extraCost, List<Condition> crossings) {

    private static final int MOST_PRICED = 20;

    public record Condition(String id, @Nullable Long extraCost) {}

    public static boolean appliesTo(Study study) {
        return study.crossings().stream().anyMatch(crossing -> crossing.site().staysOpen());
    }

    public static StayingOpen of(Study study, double margin, SearchLimits limits) {
        List<String> ids = study.crossings().stream()
                .filter(crossing -> crossing.site().staysOpen())
                .map(Crossing::id)
                .toList();
        Long cost = provedCost(study, margin, limits);
        Long without = provedCost(freed(study, Set.copyOf(ids)), margin, limits);
        return new StayingOpen(
                without,
                extra(cost, without),
                ids.stream()
                        .limit(MOST_PRICED)
                        .map(id -> new Condition(
                                id,
                                extra(
                                        cost,
                                        ids.size() == 1
                                                ? without
                                                : provedCost(freed(study, Set.of(id)), margin, limits))))
                        .toList());
    }

    private static @Nullable Long extra(@Nullable Long cost, @Nullable Long without) {
        return cost == null || without == null ? null : cost - without;
    }

    private static @Nullable Long provedCost(Study study, double margin, SearchLimits limits) {
        Optimisation.Best best = Optimiser.cheapest(study, margin, limits).best();
        return best.optimal() ? best.cost() : null;
    }

    /** The usual closure is not offered to a crossing that must stay open, so it is offered here. */
    private static Study freed(Study study, Set<String> ids) {
        UsualTreatments usual = new UsualTreatments(study);
        return study.withCrossings(study.crossings().stream()
                .map(crossing -> ids.contains(crossing.id()) ? usual.withClosure(crossing.free()) : crossing)
                .toList());
    }
}
