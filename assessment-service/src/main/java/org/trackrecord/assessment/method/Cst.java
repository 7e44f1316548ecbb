package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Victims;

/**
 * A common safety target (2.2), computed beside adopted.
 *
 * @param value the one that caps targets: the adopted, else the computed unless it is partial
 * @param computed the lower of the highest NRV and ten times the European average; null without either
 * @param partial whether some member lacks base-year figures, and so is left out of the European average
 * @param europeanAverage the sums of the members whose base years are complete; null if there is none
 */
public record Cst(
        Measure measure,
        @Nullable Double value,
        @Nullable Double adopted,
        @Nullable Double computed,
        boolean partial,
        @Nullable Highest highestNrv,
        @Nullable RateSeries europeanAverage,
        @Nullable Double tenTimesAverage,
        List<String> membersLackingFigures,
        List<String> membersAwaitingNrv,
        String paragraph) {
    /** The multiple of the European average that no CST exceeds (2.2.1 b). */
    public static final int AVERAGE_FACTOR = 10;

    public record Highest(String state, double value) {}

    /** Derives the CST from the members' NRVs for this measure. */
    static Cst of(ReferenceSet set, Measure measure, List<Nrv> members) {
        Highest highest = null;
        List<RateSeries> complete = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        List<String> awaiting = new ArrayList<>();
        for (Nrv nrv : members) {
            Double value = nrv.value();
            if (value != null && (highest == null || value > highest.value())) {
                highest = new Highest(nrv.state(), value);
            }
            if (nrv.baseYears().weightedAverage() == null) {
                lacking.add(nrv.state());
            } else {
                complete.add(nrv.baseYears());
                if (value == null) {
                    awaiting.add(nrv.state());
                }
            }
        }
        RateSeries europe = complete.isEmpty() ? null : pooled(YearRange.base(set), measure, complete);
        Double average = europe == null ? null : europe.weightedAverage();
        Double ceiling = average == null ? null : AVERAGE_FACTOR * average;
        Double computed = highest == null || ceiling == null ? null : Math.min(highest.value(), ceiling);
        Double adopted = set.csts().get(measure);
        boolean partial = !lacking.isEmpty();
        Double value = adopted != null || partial ? adopted : computed;
        return new Cst(
                measure,
                value,
                adopted,
                computed,
                partial,
                highest,
                europe,
                ceiling,
                List.copyOf(lacking),
                List.copyOf(awaiting),
                "2.2.1, 2.2.2");
    }

    /** 2.2.2: sums each figure over the members first, and only then forms the year's rate. */
    static RateSeries pooled(YearRange base, Measure measure, List<RateSeries> members) {
        Victims victims = Category.of(measure).victims();
        return RateSeries.of(base.stream()
                .mapToObj(year -> {
                    Map<Figure, Double> sums = new EnumMap<>(Figure.class);
                    for (RateSeries member : members) {
                        Observation observation = member.years().get(year - base.from());
                        sums.merge(victims.killed(), Objects.requireNonNull(observation.killed()), Double::sum);
                        sums.merge(
                                victims.seriouslyInjured(),
                                Objects.requireNonNull(observation.seriouslyInjured()),
                                Double::sum);
                        for (CitedFigure input : observation.inputs()) {
                            if (input.figure().isScalingBase()) {
                                sums.merge(input.figure(), input.value(), Double::sum);
                            }
                        }
                    }
                    return Observation.of(
                            year,
                            measure,
                            new YearReader(figure -> new CitedFigure(
                                    figure, Objects.requireNonNull(sums.get(figure)), null, null, null)));
                })
                .toList());
    }
}
