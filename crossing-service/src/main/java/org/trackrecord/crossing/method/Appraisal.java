package org.trackrecord.crossing.method;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Flattened;

/**
 * Whether a plan is worth its cost, under the user's assumptions. The guide has no such test. Amounts are in euros.
 *
 * @param riskAvoided against doing nothing, in weighted deaths a year
 * @param annuityFactor what one euro a year is worth today
 * @param benefitCostRatio the present value of the risk avoided, over that of all costs; null if they are not above 0
 */
public record Appraisal(
        @Flattened Outlook.Economics assumptions,
        double riskAvoided,
        long cost,
        long yearlyCost,
        double annuityFactor,
        double presentBenefit,
        double netPresentValue,
        @Nullable Double benefitCostRatio) {

    public static Appraisal of(Study study, Outlook.Economics assumed) {
        TreatedLine line = TreatedLine.of(study);
        double avoided = TreatedLine.of(study, Map.of()).risk() - line.risk();
        long yearly = study.crossings().stream()
                .map(crossing -> crossing.chosenIn(study.plans().plan()))
                .mapToLong(option -> Objects.requireNonNullElse(option.yearlyCost(), 0L))
                .sum();
        double annuity = IntStream.rangeClosed(1, assumed.years())
                .mapToDouble(year -> Math.pow(1 + assumed.discountRate(), -year))
                .sum();
        double benefit = avoided * assumed.valueOfFatality() * annuity;
        double costs = line.cost() + yearly * annuity;
        return new Appraisal(
                assumed,
                avoided,
                line.cost(),
                yearly,
                annuity,
                benefit,
                benefit - costs,
                costs > 0 ? benefit / costs : null);
    }
}
