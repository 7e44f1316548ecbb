package org.trackrecord.assessment.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.assessment.wording.RateWording;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Pen;
import org.trackrecord.web.drawing.Shapes;

/**
 * The states by their moving average on one measure, the lowest risk first, against their targets and the CST.
 *
 * @param cst null while none is in force
 */
public record Ranking(Measure measure, @Nullable Double cst, List<Place> places) {
    /** The class is that of the category, which its other measure may have decided. */
    public record Place(
            String state, double average, @Nullable Double target, Classification classification) {}

    private static final int WIDTH = 332;
    private static final int LEFT = 108;
    private static final int BARS = 104;
    private static final int TOP = 30;
    private static final int ROW = 13;
    private static final int LONGEST_NAME = 15;
    private static final Lettering LABEL = Lettering.of(9.5);

    /** One for each of the category's measures that some state has a moving average for. */
    public static List<Ranking> of(Assessor assessor, ReferenceSet set, int year, Category category) {
        List<Assessment> assessments = assessor.assessments(set, year).stream()
                .filter(assessment -> assessment.key().category() == category)
                .toList();
        return assessor.targets(set).csts().stream()
                .filter(cst -> Category.of(cst.measure()) == category)
                .map(cst -> new Ranking(cst.measure(), cst.value(), places(assessments, cst.measure())))
                .filter(ranking -> !ranking.places().isEmpty())
                .toList();
    }

    public Drawing chart() {
        double highest = places.stream()
                .flatMap(place -> Stream.of(place.average(), place.target(), cst))
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElseThrow();
        DoubleUnaryOperator x = rate -> LEFT + (highest > 0 ? BARS * rate / highest : 0);
        int floor = TOP + ROW * places.size();
        Drawing chart = Drawing.of(WIDTH, floor + 4, description());
        chart.text(268, TOP - 6, "Average", LABEL.flushRight()).text(316, TOP - 6, "Target", LABEL.flushRight());
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            int top = TOP + ROW * i;
            boolean deteriorates = place.classification().deteriorates();
            Lettering ink = LABEL.in(Colour.INK);
            if (i % 2 == 0) {
                chart.fill(Shapes.box(0, top, WIDTH, ROW), Colour.BACKGROUND);
            }
            chart.text(15, top + 10, "" + rank(place), LABEL.flushRight());
            chart.text(20, top + 10, name(place.state()), deteriorates ? ink.bold() : ink);
            chart.fill(
                    Shapes.box(LEFT, top + 2.5, x.applyAsDouble(place.average()) - LEFT, ROW - 5),
                    deteriorates ? ClassMark.area(place.classification()) : Colour.BAR);
            if (place.target() != null) {
                double at = x.applyAsDouble(place.target());
                chart.stroke(Shapes.line(at, top + 1, at, top + ROW - 1), new Pen(Colour.GOOD, 2));
            }
            chart.text(268, top + 10, RateWording.of(place.average()), ink.flushRight());
            chart.text(316, top + 10, RateWording.of(place.target()), LABEL.flushRight());
            ClassMark.draw(chart, 325, top + 6.5, place.classification(), 10);
        }
        if (cst == null) {
            return chart.text(0, TOP - 6, "No common target (CST) is in force", LABEL);
        }
        double at = x.applyAsDouble(cst);
        return chart.stroke(Shapes.line(at, 14, at, floor), new Pen(Colour.INK, 1, 3))
                .text(
                        at,
                        10,
                        "Common target (CST): " + RateWording.of(cst),
                        LABEL.in(Colour.INK).centred());
    }

    /** Equal averages share a rank. */
    private long rank(Place place) {
        return 1
                + places.stream()
                        .filter(other -> other.average() < place.average())
                        .count();
    }

    private String description() {
        return places.stream()
                .map(place -> "%d. %s %s, %s"
                        .formatted(
                                rank(place),
                                States.name(place.state()),
                                RateWording.of(place.average()),
                                place.target() == null ? "no target" : "target " + RateWording.of(place.target())))
                .collect(Collectors.joining(
                        "; ", cst == null ? "" : "Common target " + RateWording.of(cst) + ". ", "."));
    }

    private static String name(String state) {
        String name = States.name(state);
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 2) + "…" : name;
    }

    private static List<Place> places(List<Assessment> assessments, Measure measure) {
        List<Place> places = new ArrayList<>();
        for (Assessment assessment : assessments) {
            for (MeasureWorking working : assessment.workings()) {
                Double average = working.window().weightedAverage();
                Target target = working.target();
                if (working.measure() == measure && average != null) {
                    places.add(new Place(
                            assessment.key().state(),
                            average,
                            target == null ? null : target.value(),
                            assessment.result().classification()));
                }
            }
        }
        places.sort(Comparator.comparingDouble(Place::average).thenComparing(place -> States.name(place.state())));
        return places;
    }
}
