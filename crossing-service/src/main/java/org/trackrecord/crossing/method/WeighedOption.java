package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

/**
 * One option of a crossing, with the rest of the plan as it is.
 *
 * @param risk at the crossing itself
 * @param lineRisk null where traffic would go to a closed crossing, and so be counted nowhere
 */
public record WeighedOption(
        Option option,
        boolean chosen,
        double risk,
        @Nullable Double lineRisk,
        Outcome outcome) {

    /** The first thing that stands in its way, in the order of the verdict. */
    public enum Outcome {
        MUST_STAY_OPEN,
        ONTO_CLOSED,
        UNACCEPTABLE,
        FAILS_ELSEWHERE,
        OVER_LIMIT,
        COMPLIES
    }

    /** Why a crossing has the option that it has. */
    public enum Ground {
        NO_OPTIONS,
        UNDECIDED,
        NOT_COMPLIANT,
        PINNED,
        ONLY_ONE,
        CHEAPEST,
        AUTHORS_CHOICE
    }

    public static List<WeighedOption> of(Study study, Crossing crossing) {
        Map<String, String> plan = new HashMap<>(study.plans().plan());
        String chosen = plan.get(crossing.id());
        List<WeighedOption> weighed = new ArrayList<>();
        for (Option option : crossing.options()) {
            plan.put(crossing.id(), option.id());
            TreatedLine line = TreatedLine.of(study, plan);
            List<RiskInputs> inputs = line.inputs();
            Optional<RiskInputs> here = line.kept().stream()
                    .filter(kept -> kept.id().equals(crossing.id()))
                    .findFirst()
                    .map(KeptCrossing::inputs);
            Outcome outcome;
            if (crossing.forbids(option)) {
                outcome = Outcome.MUST_STAY_OPEN;
            } else if (!line.misdirected().isEmpty()) {
                outcome = Outcome.ONTO_CLOSED;
            } else if (here.isPresent() && !here.get().acceptable()) {
                outcome = Outcome.UNACCEPTABLE;
            } else if (!line.closuresAllowed() || !inputs.stream().allMatch(RiskInputs::acceptable)) {
                outcome = Outcome.FAILS_ELSEWHERE;
            } else {
                outcome = line.complies(inputs) ? Outcome.COMPLIES : Outcome.OVER_LIMIT;
            }
            weighed.add(new WeighedOption(
                    option,
                    option.id().equals(chosen),
                    here.map(RiskInputs::risk).orElse(0.0),
                    line.misdirected().isEmpty() ? LineRisk.of(inputs) : null,
                    outcome));
        }
        return weighed;
    }

    public static Ground ground(List<WeighedOption> options, boolean pinned) {
        WeighedOption chosen =
                options.stream().filter(WeighedOption::chosen).findFirst().orElse(null);
        List<WeighedOption> others = options.stream()
                .filter(other -> !other.chosen && other.outcome == Outcome.COMPLIES)
                .toList();
        if (chosen == null) {
            return options.isEmpty() ? Ground.NO_OPTIONS : Ground.UNDECIDED;
        } else if (chosen.outcome != Outcome.COMPLIES) {
            return Ground.NOT_COMPLIANT;
        } else if (pinned) {
            return Ground.PINNED;
        } else if (others.isEmpty()) {
            return Ground.ONLY_ONE;
        }
        return others.stream().anyMatch(other -> other.option.cost() < chosen.option.cost())
                ? Ground.AUTHORS_CHOICE
                : Ground.CHEAPEST;
    }
}
