package org.trackrecord.assessment.findings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Observation;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.drawing.Drawing;

/**
 * One state and category over the years.
 *
 * @param measure the one that its chart shows
 * @param years the latest first
 */
public record Trend(Category category, Measure measure, List<Year> years) {
    /** With the first one's window they make fifteen years of figures. */
    private static final int MOST_ASSESSMENTS = 11;

    public record Year(Result result, MeasureWorking working) {
        public Observation latest() {
            return working.window().latest();
        }

        public @Nullable Double target() {
            Target target = working.target();
            return target == null ? null : target.value();
        }
    }

    /** Under a binding set, each year is judged by the set that binds in it. Empty if none assesses the state. */
    public static List<Trend> ofState(Assessor assessor, ReferenceSet set, String state) {
        return upTo(
                assessor.ledger().wholeYears(state).stream()
                        .mapToInt(report -> report.year() + YearRange.REPORTING_LAG)
                        .max()
                        .orElse(0),
                assessor,
                set,
                state);
    }

    public static List<Trend> upTo(int last, Assessor assessor, ReferenceSet set, String state) {
        Map<Category, List<Assessment>> byCategory = assessor.assessments(key -> key.state()
                                .equals(state)
                        && key.year() <= last
                        && (set.binding() ? assessor.isBinding(key) : key.set().equals(set.id())))
                .sorted(Comparator.comparingInt(assessment -> -assessment.key().year()))
                .collect(Collectors.groupingBy(
                        assessment -> assessment.key().category(), TreeMap::new, Collectors.toList()));
        return byCategory.values().stream()
                .map(each -> of(each.stream().limit(MOST_ASSESSMENTS).toList()))
                .toList();
    }

    public Result latest() {
        return years.get(0).result();
    }

    public Drawing chart() {
        SortedMap<Integer, RateChart.Column> columns = new TreeMap<>();
        for (Observation early : years.get(years.size() - 1).working().window().years()) {
            columns.put(early.year(), new RateChart.Column(early.year(), early.rate(), null, null, null, null));
        }
        for (Year year : years) {
            Observation latest = year.latest();
            columns.put(
                    latest.year(),
                    new RateChart.Column(
                            latest.year(),
                            latest.rate(),
                            year.working().window().weightedAverage(),
                            null,
                            year.target(),
                            year.result().classification()));
        }
        return RateChart.of(measure, List.copyOf(columns.values()));
    }

    private static Trend of(List<Assessment> assessments) {
        Category category = assessments.get(0).key().category();
        // Either measure can pass a category, so the chart shows the one that last did best.
        Measure shown = assessments.stream()
                .flatMap(assessment -> assessment.result().measures().stream()
                        .min(Comparator.comparing(
                                Result.MeasureResult::passedAtStep, Comparator.nullsLast(Comparator.naturalOrder())))
                        .stream())
                .map(Result.MeasureResult::measure)
                .findFirst()
                .orElseGet(() -> Collections.max(
                        category.measures(),
                        Comparator.comparingLong(measure -> yearsWithARate(assessments, measure))));
        int place = category.measures().indexOf(shown);
        return new Trend(
                category,
                shown,
                assessments.stream()
                        .map(assessment -> new Year(
                                assessment.result(), assessment.workings().get(place)))
                        .toList());
    }

    private static long yearsWithARate(List<Assessment> assessments, Measure measure) {
        return assessments.stream()
                .flatMap(assessment -> assessment.workings().stream())
                .filter(working -> working.measure() == measure)
                .flatMap(working -> working.window().years().stream())
                .filter(year -> year.rate() != null)
                .count();
    }
}
