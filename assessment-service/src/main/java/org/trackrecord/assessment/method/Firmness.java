package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trackrecord.reports.PoissonBaseline;

/**
 * Whether a class that step 4 decided holds under every {@link PoissonReading#USUAL usual reading} of that step.
 *
 * @param tested how many of those readings have their figures. With none, the class is not firm
 *
 * @param readings what each of them gives; empty when the class is firm
 */
public record Firmness(boolean firm, int tested, List<UnderReading> readings) {
    public record UnderReading(
            PoissonBaseline poissonBaseline, double poissonConfidence, int bound, Classification classification) {}

    static Firmness of(Classification own, boolean passedThird, Function<PoissonReading, FourthStep> fourthStep) {
        List<UnderReading> readings = new ArrayList<>();
        for (PoissonReading reading : PoissonReading.USUAL) {
            FourthStep step = fourthStep.apply(reading);
            FourthStep.PoissonTest test = step.test();
            if (test != null) {
                readings.add(new UnderReading(
                        reading.poissonBaseline(),
                        reading.poissonConfidence(),
                        test.bound(),
                        StepRules.classify(passedThird, step.passed())));
            }
        }
        boolean firm = !readings.isEmpty() && readings.stream().allMatch(reading -> reading.classification() == own);
        return new Firmness(firm, readings.size(), firm ? List.of() : List.copyOf(readings));
    }
}
