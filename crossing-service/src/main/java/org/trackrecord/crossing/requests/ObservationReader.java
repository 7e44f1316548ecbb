package org.trackrecord.crossing.requests;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;

/** Reads a behaviour study. Traffic and scores must all be given: taking the forecast for one would hide a gap. */
public final class ObservationReader {

    public static CrossingObservation read(JsonBody in, Family family, LocalDate today) {
        RequestRules.mustBePast(in.field("date"), today);
        RequestRules.checkScores(in.field("scores"));
        Stream.concat(
                        family == Family.PEDESTRIAN ? Stream.empty() : Stream.of(in.field("vehiclesPerDay")),
                        family.criteria().stream()
                                .map(criterion -> in.field("scores").field(criterion.toString())))
                .filter(field -> !field.present()
                        && in.faults().listed().stream()
                                .noneMatch(fault -> field.path().equals(fault.field())))
                .forEach(field -> field.fault(Message.of("required")));
        Map<String, Integer> points = new HashMap<>();
        for (String criterion : in.field("scores").names()) {
            points.put(
                    criterion,
                    StudyJson.read(in.field("scores").field(criterion).node(), Score.class)
                            .pointsIn(family));
        }
        return in.with(Map.of("scores", points)).read(CrossingObservation.class);
    }
}
