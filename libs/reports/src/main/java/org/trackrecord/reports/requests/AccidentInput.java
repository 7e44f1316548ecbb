package org.trackrecord.reports.requests;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.trackrecord.input.JsonBody;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;

/** The rules for an accident that its schema cannot state. */
public final class AccidentInput {
    /** Empty without a date. A fault is recorded, for the caller to check. */
    public static Optional<Accident> read(String state, String id, JsonBody body, Clock clock) {
        Optional<LocalDate> date = body.field("date").as(LocalDate.class);
        date.flatMap(day -> FigureRules.faultInDate(day, clock)).ifPresent(body.field("date")::fault);
        return date.map(day -> new Accident(
                state,
                id,
                day,
                FigureRules.read(body, Map::of),
                body.field("description").text().orElse(null),
                body.field("type").as(AccidentType.class).orElse(null)));
    }
}
