package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateExtension;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.method.AccidentExclusion;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Observation;
import org.trackrecord.web.drawing.Drawing;

/** What templates show of a measure's working, as in {@code {working.chart}}. */
@TemplateExtension
final class WorkingExtensions {
    private WorkingExtensions() {}

    static Drawing chart(MeasureWorking working) {
        return RateChart.of(working);
    }

    static Drawing chartKey(MeasureWorking working) {
        return RateChart.key(working.windowExcluding() != null);
    }

    /** The deaths of an accident's year without its own. The method itself only subtracts weighted casualties. */
    static @Nullable Double killedWithout(Observation year, AccidentExclusion.Worst accident) {
        return without(year.killed(), accident.killed());
    }

    static @Nullable Double injuredWithout(Observation year, AccidentExclusion.Worst accident) {
        return without(year.seriouslyInjured(), accident.seriouslyInjured());
    }

    private static @Nullable Double without(@Nullable Double all, double part) {
        return all == null ? null : Math.max(0, all - part);
    }
}
