package org.trackrecord.assessment.method;

import java.util.List;
import java.util.stream.Stream;

/** Finds the readings that one assessment relied on, in its own year or in the two of step 3. */
record ReadingsUsed(Calculation calculation, List<Explanation.Derivation> targets) {
    List<Reading.Description> readings() {
        return Stream.of(Reading.values())
                .filter(this::reliesOn)
                .map(Reading::description)
                .toList();
    }

    private boolean reliesOn(Reading reading) {
        FourthStep fourthStep = calculation.fourthStep();
        return switch (reading) {
            case PREVAILING_SOURCE -> inputs().anyMatch(input -> input.overruled() != null);
            case PART_YEAR ->
                calculation
                        .baseline()
                        .figures(calculation.key().state())
                        .hasPartYearIn(YearRange.window(calculation.key().year()));
            case SOCIETY_TOTAL -> calculation.key().category() == Category.SOCIETY;
            case ZERO_AVERAGE -> series().map(RateSeries::mean).anyMatch(mean -> mean != null && mean == 0);
            case PARTIAL_CST -> computedCsts().anyMatch(Cst::partial);
            case MEMBERS_AWAITING_NRV ->
                computedCsts()
                        .anyMatch(cst ->
                                !cst.partial() && !cst.membersAwaitingNrv().isEmpty());
            case STEPS_AGAINST_CST -> judgesAgainst(Target.Kind.CST);
            case TIMETABLE -> judgesAgainst(Target.Kind.INTERIM);
            case TIES ->
                usable().flatMap(measure -> measure.comparisons().stream())
                        .anyMatch(made -> made.passed() && made.value() > made.limit());
            case WORST_ACCIDENT -> usable().anyMatch(measure -> measure.exclusion() != null);
            case EARLIER_YEARS, DECISION_TABLE -> calculation.thirdStep() != null;
            case POISSON_BOUND -> fourthStep != null && fourthStep.test() != null;
            case MISSING_COUNTS -> fourthStep != null && fourthStep.test() == null;
        };
    }

    private boolean judgesAgainst(Target.Kind kind) {
        return usable().map(MeasureWorking::target).anyMatch(target -> target != null && target.kind() == kind);
    }

    private Stream<MeasureWorking> usable() {
        return calculation.usableMeasures();
    }

    private Stream<Cst> computedCsts() {
        return targets.stream()
                .filter(each -> each.target() != null)
                .map(Explanation.Derivation::cst)
                .filter(cst -> cst.adopted() == null);
    }

    private Stream<RateSeries> series() {
        Stream<RateSeries> bases = targets.stream()
                .map(Explanation.Derivation::nrv)
                .filter(nrv -> nrv.status() == Nrv.Status.COMPUTED)
                .map(Nrv::baseYears);
        return Stream.concat(
                bases,
                usable().flatMap(measure ->
                        Stream.concat(Stream.of(measure.window()), Stream.ofNullable(measure.windowExcluding()))));
    }

    private Stream<CitedFigure> inputs() {
        FourthStep fourthStep = calculation.fourthStep();
        Stream<CitedFigure> counts = fourthStep == null
                ? Stream.empty()
                : fourthStep.years().stream().flatMap(year -> year.inputs().stream());
        return Stream.concat(
                counts, series().flatMap(series -> series.years().stream()).flatMap(year -> year.inputs().stream()));
    }
}
