package org.trackrecord.crossing.method;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.RailTraffic;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;

/** A crossing that stays open under an option, with what it inherits from its line. */
public record KeptCrossing(Study study, Crossing crossing, Option option, double divertedVehicles) {
    /** With nothing done, and no traffic diverted onto it. */
    public static KeptCrossing asItIs(Study study, Crossing crossing) {
        return new KeptCrossing(study, crossing, Option.AS_IT_IS, 0);
    }

    public String id() {
        return crossing.id();
    }

    public Family family() {
        return Objects.requireNonNullElse(option.changes().family(), crossing.family());
    }

    private RailTraffic rail() {
        return crossing.rail().orElse(study.rail());
    }

    double givenTrains() {
        return Objects.requireNonNull(rail().trainsPerDay());
    }

    double ratedTrains(double growth) {
        return Math.max(givenTrains() * growth, Guide.leastTrains(study));
    }

    /** A criterion that the family does not score need not be given, and is then 0. */
    public int points(Criterion criterion) {
        Score score = option.changes()
                .scores()
                .getOrDefault(criterion, crossing.road().scores().get(criterion));
        return score == null ? 0 : score.pointsIn(family());
    }

    @Nullable
    ScoreLevel level(Criterion criterion) {
        return ScoreLevel.scoring(points(criterion), family(), criterion);
    }

    List<Equipment> missingEquipment() {
        Set<Equipment> fitted = new HashSet<>(study.declarations().equipment());
        fitted.addAll(crossing.road().equipment());
        fitted.addAll(option.changes().equipment());
        return Guide.missingEquipment(family(), fitted);
    }

    public RiskInputs inputs() {
        RailTraffic rail = new RailTraffic(null, null, option.changes().trainSpeedKmh()).orElse(rail());
        return new RiskInputs(
                family(),
                rail.tracks(),
                ratedTrains(1),
                Objects.requireNonNull(rail.trainSpeedKmh()),
                crossing.vehicles() + divertedVehicles,
                divertedVehicles > 0,
                family().criteria().stream().mapToInt(this::points).sum(),
                crossing.road().accidents());
    }
}
