package org.trackrecord.crossing.optimiser;

import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.optimiser.CrossingChoices.Choice;

/**
 * Finds a good plan where no proof is within reach. Each round solves the line with only the closures of the best plan
 * so far, and a few others drawn at random, which keeps the diagram small. The seed is fixed, so answers repeat.
 */
final class LocalSearch {
    private static final int MOST_ROUNDS = 100;
    private static final int MOST_IDLE_ROUNDS = 8;

    private final LineChoices line;
    private final SearchLimits limits;
    private final InflowRounding rounding;
    private final SearchGoal goal;
    private @Nullable CandidatePlan best;

    LocalSearch(LineChoices line, SearchGoal goal, SearchLimits limits) {
        this.line = line;
        this.goal = goal;
        this.limits = limits;
        rounding = InflowRounding.coarse(line, limits);
    }

    @Nullable
    CandidatePlan best() {
        return best;
    }

    /** Takes a path of any diagram, if on its true traffic it is acceptable and better. */
    void offer(@Nullable CandidatePlan path) {
        CandidatePlan plan = path == null ? null : line.truly(path);
        if (plan != null && goal.prefers(plan, best)) {
            best = plan;
        }
    }

    /** Solves the line with no other diverting choices than these. False if that is too large. */
    boolean tryWith(BitSet ids) {
        LagrangianSearch search =
                LagrangianSearch.of(line, new DiversionCoupling(line, ids, rounding, false), limits.quick());
        if (search != null) {
            offer(search.best(goal).plan());
        }
        return search != null;
    }

    void improve() {
        Random random = new Random(0);
        double share = Math.min(0.5, 0.5 * line.crossings.size() / Math.max(1, line.diverting.size()));
        int idle = 0;
        for (int round = 0;
                round < MOST_ROUNDS
                        && idle < MOST_IDLE_ROUNDS
                        && !limits.outOfTime().getAsBoolean();
                round++) {
            CandidatePlan before = best;
            BitSet ids = new BitSet();
            for (Choice choice : line.diverting) {
                boolean inUse = before != null && before.choiceAt(choice.crossing()) == choice.index();
                ids.set(choice.id(), inUse || random.nextDouble() < share);
            }
            share *= tryWith(ids) ? 1.1 : 0.6;
            idle = Objects.equals(before, best) ? idle + 1 : 0;
        }
    }
}
