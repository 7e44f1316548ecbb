package org.trackrecord.assessment.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.ReferenceSet;

/**
 * The search for a single accident to leave out (3.2.3, {@link Reading#WORST_ACCIDENT}).
 *
 * @param recentYears the window without the base years
 * @param baseYearsWithoutFwsi whether every base year is reported with zero FWSI
 * @param notUsed the accidents of both periods that are larger than their year
 */
public record AccidentExclusion(
        Outcome outcome,
        List<Integer> recentYears,
        @Nullable Worst worstRecent,
        List<YearCeiling> recentCeilings,
        YearRange baseYears,
        @Nullable Worst worstInBaseYears,
        List<YearCeiling> baseCeilings,
        boolean baseYearsWithoutFwsi,
        List<Worst> notUsed,
        String paragraph) {

    public enum Outcome {
        EXCLUDED,
        /** No recent accident, on record or not, can be worse than the worst of the base years. */
        NOT_WORSE,
        DETAILS_MISSING,
        /** The window lies within the base years, so no accident could be excluded. */
        NO_RECENT_YEARS;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** An accident on record, with its casualties in the category assessed. */
    public record Worst(String id, int revision, LocalDate date, double killed, double seriouslyInjured, double fwsi) {}

    static AccidentExclusion of(ReferenceSet set, StateFigures state, Category category, YearRange window) {
        YearRange base = YearRange.base(set);
        List<Integer> recentYears =
                window.stream().filter(year -> !base.contains(year)).boxed().toList();
        List<YearOfAccidents> recent = recentYears.stream()
                .map(year -> state.accidents(year, category, set))
                .toList();
        List<YearOfAccidents> inBase = base.stream()
                .mapToObj(year -> state.accidents(year, category, set))
                .toList();
        List<YearCeiling> recentCeilings = recentYears.stream()
                .map(year -> YearCeiling.of(set, state, category, year))
                .toList();
        List<YearCeiling> baseCeilings = base.stream()
                .mapToObj(year -> YearCeiling.of(set, state, category, year))
                .toList();
        Outcome outcome;
        if (recentYears.isEmpty()) {
            outcome = Outcome.NO_RECENT_YEARS;
        } else if (StepRules.excludes(size(worst(recent)), YearCeiling.highest(baseCeilings))) {
            outcome = Outcome.EXCLUDED;
        } else {
            outcome = couldHoldWorse(recentCeilings, worst(inBase)) ? Outcome.DETAILS_MISSING : Outcome.NOT_WORSE;
        }
        return new AccidentExclusion(
                outcome,
                recentYears,
                worst(recent),
                recentCeilings,
                base,
                worst(inBase),
                baseCeilings,
                inBase.stream().allMatch(year -> year.fwsi() != null && !year.hasCasualties()),
                Stream.concat(inBase.stream(), recent.stream())
                        .flatMap(year -> year.tooLarge().stream())
                        .toList(),
                "3.2.3");
    }

    /** The window without the accident; null if none is excluded. */
    @Nullable
    RateSeries applyTo(RateSeries window) {
        return outcome == Outcome.EXCLUDED && worstRecent != null
                ? window.excluding(worstRecent.date().getYear(), worstRecent.fwsi())
                : null;
    }

    /** The periods in which an accident that is not on record could change the step. */
    List<DataRequests.AccidentDetails> requests() {
        List<DataRequests.AccidentDetails> requests = new ArrayList<>();
        if ((outcome == Outcome.DETAILS_MISSING || outcome == Outcome.EXCLUDED)
                && couldHoldWorse(recentCeilings, worstRecent)) {
            requests.add(new DataRequests.AccidentDetails(DataRequests.Period.RECENT_YEARS, recentYears));
        }
        if (outcome == Outcome.DETAILS_MISSING && couldHoldWorse(baseCeilings, worstInBaseYears)) {
            requests.add(new DataRequests.AccidentDetails(
                    DataRequests.Period.BASE_YEARS, baseYears.stream().boxed().toList()));
        }
        return List.copyOf(requests);
    }

    /** The most that an accident of the base years can have been; null if nothing bounds it. */
    public @Nullable Double mostInBaseYears() {
        double most = YearCeiling.highest(baseCeilings);
        return Double.isInfinite(most) ? null : most;
    }

    private static boolean couldHoldWorse(List<YearCeiling> years, @Nullable Worst than) {
        return StepRules.excludes(YearCeiling.highest(years), size(than));
    }

    private static double size(@Nullable Worst accident) {
        return accident == null ? 0 : accident.fwsi();
    }

    private static @Nullable Worst worst(List<YearOfAccidents> years) {
        return years.stream()
                .flatMap(year -> Stream.ofNullable(year.worst()))
                .max(YearOfAccidents.SIZE)
                .orElse(null);
    }
}
