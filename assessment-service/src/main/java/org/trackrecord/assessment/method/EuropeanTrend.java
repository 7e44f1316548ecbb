package org.trackrecord.assessment.method;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/**
 * Europe's yearly rates in one category, pooled as for a CST (2.2.2). Only members that have every year count, so that
 * the trend does not move because a state joins or lacks a year.
 *
 * @param cst null while the set has none
 */
public record EuropeanTrend(
        Measure measure,
        List<String> states,
        RateSeries rates,
        @Nullable Double cst) {
    /** Over an assessment's window, on the measure that the most members have. Empty if none has every year. */
    public static Optional<EuropeanTrend> of(Assessor assessor, ReferenceSet set, int year, Category category) {
        return category.measures().stream()
                .flatMap(measure -> of(assessor, set, YearRange.window(year), measure).stream())
                .max(Comparator.comparingInt(trend -> trend.states().size()));
    }

    private static Optional<EuropeanTrend> of(Assessor assessor, ReferenceSet set, YearRange years, Measure measure) {
        Map<String, RateSeries> complete = new TreeMap<>();
        set.memberStates()
                .forEach(state -> complete.put(state, RateSeries.of(assessor.figures(state), set, measure, years)));
        complete.values().removeIf(series -> series.mean() == null);
        if (complete.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(new EuropeanTrend(
                measure,
                List.copyOf(complete.keySet()),
                Cst.pooled(years, measure, List.copyOf(complete.values())),
                assessor.targets(set).cst(measure).value()));
    }
}
