package org.trackrecord.crossing.requests;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.input.JsonInput;

/** Reads a behaviour study. Traffic and scores must all be given: taking the forecast for one would hide a gap. */
public final class ObservationReader {
    private static final int MAX_DESCRIPTION = 1000;

    public static CrossingObservation read(JsonInput in, Family family, LocalDate today) {
        in.allowOnly(FieldReader.namesOf(CrossingObservation.class));
        in.field("trainsPerDay").required();
        if (family != Family.PEDESTRIAN) {
            in.field("vehiclesPerDay").required();
        }
        family.criteria()
                .forEach(criterion ->
                        in.field("scores").field(criterion.toString()).required());
        Map<Criterion, Integer> points = new EnumMap<>(Criterion.class);
        FieldReader.scores(in).forEach((criterion, score) -> points.put(criterion, score.pointsIn(family)));
        CrossingObservation observation = new CrossingObservation(
                FieldReader.pastDate(in.field("date"), today),
                in.field("office").requiredText(FieldReader.MAX_NAME).orElse(""),
                Objects.requireNonNullElse(FieldReader.trains(in), 0.0),
                FieldReader.vehicles(in),
                FieldReader.trainSpeed(in),
                points,
                FieldReader.count(in, "collisions10y"),
                FieldReader.count(in, "barrierBreaks10y"));
        in.faults().check();
        return observation;
    }

    public static MeasureTaken measure(JsonInput in, LocalDate today) {
        in.allowOnly(FieldReader.namesOf(MeasureTaken.class));
        MeasureTaken measure = new MeasureTaken(
                in.field("crossing").requiredText(FieldReader.MAX_ID).orElse(""),
                FieldReader.pastDate(in.field("date"), today),
                in.field("description").requiredText(MAX_DESCRIPTION).orElse(""));
        in.faults().check();
        return measure;
    }
}
