package org.trackrecord.crossing.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.RiskInputs;
import org.trackrecord.crossing.optimiser.CrossingChoices.Choice;
import org.trackrecord.crossing.optimiser.CrossingChoices.Flow;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

/** A study as the optimiser sees it. */
final class LineChoices {
    final Study study;
    final List<CrossingChoices> crossings;
    /** The choices that divert traffic, but for those whose traffic could never be taken. */
    final List<Choice> diverting = new ArrayList<>();
    /** Every plan's cost is a multiple of this. */
    final long costStep;

    /** @param alsoAt see {@link Choice} */
    LineChoices(Study study, double alsoAt) {
        this.study = study;
        crossings = study.crossings().stream().map(CrossingChoices::new).toList();
        Map<String, Integer> indices = new HashMap<>();
        crossings.forEach(crossing -> indices.put(crossing.given.id(), indices.size()));
        List<Choice> all = new ArrayList<>();
        long step = 0;
        for (int i = 0; i < crossings.size(); i++) {
            CrossingChoices crossing = crossings.get(i);
            for (Option option : openOptions(crossing.given)) {
                if (crossing.given.forbids(option)) {
                    continue;
                }
                List<Flow> flows = new ArrayList<>();
                for (Diversion diversion : Diversion.of(crossing.given, option)) {
                    Flow flow = new Flow(Objects.requireNonNull(indices.get(diversion.to())), diversion.millionths());
                    crossings.get(flow.to()).mostInflow += flow.millionths();
                    flows.add(flow);
                }
                RiskInputs inputs = option.type() == Option.Type.KEEP
                        ? new KeptCrossing(study, crossing.given, option, 0).inputs()
                        : null;
                Choice choice = new Choice(all.size(), i, crossing.choices.size(), option, inputs, flows, alsoAt);
                all.add(choice);
                crossing.choices.add(choice);
                step = gcd(step, option.cost());
            }
        }
        costStep = Math.max(1, step);
        all.stream()
                .filter(choice -> !choice.flows().isEmpty() && blocked(choice).isEmpty())
                .forEach(diverting::add);
    }

    /** A flow of this choice that its target could not take under any plan. */
    Optional<Flow> blocked(Choice choice) {
        return choice.flows().stream()
                .filter(flow -> !crossings.get(flow.to()).mightTake(flow.millionths()))
                .findFirst();
    }

    Choice chosen(CandidatePlan plan, int crossing) {
        return crossings.get(crossing).choices.get(plan.choiceAt(crossing));
    }

    /** Each crossing's true risk under a plan, or {@link CrossingChoices#REFUSED}. */
    long[] risks(CandidatePlan plan) {
        long[] inflows = new long[crossings.size()];
        BitSet approached = new BitSet();
        for (int crossing = 0; crossing < crossings.size(); crossing++) {
            for (Flow flow : chosen(plan, crossing).flows()) {
                inflows[flow.to()] += flow.millionths();
                approached.set(flow.to());
            }
        }
        return IntStream.range(0, crossings.size())
                .mapToLong(crossing ->
                        chosen(plan, crossing).risk(approached.get(crossing), inflows[crossing], inflows[crossing]))
                .toArray();
    }

    /** A diagram's path with its true risk, or null if some crossing is then not acceptable. */
    @Nullable
    CandidatePlan truly(CandidatePlan path) {
        long[] risks = risks(path);
        return Arrays.stream(risks).anyMatch(risk -> risk == CrossingChoices.REFUSED)
                ? null
                : new CandidatePlan(
                        path.choices(), path.cost(), Arrays.stream(risks).sum());
    }

    /** The plan as a study writes it. */
    Map<String, String> named(CandidatePlan plan) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int crossing = 0; crossing < crossings.size(); crossing++) {
            if (!crossings.get(crossing).given.options().isEmpty()) {
                named.put(id(crossing), chosen(plan, crossing).option().id());
            }
        }
        return named;
    }

    String id(int crossing) {
        return crossings.get(crossing).given.id();
    }

    List<Option> openOptions(Crossing crossing) {
        if (crossing.options().isEmpty()) {
            return List.of(Option.AS_IT_IS);
        }
        return crossing.option(study.plans().pins().get(crossing.id()))
                .map(List::of)
                .orElse(crossing.options());
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
