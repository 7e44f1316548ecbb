package org.trackrecord.crossing.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.method.RiskInputs;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;

/** A crossing and the choices open to it: its options, the one that is pinned, or staying as it is. */
final class CrossingChoices {
    /** The risk of a choice that is not acceptable. */
    static final long REFUSED = -1;

    /** Millionths of a vehicle a day, sent to the crossing with that index. */
    record Flow(int to, long millionths) {}

    /**
     * @param id numbers the choices of the whole line
     * @param index its place among those of its crossing
     * @param inputs with no diverted traffic, if the crossing stays open
     * @param alsoAt a lower share of all the traffic at which its risk counts too, if it is higher there; or 1
     */
    record Choice(
            int id,
            int crossing,
            int index,
            Option option,
            @Nullable RiskInputs inputs,
            List<Flow> flows,
            double alsoAt) {
        boolean closes() {
            return option.type() == Option.Type.CLOSE;
        }

        /**
         * Its lowest risk with an inflow in this range, or {@link #REFUSED}.
         *
         * @param approached whether any traffic is sent here, be it only people on foot
         */
        long risk(boolean approached, long least, long most) {
            if (inputs == null) {
                return approached && closes() ? REFUSED : 0;
            }
            RiskInputs at = inputs.taking(Diversion.vehicles(least));
            RiskInputs busiest = least == most ? at : inputs.taking(Diversion.vehicles(most));
            double risk = least == most ? at.risk() : at.lowestRiskUpTo(busiest);
            if (alsoAt < 1) {
                risk = Math.max(risk, quieter(at).lowestRiskUpTo(quieter(busiest)));
            }
            return at.accepts(risk) ? LineRisk.unitsOf(risk) : REFUSED;
        }

        private RiskInputs quieter(RiskInputs at) {
            // A hair under, so that rounding cannot carry a moment of exactly 40,000 over the step.
            return at.withTraffic(at.trainsPerDay(), at.vehiclesPerDay() * alsoAt * (1 - 1e-12));
        }
    }

    final Crossing given;
    final List<Choice> choices = new ArrayList<>();
    /** No plan sends it more. */
    long mostInflow;

    CrossingChoices(Crossing crossing) {
        given = crossing;
    }

    /** Whether it might be acceptable with at least this inflow: kept, or else grade-separated. */
    boolean mightTake(long inflow) {
        return canBeSeparated() || mightStayOpenWith(inflow);
    }

    boolean canBeSeparated() {
        for (Choice choice : choices) {
            if (choice.option().type() == Option.Type.GRADE_SEPARATE) {
                return true;
            }
        }
        return false;
    }

    boolean mightStayOpenWith(long inflow) {
        for (Choice choice : choices) {
            if (choice.inputs() != null && choice.risk(true, inflow, mostInflow) != REFUSED) {
                return true;
            }
        }
        return false;
    }
}
