package org.trackrecord.assessment.earlywarning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.MissingData;
import org.trackrecord.assessment.method.Observation;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Victims;

/**
 * How bad a state's next report could be and still pass step 1 or 2.
 *
 * @param year the first assessment that will use that report
 * @param latestFwsi the FWSI of the year before it, if it was reported
 * @param allowanceFwsi target × scaling base, for the more generous of the usable measures
 * @param headroomFwsi the largest multiple of 0.1 such that every FWSI up to it passes; null if the result will
 *     not be assessable
 * @param soFarFwsi the larger of that report's part-year and its accidents on record; null with neither
 * @param missing what keeps it from being assessable
 */
public record Outlook(
        String set,
        int year,
        String state,
        Category category,
        int reportYear,
        boolean assessable,
        @Nullable Double latestFwsi,
        @Nullable Double allowanceFwsi,
        @Nullable Double headroomFwsi,
        @Nullable Double soFarFwsi,
        List<Allowance> measures,
        List<MissingData> missing) {

    /** Past any target, so that the method goes on to look for an accident to exclude. */
    private static final double CERTAIN_FAILURE = 1e18;

    /** One usable measure. Its scaling base is taken to equal the latest. */
    public record Allowance(Measure measure, double target, double scalingBase, double allowanceFwsi) {}

    /**
     * Each category's outlook, under the named set or else the binding one. Empty if the state has no report, or if the
     * set does not judge that assessment or has the next report's year as a base year.
     */
    public static List<Outlook> ofState(Assessor assessor, Optional<ReferenceSet> named, String state) {
        return assessor.ledger().wholeYears(state).stream()
                .map(report -> report.year() + 1)
                .max(Integer::compare)
                .flatMap(next -> named.or(() -> assessor.bindingSet(next + YearRange.REPORTING_LAG))
                        .filter(set -> !YearRange.base(set).contains(next))
                        .map(set -> ofReport(assessor, set, state, next)))
                .orElse(List.of());
    }

    /** Whether the year so far has used up the headroom. */
    public boolean beyondHeadroom() {
        return soFarFwsi != null && headroomFwsi != null && soFarFwsi > headroomFwsi;
    }

    private static List<Outlook> ofReport(Assessor assessor, ReferenceSet set, String state, int reportYear) {
        Assessor ahead = assessor.next(assessor.ledger().plus(placeholders(assessor.ledger(), state, reportYear)));
        List<Outlook> outlooks = new ArrayList<>();
        for (Category category : Category.values()) {
            ahead.assess(set, reportYear + YearRange.REPORTING_LAG, state, category)
                    .map(assessment -> of(assessor.ledger(), set, state, category, reportYear, assessment.workings()))
                    .ifPresent(outlooks::add);
        }
        return outlooks;
    }

    private static Outlook of(
            Ledger ledger,
            ReferenceSet set,
            String state,
            Category category,
            int reportYear,
            List<MeasureWorking> workings) {
        List<TrialWindow> usable = workings.stream()
                .flatMap(working -> TrialWindow.of(working).stream())
                .toList();
        List<Allowance> allowances = usable.stream()
                .map(trial -> new Allowance(trial.measure(), trial.target(), trial.latestBase(), trial.allowance()))
                .toList();
        List<Observation> window = workings.get(0).window().years();
        return new Outlook(
                set.id(),
                reportYear + YearRange.REPORTING_LAG,
                state,
                category,
                reportYear,
                !usable.isEmpty(),
                window.get(window.size() - 2).fwsi(),
                allowances.stream()
                        .map(Allowance::allowanceFwsi)
                        .max(Double::compare)
                        .orElse(null),
                Headroom.of(usable),
                YearSoFar.fwsi(ledger, state, reportYear, category.victims()),
                allowances,
                usable.isEmpty()
                        ? workings.stream().flatMap(w -> w.missing().stream()).toList()
                        : List.of());
    }

    /**
     * Next year's reports, with the latest scaling bases of each source, so that the method itself sets up the window.
     */
    private static List<Report> placeholders(Ledger ledger, String state, int year) {
        List<Report> reports = new ArrayList<>();
        for (Report latest : ledger.wholeYears(state)) {
            if (latest.year() == year - 1) {
                Map<Figure, Double> figures = new EnumMap<>(Figure.class);
                figures.putAll(latest.figures());
                figures.keySet().removeIf(figure -> !figure.isScalingBase());
                for (Victims victims : Victims.values()) {
                    figures.put(victims.killed(), CERTAIN_FAILURE);
                    figures.put(victims.seriouslyInjured(), 0.0);
                }
                reports.add(new Report(state, year, latest.source(), figures));
            }
        }
        return reports;
    }
}
