package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Flattened;

/**
 * How often a plan complies when each crossing's road traffic strays from its forecast. The guide has no such test.
 *
 * @param probabilityOverLimit the share of trials in which the line's risk is not below its limit
 * @param fragile the crossings that are unacceptable in any trial, the most often first
 */
public record Uncertainty(
        @Flattened Outlook.Trials assumptions,
        double probabilityCompliant,
        double probabilityOverLimit,
        List<Fragile> fragile) {

    public record Fragile(String id, double probabilityUnacceptable) {}

    /** Vehicles a day, at the forecast, that the crossing with this index sends. */
    private record Inflow(int from, double vehicles) {}

    /** A kept crossing, with what no trial changes. */
    private record Rated(
            int index, RiskInputs inputs, double own, double adjustment, double severity, List<Inflow> inflows) {

        RiskInputs at(double[] factors) {
            double vehicles = own * factors[index];
            for (Inflow inflow : inflows) {
                vehicles += inflow.vehicles() * factors[inflow.from()];
            }
            return inputs.withTraffic(inputs.trainsPerDay(), vehicles);
        }
    }

    /** Each crossing draws its traffic whatever the plan does to it, so that one seed tries all plans on the same futures. */
    public static Uncertainty of(TreatedLine line, Outlook.Trials assumed) {
        List<Rated> kept = rated(line);
        double limit = LineRisk.limitOf(line.study());
        // Unlike the newer generators, this one is specified, so a seed gives the same draws on every Java.
        Random random = new Random(assumed.seed());
        double[] factors = new double[line.study().crossings().size()];
        double[] risks = new double[kept.size()];
        int[] failures = new int[kept.size()];
        int compliant = 0;
        int overLimit = 0;
        for (int trial = 0; trial < assumed.trials(); trial++) {
            Arrays.setAll(factors, any -> Math.exp(assumed.trafficSpread() * random.nextGaussian()));
            boolean acceptable = line.closuresAllowed();
            for (int i = 0; i < risks.length; i++) {
                Rated crossing = kept.get(i);
                RiskInputs at = crossing.at(factors);
                risks[i] = at.baseOccurrence() * crossing.adjustment() * crossing.severity();
                if (!at.accepts(risks[i])) {
                    failures[i]++;
                    acceptable = false;
                }
            }
            boolean under = LineRisk.sum(Arrays.stream(risks)) < limit;
            overLimit += under ? 0 : 1;
            compliant += under && acceptable ? 1 : 0;
        }
        double trials = assumed.trials();
        List<Fragile> fragile = IntStream.range(0, failures.length)
                .filter(i -> failures[i] > 0)
                .mapToObj(i -> new Fragile(line.kept().get(i).id(), failures[i] / trials))
                .sorted(Comparator.comparingDouble(Fragile::probabilityUnacceptable)
                        .reversed())
                .toList();
        return new Uncertainty(assumed, compliant / trials, overLimit / trials, fragile);
    }

    private static List<Rated> rated(TreatedLine line) {
        Study study = line.study();
        Map<String, Integer> indices = new HashMap<>();
        Map<String, List<Inflow>> inflows = new HashMap<>();
        for (Crossing crossing : study.crossings()) {
            int from = indices.size();
            indices.put(crossing.id(), from);
            Diversion.of(crossing, crossing.chosenIn(study.plans().plan()))
                    .forEach(sent -> inflows.computeIfAbsent(sent.to(), id -> new ArrayList<>())
                            .add(new Inflow(from, Diversion.vehicles(sent.millionths()))));
        }
        return line.kept().stream()
                .map(kept -> new Rated(
                        Objects.requireNonNull(indices.get(kept.id())),
                        kept.inputs(),
                        kept.crossing().vehicles(),
                        kept.inputs().adjustment(),
                        kept.inputs().severity(),
                        inflows.getOrDefault(kept.id(), List.of())))
                .toList();
    }
}
