package org.trackrecord.crossing.method;

import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Labels;

/**
 * One kept crossing after opening (annex 1, 4). It is not observed until a behaviour study is recorded.
 *
 * @param late whether that study was made over 24 months after opening, and none in time
 */
public record CrossingCheck(
        String id,
        Status status,
        boolean late,
        double forecastRisk,
        @Nullable Observed observed) {
    /** Where its behaviour study stands. One made in the first six months does not count as done. */
    public enum Status {
        NOT_YET_DUE,
        DUE,
        OVERDUE,
        DONE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** Whether further measures are needed. */
    public enum Measures {
        NONE,
        DUE,
        AT_ONCE;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * @param gap whether the risk is above the forecast
     * @param speeds given where measures are needed
     */
    public record Observed(
            CrossingObservation observation,
            double risk,
            boolean gap,
            boolean acceptable,
            List<Finding> reasons,
            Measures measures,
            @Nullable Speeds speeds,
            List<Working> workings) {}

    /**
     * The highest train speeds at this crossing alone. Each is null if no speed does it.
     *
     * @param acceptableKmh makes the crossing acceptable
     * @param compliantKmh also keeps the line's risk under its limit
     * @param forecastKmh closes the gap
     */
    public record Speeds(
            @Nullable Double acceptableKmh,
            @Nullable Double compliantKmh,
            @Nullable Double forecastKmh) {}

    static Observed observed(KeptCrossing kept, CrossingObservation seen, LineChecks.Verdict line) {
        RiskInputs at = seen.at(kept);
        double forecast = kept.inputs().risk();
        boolean gap = at.risk() > forecast;
        boolean urgent = !at.acceptable() || (gap && line.lineRisk() >= line.lineLimit());
        Measures measures = urgent ? Measures.AT_ONCE : gap ? Measures.DUE : Measures.NONE;
        Speeds speeds = measures == Measures.NONE ? null : speeds(at, forecast, line);
        List<Finding> reasons = CrossingRating.reasons(kept.id(), at);
        return new Observed(seen, at.risk(), gap, at.acceptable(), reasons, measures, speeds, Working.ofCrossing(at));
    }

    private static Speeds speeds(RiskInputs at, double forecast, LineChecks.Verdict line) {
        double elsewhere = line.lineRisk() - at.risk();
        DoublePredicate acceptable = kmh -> at.slowedTo(kmh).acceptable();
        return new Speeds(
                highestSpeed(at.trainSpeedKmh(), acceptable),
                highestSpeed(
                        at.trainSpeedKmh(),
                        acceptable.and(kmh -> elsewhere + at.slowedTo(kmh).risk() < line.lineLimit())),
                highestSpeed(at.trainSpeedKmh(), kmh -> at.slowedTo(kmh).risk() <= forecast));
    }

    /** Tries the present speed, then each whole km/h below it: a private crossing's risk is not monotone in speed. */
    static @Nullable Double highestSpeed(double present, DoublePredicate enough) {
        for (double kmh = present; kmh > 0; kmh = Math.ceil(kmh) - 1) {
            if (enough.test(kmh)) {
                return kmh;
            }
        }
        return null;
    }
}
