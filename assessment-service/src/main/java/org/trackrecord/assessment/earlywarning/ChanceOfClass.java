package org.trackrecord.assessment.earlywarning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.json.Labels;

/**
 * How often the method would give each class to a state of this size, by seeded simulation.
 *
 * @param standardError the most that a probability's standard error can be, at this number of trials
 */
public record ChanceOfClass(
        long seed, int trials, double standardError, List<Outcome> scenarios, String model, String weakness) {
    public static final long DEFAULT_SEED = 2009;
    public static final int DEFAULT_TRIALS = 10_000;

    private static final String MODEL = "Each year's deaths and serious injuries are independent Poisson counts, in the"
            + " state's own mix, whose expected FWSI is the true risk times that year's scaling base. Accidents are Poisson"
            + " at the window's pooled rate, and double when the risk does. The two earlier years of step 3 are simulated"
            + " too, against the same target. No accident is excluded.";
    private static final String NO_COUNTS =
            "Accident counts are missing, so step 4 is left out and each class is the least that it could be. ";
    private static final String WEAKNESS = "Real casualties come in clusters: one accident can kill many. So real FWSI"
            + " varies more than in this model, above all for passengers, and these probabilities are too sharp.";

    /** The true risk, as a multiple of the target. */
    public enum Scenario {
        AT_TARGET(1, 1),
        /** In every year that the assessment looks at. */
        DOUBLED(2, 2),
        DOUBLED_IN_LATEST_YEAR(1, 2);

        private final double earlier;
        private final double latest;

        Scenario(double earlier, double latest) {
            this.earlier = earlier;
            this.latest = latest;
        }

        double factor(boolean latestYear) {
            return latestYear ? latest : earlier;
        }

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** The probability of each class. */
    public record Outcome(
            Scenario scenario, double acceptable, double possibleDeterioration, double probableDeterioration) {}

    /** Empty if the result is not assessable. */
    public static Optional<ChanceOfClass> of(Assessment assessment, long seed, int trials) {
        return ChanceSimulation.of(assessment)
                .filter(any -> assessment.result().decidedAtStep() != null)
                .map(simulation -> new ChanceOfClass(
                        seed,
                        trials,
                        0.5 / Math.sqrt(trials),
                        Stream.of(Scenario.values())
                                .map(scenario -> simulation.run(scenario, seed, trials))
                                .toList(),
                        MODEL,
                        assessment.fourthStep().test() == null ? NO_COUNTS + WEAKNESS : WEAKNESS));
    }
}
