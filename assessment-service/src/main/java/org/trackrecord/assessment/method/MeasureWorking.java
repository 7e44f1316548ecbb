package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Measure;

/**
 * Steps 1 and 2 for one measure (3.2.2, 3.2.3).
 *
 * @param target null while the state has no NRV
 * @param missing why the measure is not usable; empty when it is
 * @param comparisons those that were made, in order; none if the measure is not usable
 * @param exclusion null unless the MWA exceeded the range of tolerance
 * @param windowExcluding null unless an accident was excluded
 */
public record MeasureWorking(
        Measure measure,
        @Nullable Target target,
        RateSeries window,
        List<MissingData> missing,
        List<TargetComparison> comparisons,
        @Nullable AccidentExclusion exclusion,
        @Nullable RateSeries windowExcluding,
        @Nullable Integer passedAtStep) {

    static MeasureWorking of(Baseline baseline, int year, String state, Measure measure) {
        StateFigures figures = baseline.figures(state);
        RateSeries window = RateSeries.of(figures, baseline.set(), measure, YearRange.window(year));
        Target target = baseline.target(state, measure, year);
        Double observed = window.latest().rate();
        Double mwa = window.weightedAverage();
        if (target == null || observed == null || mwa == null) {
            List<MissingData> missing = new ArrayList<>(window.missing(measure, MissingData.Kind.WINDOW_FIGURE));
            missing.addAll(baseline.missingForTarget(state, measure));
            return new MeasureWorking(measure, target, window, List.copyOf(missing), List.of(), null, null, null);
        }
        List<TargetComparison> made = new ArrayList<>();
        made.add(TargetComparison.first(TargetComparison.Subject.OBSERVED, observed, target.value()));
        made.add(TargetComparison.first(TargetComparison.Subject.MWA, mwa, target.value()));
        if (!StepRules.passesFirst(observed, mwa, target.value())) {
            made.add(TargetComparison.second(TargetComparison.Subject.MWA, mwa, target.value()));
        }
        AccidentExclusion exclusion = firstPassed(made) != null
                ? null
                : AccidentExclusion.of(baseline.set(), figures, Category.of(measure), YearRange.window(year));
        RateSeries excluding = exclusion == null ? null : exclusion.applyTo(window);
        if (excluding != null) {
            double mwaExcluding = Objects.requireNonNull(excluding.weightedAverage());
            made.add(TargetComparison.second(TargetComparison.Subject.MWA_EXCLUDING, mwaExcluding, target.value()));
        }
        return new MeasureWorking(
                measure, target, window, List.of(), List.copyOf(made), exclusion, excluding, firstPassed(made));
    }

    boolean usable() {
        return missing.isEmpty();
    }

    /** Whether a full window is all that the measure lacks. */
    boolean awaitsWindow() {
        return target != null && !usable();
    }

    /** The compact form; empty if the measure is not usable. */
    Optional<Result.MeasureResult> summary() {
        Double observed = window.latest().rate();
        Double mwa = window.weightedAverage();
        if (target == null || observed == null || mwa == null) {
            return Optional.empty();
        }
        Double mwaExcluding = windowExcluding == null ? null : windowExcluding.weightedAverage();
        return Optional.of(new Result.MeasureResult(
                measure, target.value(), target.kind(), target.basis(), observed, mwa, mwaExcluding, passedAtStep));
    }

    private static @Nullable Integer firstPassed(List<TargetComparison> comparisons) {
        for (TargetComparison comparison : comparisons) {
            if (comparison.passed()) {
                return comparison.step();
            }
        }
        return null;
    }
}
