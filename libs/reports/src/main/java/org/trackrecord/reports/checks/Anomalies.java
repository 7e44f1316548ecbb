package org.trackrecord.reports.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.checks.Anomaly.Rule;

/** The rules behind both an authority's warnings and the Agency's data-quality list. */
public final class Anomalies {
    private static final double JUMP = 1.5;

    private final Report report;
    private final List<Anomaly> found = new ArrayList<>();

    private Anomalies(Report report) {
        this.report = report;
    }

    /** What is odd in a report: by itself, against the year before, and against its year's accidents. */
    public static List<Anomaly> in(Report report, Ledger ledger) {
        Anomalies review = new Anomalies(report);
        review.total(Victims::killed);
        review.total(Victims::seriouslyInjured);
        review.within(
                Figure.SIGNIFICANT_ACCIDENTS,
                List.of(Figure.LEVEL_CROSSING_ACCIDENTS, Figure.ROLLING_STOCK_IN_MOTION_ACCIDENTS));
        review.within(Figure.TRAIN_KM, List.of(Figure.PASSENGER_TRAIN_KM));
        report.figures().forEach((figure, value) -> {
            if (figure.isScalingBase() && value == 0) {
                review.add(Rule.ZERO_SCALING_BASE, figure, null, Message.of("zero-scaling-base"));
            }
        });
        review.found.addAll(jumps(report, report.year() - 1, ledger));
        ledger.accidents(report.state(), report.year())
                .forEach(accident -> review.found.addAll(against(accident, report)));
        return review.found;
    }

    /** The scaling bases of a report that jump against those of another year. */
    public static List<Anomaly> jumps(Report report, int otherYear, Ledger ledger) {
        Anomalies review = new Anomalies(report);
        Map<Figure, Double> others = ledger.wholeYear(report.state(), otherYear, report.source())
                .map(Report::figures)
                .orElse(Map.of());
        report.figures().forEach((figure, value) -> {
            double other = others.getOrDefault(figure, 0.0);
            double smaller = Math.min(value, other);
            if (figure.isScalingBase() && smaller > 0 && Math.max(value, other) >= JUMP * smaller) {
                boolean earlier = otherYear < report.year();
                boolean rises = (value > other) == earlier;
                Message change = rises ? Message.of("jump") : Message.of("fall");
                review.add(
                        Rule.JUMP,
                        figure,
                        other,
                        (earlier ? Message.of("jump-since") : Message.of("jump-before"))
                                .with("value", value)
                                .with("change", change)
                                .with("other", other)
                                .with("otherYear", otherYear));
            }
        });
        return review.found;
    }

    /** Where an accident is larger than the report of its whole year. */
    public static List<Anomaly> against(Accident accident, Report report) {
        Anomalies review = new Anomalies(report);
        for (Victims victims : Victims.values()) {
            review.holds(victims.killed(), accident, accident.killed(victims));
            review.holds(victims.seriouslyInjured(), accident, accident.seriouslyInjured(victims));
        }
        return review.found;
    }

    private void holds(Figure figure, Accident accident, double casualties) {
        Double year = report.figures().get(figure);
        if (year != null && casualties > year) {
            add(
                    Rule.ACCIDENT_EXCEEDS_YEAR,
                    figure,
                    casualties,
                    Message.of("accident-exceeds-year")
                            .with("value", year)
                            .with("source", report.source())
                            .with("inAccident", casualties)
                            .with("accident", accident.id()));
        }
    }

    private void total(Function<Victims, Figure> figureOf) {
        Figure total = figureOf.apply(Victims.TOTAL);
        List<Figure> parts = Victims.GROUPS.stream().map(figureOf).toList();
        Double value = report.figures().get(total);
        double sum = sum(parts);
        if (value != null
                && (value < sum || (value > sum && report.figures().keySet().containsAll(parts)))) {
            Rule rule = value > sum ? Rule.TOTAL_EXCEEDS_PARTS : Rule.PARTS_EXCEED_TOTAL;
            add(
                    rule,
                    total,
                    sum,
                    Message.of("total-differs").with("value", value).with("sum", sum));
        }
    }

    private void within(Figure whole, List<Figure> parts) {
        Double value = report.figures().get(whole);
        if (value != null && value < sum(parts)) {
            add(
                    Rule.PARTS_EXCEED_TOTAL,
                    whole,
                    sum(parts),
                    Message.of("parts-exceed-whole")
                            .with("value", value)
                            .with("sum", sum(parts))
                            .with("parts", parts));
        }
    }

    /** The sum of those that are reported. */
    private double sum(List<Figure> parts) {
        return parts.stream()
                .map(report.figures()::get)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private void add(Rule rule, Figure figure, @Nullable Double comparedWith, Message what) {
        found.add(Anomaly.of(rule, report.state(), report.year(), report.source(), figure, comparedWith, what));
    }
}
