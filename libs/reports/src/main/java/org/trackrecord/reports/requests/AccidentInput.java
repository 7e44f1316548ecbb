package org.trackrecord.reports.requests;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.input.JsonInput;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;

/** Reads the body of an accident. */
public final class AccidentInput {
    private static final int MAX_DESCRIPTION = 2000;

    /** The first zone in which a day begins among the reporting states. */
    private static final ZoneOffset EASTERNMOST = ZoneOffset.ofHours(4);

    public static final List<Figure> CASUALTIES = Stream.of(Figure.values())
            .filter(figure -> figure.kind() == Figure.Kind.CASUALTIES)
            .toList();

    /** The last three come with a GET, and are passed over so that its answer can be sent back. */
    private static final List<String> FIELDS = Stream.concat(
                    CASUALTIES.stream().map(Figure::toString),
                    Stream.of("date", "description", "state", "id", "revision"))
            .toList();

    public static LocalDate today() {
        return LocalDate.now(EASTERNMOST);
    }

    /** Why no accident can have this date. */
    public static Optional<String> faultInDate(LocalDate day, LocalDate lastDay) {
        if (day.isAfter(lastDay)) {
            return Optional.of(day + " is in the future");
        }
        return day.getYear() < FigureRules.FIRST_YEAR ? FigureRules.faultInYear(day.getYear()) : Optional.empty();
    }

    /** Empty if the body has a fault, which is then recorded. */
    public static Optional<Accident> read(String state, String id, JsonInput body, LocalDate lastDay) {
        int faults = body.faults().count();
        body.allowOnly(FIELDS);
        JsonInput dateField = body.field("date").required();
        Optional<LocalDate> date = dateField.date();
        date.flatMap(day -> faultInDate(day, lastDay)).ifPresent(dateField::fault);
        Map<Figure, Double> casualties = FigureRules.read(body, CASUALTIES);
        Optional<String> description = body.field("description").text(MAX_DESCRIPTION);
        return date.filter(day -> body.faults().count() == faults)
                .map(day -> new Accident(state, id, day, casualties, description.orElse(null)));
    }
}
