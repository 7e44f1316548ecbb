package org.trackrecord.assessment.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Measure;

/**
 * An assessment in the compact form of lists and events.
 *
 * @param decidedAtStep 1, 2 or 4; null when not assessable
 * @param measures the usable measures: those with a target and a full window
 * @param step3 null unless step 2 failed
 * @param step4 null unless step 2 failed and every accident count and train-km is there
 * @param firmness null unless the result was decided at step 4, and in the first release's events
 * @param missing why the result is not assessable; empty when it is assessable
 */
public record Result(
        String set,
        int year,
        String state,
        Category category,
        Classification classification,
        @Nullable Integer decidedAtStep,
        List<ProvisionalReason> provisional,
        List<EnforcementAction> actions,
        List<MeasureResult> measures,
        @Nullable Step3 step3,
        @Nullable Step4 step4,
        @Nullable Firmness firmness,
        List<MissingData> missing) {

    /**
     * Steps 1 and 2 for one usable measure.
     *
     * @param targetBasis null only in the first release's events
     * @param observed the latest year's rate
     * @param mwaExcluding the MWA without the worst accident; null unless one was excluded
     * @param passedAtStep 1 or 2; null if the measure failed both
     */
    public record MeasureResult(
            Measure measure,
            double target,
            Target.Kind targetKind,
            Target.@Nullable Basis targetBasis,
            double observed,
            double mwa,
            @Nullable Double mwaExcluding,
            @Nullable Integer passedAtStep) {}

    public record Step3(boolean passed) {}

    public record Step4(long count, double expected, int bound, boolean passed) {}

    /** A result that step 1 or 2 found acceptable, or that no step could judge. */
    public static Result withoutLastSteps(
            ResultKey key, @Nullable Integer passedAtStep, List<MeasureResult> measures, List<MissingData> missing) {
        Classification classification =
                passedAtStep == null ? Classification.NOT_ASSESSABLE : Classification.ACCEPTABLE;
        return new Result(
                key.set(),
                key.year(),
                key.state(),
                key.category(),
                classification,
                passedAtStep,
                List.of(),
                List.of(),
                measures,
                null,
                null,
                null,
                missing);
    }

    public ResultKey key() {
        return new ResultKey(set, year, state, category);
    }

    /** Whether figures that are missing could make its class graver. */
    public boolean lacksFigures() {
        return classification == Classification.NOT_ASSESSABLE
                || provisional.contains(ProvisionalReason.HISTORY_INCOMPLETE)
                || provisional.contains(ProvisionalReason.ACCIDENT_COUNTS_MISSING);
    }
}
