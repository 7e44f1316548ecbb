package org.trackrecord.reports.requests;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;

/** The values that a figure and a year can have, whatever form they arrive in. */
public final class FigureRules {
    /** Eurostat's rail series start in 1970. */
    public static final int FIRST_YEAR = 1970;

    /** The first zone in which a day begins among the reporting states. */
    private static final ZoneOffset EASTERNMOST = ZoneOffset.ofHours(4);

    private static final double MAX_COUNT = 1_000_000;
    private static final double MAX_KM = 1e13;

    /**
     * The largest networks run about 1,100 million train-km, and 110,000 million passenger-km; the smallest, 19,000
     * train-km and 600,000 passenger-km. A value between zero and these floors can only be in millions.
     */
    private static final Map<Figure, Double> FLOORS =
            Map.of(Figure.TRAIN_KM, 5_000.0, Figure.PASSENGER_TRAIN_KM, 5_000.0, Figure.PASSENGER_KM, 200_000.0);

    /** Why no report can be for this year. */
    public static Optional<Message> faultInYear(int year, Clock clock) {
        if (year > Year.now(clock).getValue()) {
            return Optional.of(Message.of("in-the-future").with("when", year));
        }
        return year < FIRST_YEAR
                ? Optional.of(Message.of("too-early").with("year", year).with("first", FIRST_YEAR))
                : Optional.empty();
    }

    /** Why nothing can have happened on this day. */
    public static Optional<Message> faultInDate(LocalDate day, Clock clock) {
        if (day.isAfter(LocalDate.now(clock.withZone(EASTERNMOST)))) {
            return Optional.of(Message.of("in-the-future").with("when", day));
        }
        return day.getYear() < FIRST_YEAR ? faultInYear(day.getYear(), clock) : Optional.empty();
    }

    /** Why the figure cannot have this value. */
    public static Optional<Message> faultIn(Figure figure, double value) {
        return faultIn(figure, value, false);
    }

    /** The same, for a file. A value whose unit it states is not in millions, however small. */
    public static Optional<Message> faultIn(Figure figure, double value, boolean unitStated) {
        boolean distance = figure.kind() == Figure.Kind.DISTANCE;
        double most = distance ? MAX_KM : MAX_COUNT;
        if (value < 0) {
            return Optional.of(Message.of("negative").with("found", value));
        }
        if (value > most) {
            return Optional.of(Message.of("too-great").with("most", most).with("found", value));
        }
        if (!distance && value != Math.rint(value)) {
            return Optional.of(Message.of("fractional-count").with("found", value));
        }
        if (!unitStated && belowFloor(figure, value)) {
            return Optional.of(Message.of("in-millions")
                    .with("found", value)
                    .with("meant", BigDecimal.valueOf(value).movePointRight(6).doubleValue()));
        }
        return distance && value > 0 && value < 1 ? Optional.of(Message.of("under-a-km")) : Optional.empty();
    }

    /**
     * The figures that a JSON object holds.
     *
     * @param onRecord a value that is there already is not in millions, however small
     */
    public static Map<Figure, Double> read(JsonBody body, Supplier<Map<Figure, Double>> onRecord) {
        Map<Figure, Double> values = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            JsonBody field = body.field(figure.toString());
            field.number().ifPresent(value -> {
                boolean known =
                        belowFloor(figure, value) && value.equals(onRecord.get().get(figure));
                faultIn(figure, value, known).ifPresentOrElse(field::fault, () -> values.put(figure, value));
            });
        }
        return values;
    }

    private static boolean belowFloor(Figure figure, double value) {
        return value > 0 && value < FLOORS.getOrDefault(figure, 0.0);
    }
}
