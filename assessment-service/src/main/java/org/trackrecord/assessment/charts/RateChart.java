package org.trackrecord.assessment.charts;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EuropeanTrend;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.RateSeries;
import org.trackrecord.assessment.method.StepRules;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.assessment.wording.RateWording;
import org.trackrecord.reports.Measure;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Pen;
import org.trackrecord.web.drawing.Shapes;

/** One measure's yearly rates as bars, against its moving average, its target and the range of tolerance. */
public final class RateChart {
    /** A year of figures. The class is that of the assessment whose window ends in it. */
    public record Column(
            int year,
            @Nullable Double rate,
            @Nullable Double average,
            @Nullable Double averageExcluding,
            @Nullable Double target,
            @Nullable Classification classification) {}

    private static final int WIDTH = 332;
    private static final int LEFT = 40;
    private static final int TOP = 8;
    private static final int FLOOR = 138;
    private static final int MOST_YEAR_LABELS = 8;
    private static final Pen TARGET = new Pen(Colour.GOOD, 2);
    private static final Pen AVERAGE = new Pen(Colour.INK, 1.8, 4);
    private static final Pen EXCLUDING = new Pen(Colour.LINK, 2.2, 1.5);
    private static final Pen RULE = new Pen(Colour.RULE, 0.7);
    private static final Lettering LABEL = Lettering.of(10.5);

    private final List<Column> columns;
    private final boolean tolerates;
    private final Axis axis;
    private final double pitch;

    private RateChart(List<Column> columns, boolean tolerates) {
        this.tolerates = tolerates;
        this.columns = columns;
        this.pitch = (double) (WIDTH - LEFT) / columns.size();
        this.axis = Axis.upTo(
                columns.stream()
                        .flatMap(column -> Stream.of(column.rate(), column.average(), tolerated(column)))
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(0.0),
                5);
    }

    /** The years of one assessment. */
    public static Drawing of(MeasureWorking working) {
        Target target = working.target();
        RateSeries excluding = working.windowExcluding();
        return of(
                working.measure(),
                working.window().years().stream()
                        .map(year -> new Column(
                                year.year(),
                                year.rate(),
                                working.window().weightedAverage(),
                                excluding == null ? null : excluding.weightedAverage(),
                                target == null ? null : target.value(),
                                null))
                        .toList());
    }

    /** Without a range of tolerance, which is a state's. */
    public static Drawing of(EuropeanTrend trend) {
        return new RateChart(
                        trend.rates().years().stream()
                                .map(year -> new Column(year.year(), year.rate(), null, null, trend.cst(), null))
                                .toList(),
                        false)
                .draw(trend.measure());
    }

    public static Drawing of(Measure measure, List<Column> columns) {
        return new RateChart(columns, true).draw(measure);
    }

    /** What the bars, the lines and the band stand for. */
    public static Drawing key(boolean withExclusion) {
        Drawing key = Drawing.of(WIDTH, withExclusion ? 48 : 32, null);
        key.fill(Shapes.box(0, 3, 20, 10), Colour.BAR).text(26, 12, "Yearly rate", LABEL);
        key.stroke(Shapes.line(0, 24, 20, 24), AVERAGE).text(26, 28, "Moving average", LABEL);
        key.stroke(Shapes.line(130, 8, 150, 8), TARGET).text(156, 12, "Target", LABEL);
        key.fill(Shapes.box(130, 19, 20, 10), Colour.BAND).text(156, 28, "Tolerated: up to 20 % above it", LABEL);
        if (withExclusion) {
            key.stroke(Shapes.line(0, 40, 20, 40), EXCLUDING)
                    .text(26, 44, "Moving average without the worst accident", LABEL);
        }
        return key;
    }

    private Drawing draw(Measure measure) {
        boolean classed = columns.stream().anyMatch(column -> column.classification() != null);
        String description = columns.stream()
                .map(RateChart::title)
                .collect(Collectors.joining("; ", RateWording.measure(measure) + ". ", "."));
        Drawing chart = Drawing.of(WIDTH, FLOOR + (classed ? 36 : 18), description);
        for (int i = 0; i < columns.size(); i++) {
            Double target = columns.get(i).target();
            if (target != null && tolerates) {
                double top = y(StepRules.toleranceLimit(target));
                // A little too wide, or seams would show between the years.
                chart.fill(
                        Shapes.box(
                                LEFT + i * pitch,
                                top,
                                Math.min(pitch + 0.5, WIDTH - LEFT - i * pitch),
                                y(target) - top),
                        Colour.BAND);
            }
        }
        for (double tick : axis.ticks()) {
            chart.stroke(Shapes.line(LEFT, y(tick), WIDTH, y(tick)), RULE);
            chart.text(LEFT - 5, y(tick) + 3.5, RateWording.of(tick), LABEL.flushRight());
        }
        IntStream.range(0, columns.size()).forEach(i -> column(chart, i));
        chart.stroke(line(Column::target, pitch / 2), TARGET);
        chart.stroke(line(Column::average, 0), AVERAGE);
        chart.stroke(line(Column::averageExcluding, 0), EXCLUDING);
        return classed ? chart.text(LEFT - 5, FLOOR + 30, "Class", LABEL.flushRight()) : chart;
    }

    private void column(Drawing chart, int i) {
        Column column = columns.get(i);
        Drawing part = chart.part(title(column));
        Double rate = column.rate();
        double width = Math.min(30, pitch * 0.62);
        if (rate == null || rate == 0) {
            part.text(x(i), FLOOR - 3, rate == null ? "?" : "0", LABEL.centred());
        } else {
            part.fill(Shapes.box(x(i) - width / 2, y(rate), width, FLOOR - y(rate)), Colour.BAR);
        }
        int every = (columns.size() - 1) / MOST_YEAR_LABELS + 1;
        if ((columns.size() - 1 - i) % every == 0) {
            part.text(Math.min(x(i), WIDTH - 14), FLOOR + 14, "" + column.year(), LABEL.centred());
        }
        if (column.classification() != null) {
            ClassMark.draw(part, x(i), FLOOR + 26, column.classification(), 13);
        }
    }

    /** It breaks where a value is missing. Each value holds for {@code reach} to either side of its year's middle. */
    private Shape line(Function<Column, @Nullable Double> valueOf, double reach) {
        Path2D line = new Path2D.Double();
        for (int i = 0; i < columns.size(); i++) {
            Double value = valueOf.apply(columns.get(i));
            if (value != null) {
                if (i == 0 || valueOf.apply(columns.get(i - 1)) == null) {
                    line.moveTo(x(i) - pitch / 2, y(value));
                }
                boolean last = i == columns.size() - 1 || valueOf.apply(columns.get(i + 1)) == null;
                line.lineTo(x(i) - reach, y(value));
                line.lineTo(x(i) + (last ? pitch / 2 : reach), y(value));
            }
        }
        return line;
    }

    private static String title(Column column) {
        return column.year() + ": " + (column.rate() == null ? "missing" : RateWording.of(column.rate()));
    }

    private static @Nullable Double tolerated(Column column) {
        return column.target() == null ? null : StepRules.toleranceLimit(column.target());
    }

    private double x(int column) {
        return LEFT + (column + 0.5) * pitch;
    }

    private double y(double rate) {
        return FLOOR - (FLOOR - TOP) * axis.share(rate);
    }
}
