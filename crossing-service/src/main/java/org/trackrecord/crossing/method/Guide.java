package org.trackrecord.crossing.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.trackrecord.crossing.study.AccidentRecord;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Study;

/** Names the method in every result, and holds its limits in the guide's order. {@link Formula} has its formulas. */
public record Guide(String name, String edition, String note, int version) {
    /** The version rises whenever the same study could get another rating or verdict. */
    public static final Guide METHOD = new Guide(
            "RFF guide RFN-NG-IF 03 D-01-n°001",
            "version 2 of 31 January 2011",
            "The guide covered 2010 to 2015. Check which method your authority requires today.",
            1);

    /** Section 2: the freight that a line in scope may carry. */
    static final double FREIGHT_SPEED_KMH = 40;

    static final double FREIGHT_TRAINS = 2;

    /** Annex 1, 1.1, in weighted deaths a year for each km. */
    static final double LINE_LIMIT_PER_KM = 3.3e-4;

    /** The same limit as section 3 prints it. */
    static final double SUMMARY_LIMIT_PER_KM = 3e-4;

    /** Annex 1, 1.2. */
    static final double CROSSING_LIMIT = 5e-3;

    /** Annex 1, 2. */
    static final double LEAST_TRAINS = 30;

    /** Annex 1, 3.1. */
    static final double MOMENT_OF_CONCERN = 1_000_000;

    /** Annex 1, 4: when behaviour studies fall due and overdue, after opening. */
    static final int CHECK_FROM_MONTHS = 6;

    static final int CHECK_BY_MONTHS = 24;

    /** Annex 2, 2.1.1.1: the highest moment of the lower urban formula. */
    static final double URBAN_STEP = 40_000;

    /** Annex 2, 2.3. */
    static final double FIELD_VEHICLES = 200;

    /** Annex 2, 2.4.1.1: below this train speed a pedestrian crossing has no risk. */
    static final int PEDESTRIAN_SLOW_KMH = 80;
    /** Annex 2, 2.5.1.1: the formula was fitted below this moment. */
    static final double PRIVATE_MOMENT = 1000;

    /** Annex 2, 2.5.1.1: both speeds belong to the middle band. */
    static final int PRIVATE_SLOW_KMH = 30;

    static final int PRIVATE_FAST_KMH = 60;

    /** Annex 1, 3.1: ten years of collisions and barrier breaks, each or more, that make a crossing one of concern. */
    static final List<AccidentRecord> OF_CONCERN = List.of(
            new AccidentRecord(3, 0), new AccidentRecord(0, 15), new AccidentRecord(1, 11), new AccidentRecord(2, 10));

    /** Annex 1, 2: a forecast is rated with at least 30 trains a day. */
    public static double leastTrains(Study study) {
        return study.observed() ? 0 : LEAST_TRAINS;
    }

    static boolean ofConcern(AccidentRecord accidents) {
        for (AccidentRecord least : OF_CONCERN) {
            if (accidents.collisions() >= least.collisions() && accidents.barrierBreaks() >= least.barrierBreaks()) {
                return true;
            }
        }
        return false;
    }

    /** Annex 1, 3.3. Barriers and an island are for road traffic. */
    static List<Equipment> missingEquipment(Family family, Set<Equipment> fitted) {
        Set<Equipment> missing = EnumSet.complementOf(EnumSet.of(Equipment.TRAFFIC_ISLAND_NOT_FEASIBLE));
        missing.removeAll(fitted);
        if (family == Family.PEDESTRIAN) {
            missing.removeAll(Set.of(Equipment.AUTOMATIC_BARRIERS, Equipment.TRAFFIC_ISLAND));
        } else if (fitted.contains(Equipment.TRAFFIC_ISLAND_NOT_FEASIBLE)) {
            missing.remove(Equipment.TRAFFIC_ISLAND);
        }
        return List.copyOf(missing);
    }
}
