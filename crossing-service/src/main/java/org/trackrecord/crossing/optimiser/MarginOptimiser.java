package org.trackrecord.crossing.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.StudyWarnings;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.Uncertainty;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;

/** Finds the best plan that complies both at the forecast and with more road traffic at every crossing. */
public record MarginOptimiser(
        Study study, double margin, @Nullable Long budget, boolean frontier, SearchLimits limits) {

    /** @param trials to try the plans with and without the margin, or null */
    public Optimisation optimise(Outlook.@Nullable Trials trials) {
        Study busier = study.withCrossings(study.crossings().stream()
                .map(crossing -> crossing.busier(1 + margin))
                .toList());
        Optimisation found = Optimiser.optimise(busier, budget, frontier, limits);
        Map<String, String> plan = found.best().plan();
        if (plan != null && !TreatedLine.of(study, plan).compliant()) {
            found = cautious(busier, found);
        }
        return atForecast(found, compared(found.best(), busier, trials));
    }

    /**
     * An urban crossing's risk drops as its moment passes 40,000, so a plan may comply only with the margin. Each
     * crossing then counts at the higher of its two risks. That may cost more than it must, so the first search's bound
     * stays.
     */
    private Optimisation cautious(Study busier, Optimisation first) {
        Optimisation second = new Optimiser(busier, 1 / (1 + margin), budget, frontier, limits).run();
        Optimisation.Best best = second.best();
        boolean undecided = Boolean.FALSE.equals(best.feasible()) && !noPlanExists(second.obstacles());
        boolean proved = first.best().optimal()
                && (budget == null
                        ? Objects.equals(best.cost(), first.best().cost())
                        : Objects.equals(best.lineRisk(), first.best().lineRisk()));
        return new Optimisation(
                second.method(),
                new Optimisation.Best(
                        undecided ? null : best.feasible(), proved, best.plan(), best.cost(), best.lineRisk()),
                second.lineLimit(),
                new Optimisation.Bounds(
                        first.bounds().costBound(), null, second.bounds().stoppedBy()),
                undecided ? List.of(new Fact.SearchStopped().ofLine()) : second.obstacles(),
                second.warnings(),
                new Optimisation.Frontier(second.range().frontier(), frontier ? Boolean.FALSE : null),
                null,
                null);
    }

    /**
     * An obstacle at a crossing is a proof. One of the whole line is not, since a sum of the higher risks may be above
     * the line's risk at either traffic.
     */
    private boolean noPlanExists(List<Finding> obstacles) {
        return obstacles.stream().anyMatch(obstacle -> obstacle.crossing() != null)
                || Boolean.FALSE.equals(
                        Optimiser.optimise(study, budget, false, limits).best().feasible());
    }

    private Optimisation.Margin compared(Optimisation.Best with, Study busier, Outlook.@Nullable Trials trials) {
        Optimisation.Best without =
                Optimiser.optimise(study, budget, false, limits).best();
        Map<String, String> plan = with.plan();
        Long cost = with.cost();
        Long plainCost = without.cost();
        return new Optimisation.Margin(
                margin,
                plan == null ? null : TreatedLine.of(busier, plan).risk(),
                plainCost,
                cost == null || plainCost == null ? null : cost - plainCost,
                without.lineRisk(),
                probability(plan, trials),
                probability(without.plan(), trials));
    }

    private @Nullable Double probability(@Nullable Map<String, String> plan, Outlook.@Nullable Trials trials) {
        return plan == null || trials == null
                ? null
                : Uncertainty.of(TreatedLine.of(study, plan), trials).probabilityCompliant();
    }

    /** The answer gives risks and warnings as an evaluation of the study would. */
    private Optimisation atForecast(Optimisation found, Optimisation.Margin compared) {
        Optimisation.Best best = found.best();
        TreatedLine line = best.plan() == null ? null : TreatedLine.of(study, best.plan());
        return new Optimisation(
                found.method(),
                new Optimisation.Best(
                        best.feasible(), best.optimal(), best.plan(), best.cost(), line == null ? null : line.risk()),
                found.lineLimit(),
                new Optimisation.Bounds(
                        found.bounds().costBound(), null, found.bounds().stoppedBy()),
                found.obstacles(),
                line == null ? List.of() : StudyWarnings.of(line),
                atForecast(found.range()),
                compared,
                null);
    }

    /** The plans were the best by their risk with the margin, so the list is no longer known to be complete. */
    private Optimisation.Frontier atForecast(Optimisation.Frontier range) {
        if (range.frontier() == null || range.frontier().isEmpty()) {
            return range;
        }
        List<Optimisation.Point> points = new ArrayList<>();
        for (Optimisation.Point point : range.frontier()) {
            TreatedLine line = TreatedLine.of(study, point.plan());
            if (line.compliant()
                    && (points.isEmpty()
                            || line.risk() < points.get(points.size() - 1).lineRisk())) {
                points.add(new Optimisation.Point(point.cost(), line.risk(), point.plan()));
            }
        }
        return new Optimisation.Frontier(points, false);
    }
}
