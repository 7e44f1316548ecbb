package org.trackrecord.crossing.method;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trackrecord.json.Flattened;

/** One of a line's behaviour studies (annex 1, 4). All are kept. */
public record RecordedObservation(
        String crossing, @Flattened CrossingObservation observation) {

    /** The one that counts at each crossing: the latest by date, and of one day the last that was recorded. */
    public static Map<String, CrossingObservation> latest(List<RecordedObservation> all) {
        return Map.copyOf(all.stream()
                .collect(Collectors.toMap(
                        RecordedObservation::crossing,
                        RecordedObservation::observation,
                        (first, second) -> second.date().isBefore(first.date()) ? first : second)));
    }
}
