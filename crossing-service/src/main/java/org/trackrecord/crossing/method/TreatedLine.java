package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

/**
 * A line as a plan leaves it (annex 1, 3).
 *
 * @param misdirected diversions onto crossings that the plan closes
 * @param wronglyClosed crossings that must stay open, and that the plan closes to road users
 * @param undecided crossings that have options, and that the plan leaves out
 */
public record TreatedLine(
        Study study,
        List<KeptCrossing> kept,
        List<Diversion> misdirected,
        List<Crossing> wronglyClosed,
        List<String> undecided,
        long cost) {

    /** Under the study's own plan. */
    public static TreatedLine of(Study study) {
        return of(study, study.plans().plan());
    }

    public static TreatedLine of(Study study, Map<String, String> plan) {
        List<Diversion> diversions = new ArrayList<>();
        study.crossings().forEach(crossing -> diversions.addAll(Diversion.of(crossing, crossing.chosenIn(plan))));
        Map<String, Long> inflows = new HashMap<>();
        diversions.forEach(diversion -> inflows.merge(diversion.to(), diversion.millionths(), Long::sum));

        List<KeptCrossing> kept = new ArrayList<>();
        Set<String> closed = new HashSet<>();
        List<String> undecided = new ArrayList<>();
        long cost = 0;
        for (Crossing crossing : study.crossings()) {
            Option option = crossing.chosenIn(plan);
            cost += option.cost();
            if (option.equals(Option.AS_IT_IS) && !crossing.options().isEmpty()) {
                undecided.add(crossing.id());
            }
            if (option.type() == Option.Type.KEEP) {
                double inflow = Diversion.vehicles(inflows.getOrDefault(crossing.id(), 0L));
                kept.add(new KeptCrossing(study, crossing, option, inflow));
            } else if (option.type() == Option.Type.CLOSE) {
                closed.add(crossing.id());
            }
        }
        diversions.removeIf(diversion -> !closed.contains(diversion.to()));
        List<Crossing> wronglyClosed = study.crossings().stream()
                .filter(crossing -> crossing.forbids(crossing.chosenIn(plan)))
                .toList();
        return new TreatedLine(study, kept, diversions, wronglyClosed, undecided, cost);
    }

    public double risk() {
        return LineRisk.of(inputs());
    }

    public boolean compliant() {
        return complies(inputs());
    }

    List<RiskInputs> inputs() {
        return kept.stream().map(KeptCrossing::inputs).toList();
    }

    boolean closuresAllowed() {
        return misdirected.isEmpty() && wronglyClosed.isEmpty();
    }

    /** The verdict (annex 1, 3.4), if the kept crossings were these. */
    boolean complies(List<RiskInputs> crossings) {
        return closuresAllowed()
                && crossings.stream().allMatch(RiskInputs::acceptable)
                && LineRisk.of(crossings) < LineRisk.limitOf(study);
    }
}
