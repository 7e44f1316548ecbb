package org.trackrecord.crossing.optimiser;

import java.util.Arrays;

/**
 * How coarsely a diagram counts each crossing's inflow. A crossing that many closures divert to has too many possible
 * inflows to follow, so it is first counted in a few steps. That gives bounds alone: a plan is always rated on its true
 * traffic.
 */
final class InflowRounding {
    private static final long VEHICLE = 1_000_000;
    private static final int EDGES_PER_STEP = 60_000;

    /** For each crossing, what its inflow is rounded to a multiple of, in millionths of a vehicle. */
    private final long[] units;

    private InflowRounding(long[] units) {
        this.units = units;
    }

    static InflowRounding exact(LineChoices line) {
        long[] units = new long[line.crossings.size()];
        Arrays.fill(units, 1);
        return new InflowRounding(units);
    }

    static InflowRounding coarse(LineChoices line, SearchLimits limits) {
        int count = Math.max(2, limits.maxEdges() / EDGES_PER_STEP);
        int[] sources = new int[line.crossings.size()];
        line.diverting.forEach(choice -> choice.flows().forEach(flow -> sources[flow.to()]++));
        InflowRounding coarse = exact(line);
        for (int crossing = 0; crossing < sources.length; crossing++) {
            if (Math.scalb(1.0, sources[crossing]) > (double) count * count) {
                long range = line.crossings.get(crossing).mostInflow;
                while (range > VEHICLE && !line.crossings.get(crossing).mightStayOpenWith(range / 2)) {
                    range /= 2;
                }
                coarse.units[crossing] = Math.max(1, range / count);
            }
        }
        return coarse;
    }

    long down(CrossingChoices.Flow flow) {
        return flow.millionths() / units[flow.to()] * units[flow.to()];
    }

    long up(CrossingChoices.Flow flow) {
        long down = down(flow);
        return down == flow.millionths() ? down : down + units[flow.to()];
    }

    /** Finer where the plan keeps the crossing open, and exact in the end. */
    InflowRounding finer(LineChoices line, CandidatePlan plan) {
        long[] finer = units.clone();
        for (int crossing = 0; crossing < finer.length; crossing++) {
            if (line.chosen(plan, crossing).inputs() != null) {
                finer[crossing] = finer[crossing] < 8 * VEHICLE ? 1 : finer[crossing] / 4;
            }
        }
        return new InflowRounding(finer);
    }
}
