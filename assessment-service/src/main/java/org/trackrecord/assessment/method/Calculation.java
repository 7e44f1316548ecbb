package org.trackrecord.assessment.method;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run through the four steps (3.2.1). The result and its explanation are both read from it. */
record Calculation(
        ResultKey key,
        Baseline baseline,
        FirstTwoSteps firstSteps,
        @Nullable ThirdStep thirdStep,
        @Nullable FourthStep fourthStep) {
    private static final int LAST_STEP = 4;

    static Calculation of(Assessor assessor, Baseline baseline, ResultKey key) {
        FirstTwoSteps first = FirstTwoSteps.of(baseline, key.year(), key.state(), key.category());
        if (!first.failed()) {
            return new Calculation(key, baseline, first, null, null);
        }
        // Step 4 follows whatever the outcome of step 3 (3.2.4).
        return new Calculation(
                key,
                baseline,
                first,
                ThirdStep.of(assessor, baseline, key),
                FourthStep.of(baseline, key, PoissonReading.of(baseline.set())));
    }

    Result result() {
        if (thirdStep == null || fourthStep == null) {
            return Result.withoutLastSteps(
                    key, firstSteps.passedAtStep(), firstSteps.summaries(), firstSteps.missing());
        }
        Classification classification = StepRules.classify(thirdStep.passed(), fourthStep.passed());
        boolean decided = classification != Classification.NOT_ASSESSABLE;
        List<Result.MeasureResult> usable = firstSteps.summaries();
        return new Result(
                key.set(),
                key.year(),
                key.state(),
                key.category(),
                classification,
                decided ? LAST_STEP : null,
                decided ? provisional(thirdStep, fourthStep) : List.of(),
                baseline.set().binding() ? classification.actions() : List.of(),
                usable,
                new Result.Step3(thirdStep.passed()),
                fourthStep.summary(),
                decided
                        ? Firmness.of(
                                classification, thirdStep.passed(), reading -> FourthStep.of(baseline, key, reading))
                        : null,
                decided ? List.of() : fourthStep.missing(usable.get(0).measure()));
    }

    /** Those of this year, and of the two before it if step 3 is reached. */
    Stream<MeasureWorking> usableMeasures() {
        Stream<MeasureWorking> earlier = thirdStep == null
                ? Stream.empty()
                : thirdStep.years().stream().flatMap(year -> year.measures().stream());
        return Stream.concat(firstSteps.measures().stream(), earlier).filter(MeasureWorking::usable);
    }

    private List<ProvisionalReason> provisional(ThirdStep third, FourthStep fourth) {
        return Stream.of(ProvisionalReason.values())
                .filter(reason -> switch (reason) {
                    case ACCIDENT_DETAILS_MISSING ->
                        !firstSteps.accidentRequests().isEmpty();
                    case OTHER_MEASURE_MISSING -> firstSteps.measures().stream().anyMatch(MeasureWorking::awaitsWindow);
                    case HISTORY_INCOMPLETE -> third.incomplete();
                    case ACCIDENT_COUNTS_MISSING -> fourth.test() == null;
                })
                .toList();
    }
}
