package org.trackrecord.crossing.optimiser;

import java.util.BitSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reaches goals on one line. It follows every diversion exactly if that diagram is small. Otherwise it starts with all
 * of them loose, and couples those that flatter the best path, until that path is a true plan and so the best one.
 */
final class RelaxationSolver {
    private final LineChoices line;
    private final SearchLimits limits;
    private final BitSet coupled = new BitSet();
    private InflowRounding rounding;
    private DiversionCoupling coupling;
    private @Nullable LagrangianSearch search;

    RelaxationSolver(LineChoices line, SearchLimits limits) {
        this.line = line;
        this.limits = limits;
        line.diverting.forEach(choice -> coupled.set(choice.id()));
        rounding = InflowRounding.exact(line);
        coupling = new DiversionCoupling(line, coupled, rounding, true);
        search = LagrangianSearch.of(line, coupling, limits);
        if (search == null) {
            coupled.clear();
            rounding = InflowRounding.coarse(line, limits);
        }
    }

    /** The crossing at which the last diagram came to a dead end, if it did. */
    OptionalInt deadEnd() {
        return search == null ? OptionalInt.empty() : search.deadEnd();
    }

    /** Works towards a proof alone. */
    SearchOutcome proof(SearchGoal goal) {
        return solve(goal, null);
    }

    /** Also keeps a good plan at hand, in case there is no proof. */
    SearchOutcome best(SearchGoal goal) {
        return solve(goal, new LocalSearch(line, goal, limits));
    }

    private SearchOutcome solve(SearchGoal goal, @Nullable LocalSearch fallback) {
        long bound = 0;
        for (int round = 0; ; round++) {
            SearchOutcome relaxed = relaxed(goal);
            if (relaxed == null) {
                break;
            }
            CandidatePlan path = relaxed.plan();
            if (path == null) {
                return SearchOutcome.IMPOSSIBLE;
            }
            bound = Math.max(bound, relaxed.bound());
            CandidatePlan plan = line.truly(path);
            boolean exact = plan != null && plan.risk() == path.risk();
            if (exact && relaxed.proved()) {
                return relaxed;
            }
            if (fallback != null) {
                fallback.offer(path);
            }
            if (exact) {
                return new SearchOutcome(fallback == null ? path : fallback.best(), bound, false);
            }
            search = null;
            if (fallback != null && Integer.bitCount(round) <= 1) {
                fallback.tryWith(coupled);
            }
            tighten(path);
        }
        if (fallback == null) {
            return new SearchOutcome(null, bound, false);
        }
        if (fallback.best() == null) {
            fallback.tryWith(new BitSet());
        }
        fallback.improve();
        return new SearchOutcome(fallback.best(), bound, false);
    }

    private void tighten(CandidatePlan path) {
        BitSet flattering = coupling.flattering(path);
        coupled.or(flattering);
        if (flattering.isEmpty()) {
            rounding = rounding.finer(line, path);
        }
    }

    private @Nullable SearchOutcome relaxed(SearchGoal goal) {
        if (search == null) {
            coupling = new DiversionCoupling(line, coupled, rounding, true);
            search = LagrangianSearch.of(line, coupling, limits);
        }
        return search == null ? null : search.best(goal);
    }
}
