package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ScalingBase;
import org.trackrecord.input.Numbers;
import org.trackrecord.reports.Measure;
import org.trackrecord.web.pages.Formats;

/**
 * Rates as people read them: per billion, as the Official Journal prints reference values. The API gives plain rates. A
 * missing value is a dash.
 */
@TemplateExtension(namespace = "rate")
public final class RateWording {
    public static final double BILLION = 1e9;
    private static final int SHOWN_DIGITS = 4;
    /** More than any act has adopted. */
    private static final int TYPED_DIGITS = 6;

    private RateWording() {}

    /** 9.31 for 9.31e-9. */
    public static String of(@Nullable Double rate) {
        return rate == null ? Formats.number(null) : Numbers.significant(rate * BILLION, SHOWN_DIGITS, "en");
    }

    /** The weight that goes with rates per billion, so that a reader can redo the average. */
    public static String weight(@Nullable Double weight) {
        return weight == null ? Formats.number(null) : Numbers.significant(weight / BILLION, SHOWN_DIGITS, "en");
    }

    /** For a form's field. */
    public static String typed(@Nullable Double rate) {
        return rate == null ? "" : Formats.typed(new BigDecimal(rate * BILLION, new MathContext(TYPED_DIGITS)));
    }

    /** As it is typed: "2012: 90; 2015: 80". */
    public static String timetable(Map<Integer, Double> steps) {
        return steps.entrySet().stream()
                .map(step -> step.getKey() + ": " + typed(step.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** What a measure's casualties are divided by. */
    public static String base(Measure measure) {
        return measure == Measure.CROSSING_USERS_PER_TRAVERSAL
                ? "train passages at crossings"
                : ScalingBase.figures(measure).get(0).words();
    }

    public static String unit(Measure measure) {
        return "per billion " + base(measure);
    }

    public static String measure(Measure measure) {
        return "%s, %s (%s)".formatted(ResultWording.category(Category.of(measure)), unit(measure), measure);
    }
}
