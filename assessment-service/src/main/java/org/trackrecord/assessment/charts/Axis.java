package org.trackrecord.assessment.charts;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trackrecord.assessment.wording.RateWording;

/** An axis of rates from zero, which ends on a round number. */
record Axis(double step, int steps) {
    /** The shortest that takes this rate in about so many steps of 1, 2 or 5 times a power of ten. */
    static Axis upTo(double highest, int mostSteps) {
        double reach = highest > 0 ? highest : 1 / RateWording.BILLION;
        double power = Math.pow(10, Math.floor(Math.log10(reach / mostSteps)));
        double step = DoubleStream.of(1, 2, 5)
                .map(each -> each * power)
                .filter(each -> each * mostSteps >= reach)
                .findFirst()
                .orElse(10 * power);
        return new Axis(step, (int) Math.ceil(reach / step));
    }

    /** How far along it a rate lies, from 0 to 1. */
    double share(double rate) {
        return rate / (step * steps);
    }

    List<Double> ticks() {
        return IntStream.rangeClosed(0, steps).mapToObj(i -> i * step).toList();
    }
}
