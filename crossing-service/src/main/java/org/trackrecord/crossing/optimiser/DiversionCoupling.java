package org.trackrecord.crossing.optimiser;

import java.util.BitSet;
import java.util.List;
import org.trackrecord.crossing.optimiser.CrossingChoices.Choice;
import org.trackrecord.crossing.optimiser.CrossingChoices.Flow;
import org.trackrecord.crossing.study.Option;

/**
 * Which diverting choices a diagram follows exactly. The others are either forbidden, to look for plans, or loose:
 * allowed as if their traffic did no harm, so that no true plan beats the best path.
 */
final class DiversionCoupling {
    final List<Choice> coupled;
    private final LineChoices line;
    private final InflowRounding rounding;
    private final boolean othersLoose;
    private final BitSet loose = new BitSet();
    /** For each crossing, the most inflow that the diagram does not count. */
    private final long[] looseInflow;

    DiversionCoupling(LineChoices line, BitSet ids, InflowRounding rounding, boolean othersLoose) {
        this.rounding = rounding;
        this.othersLoose = othersLoose;
        this.line = line;
        coupled = line.diverting.stream().filter(choice -> ids.get(choice.id())).toList();
        looseInflow = new long[line.crossings.size()];
        for (Choice choice : line.diverting) {
            if (othersLoose && !ids.get(choice.id())) {
                loose.set(choice.id());
                choice.flows().forEach(flow -> looseInflow[flow.to()] += flow.millionths());
            } else if (othersLoose) {
                choice.flows().forEach(flow -> looseInflow[flow.to()] += flow.millionths() - rounding.down(flow));
            }
        }
    }

    /** A coupled flow as a diagram counts it: rounded in favour of a bound, and against a plan. */
    long counted(Flow flow) {
        return othersLoose ? rounding.down(flow) : rounding.up(flow);
    }

    /** The risk that a diagram gives a choice that sends nothing through it, or {@link CrossingChoices#REFUSED}. */
    long risk(Choice choice, boolean approached, long inflow) {
        return choice.flows().isEmpty() || loose.get(choice.id())
                ? choice.risk(approached, inflow, inflow + looseInflow[choice.crossing()])
                : CrossingChoices.REFUSED;
    }

    /** The loose choices that make a path look better than the plan is. If there is none, coarse rounding does. */
    BitSet flattering(CandidatePlan plan) {
        long[] inflows = new long[line.crossings.size()];
        BitSet ids = new BitSet();
        for (Choice choice : line.diverting) {
            if (plan.choiceAt(choice.crossing()) == choice.index()) {
                for (Flow flow : choice.flows()) {
                    inflows[flow.to()] += flow.millionths();
                    if (loose.get(choice.id())
                            && line.chosen(plan, flow.to()).option().type() != Option.Type.GRADE_SEPARATE) {
                        ids.set(choice.id());
                    }
                }
            }
        }
        // An urban crossing may also have been credited with traffic that would take it past its step, and never came.
        for (Choice choice : line.diverting) {
            for (Flow flow : choice.flows()) {
                Choice there = line.chosen(plan, flow.to());
                long inflow = inflows[flow.to()];
                if (loose.get(choice.id())
                        && there.inputs() != null
                        && risk(there, true, inflow) != there.risk(true, inflow, inflow)) {
                    ids.set(choice.id());
                }
            }
        }
        return ids;
    }
}
