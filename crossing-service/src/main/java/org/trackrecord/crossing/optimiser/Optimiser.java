package org.trackrecord.crossing.optimiser;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.method.StudyWarnings;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.study.Study;

/** Finds a study's cheapest compliant plan, or its safest within a budget, keeping the choices that the study pins. */
public final class Optimiser {
    /** More than any plan costs. */
    private static final long NO_BUDGET = 200_000_000_000_000L;

    private final LineChoices line;
    private final SearchLimits limits;
    private final @Nullable Long budget;
    private final boolean wantsFrontier;
    private final double lineLimit;
    private final SearchGoal cheapest;

    Optimiser(Study study, double alsoAt, @Nullable Long budget, boolean wantsFrontier, SearchLimits limits) {
        this.line = new LineChoices(study, alsoAt);
        this.limits = limits;
        this.budget = budget;
        this.wantsFrontier = wantsFrontier;
        lineLimit = LineRisk.limitOf(study);
        cheapest = SearchGoal.cheapestWithin(LineRisk.mostUnitsBelow(lineLimit));
    }

    /** A budget, in euros, also ends the frontier. */
    public static Optimisation optimise(Study study, @Nullable Long budget, boolean frontier, SearchLimits limits) {
        return new Optimiser(study, 1, budget, frontier, limits).run();
    }

    /** The cheapest plan that also bears the study's own traffic margin. */
    public static Optimisation cheapest(Study study, SearchLimits limits) {
        return cheapest(study, study.outlook().marginOrNone(), limits);
    }

    static Optimisation cheapest(Study study, double margin, SearchLimits limits) {
        return margin == 0
                ? optimise(study, null, false, limits)
                : new MarginOptimiser(study, margin, null, false, limits).optimise(null);
    }

    Optimisation run() {
        List<Finding> hopeless = Obstacles.hopeless(line);
        if (!hopeless.isEmpty()) {
            return none(false, null, hopeless);
        }
        RelaxationSolver solver = new RelaxationSolver(line, limits);
        SearchOutcome first = solver.best(cheapest);
        CandidatePlan plan = first.plan();
        if (plan == null && first.proved()) {
            return none(false, null, List.of(whyNone(solver)));
        }
        if (budget != null && first.bound() > budget) {
            return none(false, first.bound(), List.of(new Fact.BudgetTooSmall(budget, first.bound()).ofLine()));
        }
        SearchOutcome outcome = budget == null ? first : safestWithin(budget, solver, plan);
        CandidatePlan best = outcome.plan();
        if (best == null || !cheapest.prefers(best, null)) {
            return none(null, first.bound(), List.of(new Fact.SearchStopped().ofLine()));
        }
        boolean optimal = outcome.bound() >= (budget == null ? best.cost() : best.risk());
        Map<String, String> named = line.named(best);
        Optimisation.Stop stop = optimal ? null : stop();
        return new Optimisation(
                Guide.METHOD,
                new Optimisation.Best(true, optimal, named, best.cost(), LineRisk.riskOf(best.risk())),
                lineLimit,
                budget == null
                        ? new Optimisation.Bounds(outcome.bound(), null, stop)
                        : new Optimisation.Bounds(null, LineRisk.riskOf(outcome.bound()), stop),
                List.of(),
                StudyWarnings.of(TreatedLine.of(line.study, named)),
                frontier(first.proved() ? plan : null, solver),
                null,
                null);
    }

    /** It starts from the cheapest plan, so it is empty where that is not proved. */
    private Optimisation.Frontier frontier(@Nullable CandidatePlan start, RelaxationSolver solver) {
        if (!wantsFrontier || start == null) {
            return noFrontier(false);
        }
        long upTo = Objects.requireNonNullElse(budget, NO_BUDGET);
        CostRiskFrontier found = CostRiskFrontier.from(start, upTo, line.costStep, solver, limits);
        return new Optimisation.Frontier(found.plans().stream().map(this::point).toList(), found.complete());
    }

    private Optimisation.Frontier noFrontier(boolean complete) {
        return wantsFrontier ? new Optimisation.Frontier(List.of(), complete) : new Optimisation.Frontier(null, null);
    }

    /** A search that is stopped may do worse than the cheapest plan, which is then the answer. */
    private SearchOutcome safestWithin(long euros, RelaxationSolver solver, @Nullable CandidatePlan known) {
        SearchGoal goal = SearchGoal.safestWithin(euros);
        SearchOutcome outcome = solver.best(goal);
        return known != null && goal.prefers(known, outcome.plan())
                ? new SearchOutcome(known, outcome.bound(), false)
                : outcome;
    }

    private Finding whyNone(RelaxationSolver solver) {
        SearchOutcome safest = solver.proof(SearchGoal.safestWithin(NO_BUDGET));
        CandidatePlan plan = safest.plan();
        if (solver.deadEnd().isPresent()) {
            return Obstacles.conflict(line, solver.deadEnd().getAsInt());
        }
        return plan != null && safest.proved()
                ? Obstacles.tooRisky(line, plan)
                : new Fact.NoPlanUnderLimit(lineLimit).ofLine();
    }

    private Optimisation none(@Nullable Boolean feasible, @Nullable Long costBound, List<Finding> obstacles) {
        return new Optimisation(
                Guide.METHOD,
                new Optimisation.Best(feasible, false, null, null, null),
                lineLimit,
                new Optimisation.Bounds(costBound, null, feasible == null ? stop() : null),
                obstacles,
                List.of(),
                noFrontier(feasible != null),
                null,
                null);
    }

    private Optimisation.Stop stop() {
        return limits.outOfTime().getAsBoolean() ? Optimisation.Stop.TIME_LIMIT : Optimisation.Stop.MEMORY_LIMIT;
    }

    private Optimisation.Point point(CandidatePlan plan) {
        return new Optimisation.Point(plan.cost(), LineRisk.riskOf(plan.risk()), line.named(plan));
    }
}
