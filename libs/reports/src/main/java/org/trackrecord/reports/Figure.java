package org.trackrecord.reports;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trackrecord.input.Worded;

/** One number of a yearly report. {@link #toString()} is its name in the API, in files and in events. */
public enum Figure implements Worded {
    PASSENGERS_KILLED("passengersKilled", Kind.CASUALTIES),
    PASSENGERS_SERIOUSLY_INJURED("passengersSeriouslyInjured", Kind.CASUALTIES),
    EMPLOYEES_KILLED("employeesKilled", Kind.CASUALTIES),
    EMPLOYEES_SERIOUSLY_INJURED("employeesSeriouslyInjured", Kind.CASUALTIES),
    LEVEL_CROSSING_USERS_KILLED("levelCrossingUsersKilled", Kind.CASUALTIES),
    LEVEL_CROSSING_USERS_SERIOUSLY_INJURED("levelCrossingUsersSeriouslyInjured", Kind.CASUALTIES),
    OTHERS_KILLED("othersKilled", Kind.CASUALTIES),
    OTHERS_SERIOUSLY_INJURED("othersSeriouslyInjured", Kind.CASUALTIES),
    UNAUTHORISED_KILLED("unauthorisedKilled", Kind.CASUALTIES),
    UNAUTHORISED_SERIOUSLY_INJURED("unauthorisedSeriouslyInjured", Kind.CASUALTIES),
    TOTAL_KILLED("totalKilled", Kind.CASUALTIES),
    TOTAL_SERIOUSLY_INJURED("totalSeriouslyInjured", Kind.CASUALTIES),
    SIGNIFICANT_ACCIDENTS("significantAccidents", Kind.ACCIDENTS),
    LEVEL_CROSSING_ACCIDENTS("levelCrossingAccidents", Kind.ACCIDENTS),
    ROLLING_STOCK_IN_MOTION_ACCIDENTS("rollingStockInMotionAccidents", Kind.ACCIDENTS),
    TRAIN_KM("trainKm", Kind.DISTANCE),
    PASSENGER_TRAIN_KM("passengerTrainKm", Kind.DISTANCE),
    PASSENGER_KM("passengerKm", Kind.DISTANCE),
    TRACK_KM("trackKm", Kind.DISTANCE),
    LEVEL_CROSSINGS("levelCrossings", Kind.CROSSINGS);

    /** What a figure counts. All but distances are whole numbers. */
    public enum Kind {
        CASUALTIES,
        ACCIDENTS,
        DISTANCE,
        CROSSINGS
    }

    public static final List<Figure> CASUALTIES =
            Stream.of(values()).filter(figure -> figure.kind == Kind.CASUALTIES).toList();

    private final String label;
    private final Kind kind;

    Figure(String label, Kind kind) {
        this.label = label;
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether rates are divided by this figure (appendix 1). */
    public boolean isScalingBase() {
        return kind == Kind.DISTANCE || kind == Kind.CROSSINGS;
    }

    /** As pages and documents name it, in lower case: "passenger train-km". */
    @Override
    public String words() {
        return name().toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace(" km", "-km")
                .replace("level crossing ", "level-crossing ")
                .replace("unauthorised", "unauthorised persons")
                .replace("rolling stock in motion accidents", "accidents caused by rolling stock in motion");
    }

    @Override
    public String toString() {
        return label;
    }
}
