package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.List;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;

/**
 * Traffic that a closure sends to another crossing.
 *
 * @param millionths of a vehicle a day. Whole numbers add up the same in any order
 */
public record Diversion(String from, String to, long millionths) {
    private static final double MILLION = 1e6;

    /** Shares such as 0.1, 0.2 and 0.7 may add up to a hair beside 1 in binary. */
    public static final double ROUNDING = 1e-9;

    /** A pedestrian crossing sends people, though no vehicles. An unused road sends nothing. */
    public static List<Diversion> of(Crossing crossing, Option option) {
        if (option.divertTo().isEmpty()) {
            return List.of();
        }
        double vehicles = crossing.vehicles();
        List<Diversion> diversions = new ArrayList<>();
        option.divertTo().forEach((to, share) -> {
            if (share > 0 && (vehicles > 0 || crossing.family() == Family.PEDESTRIAN)) {
                diversions.add(new Diversion(crossing.id(), to, Math.round(share * vehicles * MILLION)));
            }
        });
        return diversions;
    }

    /** The vehicles a day that a closure sends to no crossing of the study. */
    public static double remainder(Crossing crossing, Option option) {
        double left = 1
                - option.divertTo().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        return option.type() == Option.Type.CLOSE && left > ROUNDING ? left * crossing.vehicles() : 0;
    }

    public static double vehicles(long millionths) {
        return millionths / MILLION;
    }
}
