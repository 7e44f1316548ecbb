package org.trackrecord.crossing.study;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Labels;

/** The cells of the guide's scoring tables (annex 2, 2.1.1.2, 2.2.1.2 and 2.3.1.2). */
public enum ScoreLevel implements Score {
    UP_TO_30(Criterion.APPROACH_SPEED, 0, "Vehicles approach at up to 30 km/h"),
    UP_TO_50(Criterion.APPROACH_SPEED, 1, "Vehicles approach at over 30 and up to 50 km/h"),
    UP_TO_70(Criterion.APPROACH_SPEED, 2, "Vehicles approach at over 50 and up to 70 km/h"),
    OVER_70(Criterion.APPROACH_SPEED, 3, "Vehicles approach at over 70 km/h"),
    GOOD(Criterion.VISIBILITY, 0, "The advance signs and the crossing's signals are easy to see"),
    DEGRADED(Criterion.VISIBILITY, 1, "The crossing's signals are harder to see, and this has been treated"),
    NO_QUEUES(Criterion.QUEUING, 0, "Queues never reach the crossing"),
    RARE_QUEUES(Criterion.QUEUING, 2, "Queues rarely reach the crossing, or this has been treated"),
    DAILY_QUEUES(Criterion.QUEUING, 4, "Vehicles stop on the crossing a few times a day, and this has been treated"),
    FLAT(Criterion.PROFILE, 0, "The road is level, straight and wide enough"),
    SLOPING(Criterion.PROFILE, 1, "The road slopes, with a good or treated profile"),
    DIFFICULT(Criterion.PROFILE, 2, "The alignment (in a town, or the gradient) is difficult, and has been treated"),
    VERY_DIFFICULT(Criterion.PROFILE, 4, "Both gradient and alignment are difficult, and have been treated"),
    NO_PEDESTRIANS(Criterion.PEDESTRIANS, 0, "Nobody crosses on foot"),
    FOOTWAY(Criterion.PEDESTRIANS, 1, "People cross on foot, by a proper path"),
    PLATFORM_ACCESS(Criterion.PEDESTRIANS, 2, "People cross on foot, with a protected way to the platforms");

    /** The highest score of any table. */
    public static final int MAX_POINTS = 5;

    private final Criterion criterion;
    private final int points;
    private final String description;

    ScoreLevel(Criterion criterion, int points, String description) {
        this.criterion = criterion;
        this.points = points;
        this.description = description;
    }

    /** The levels that a family's table offers for a criterion, from best to worst. */
    public static List<ScoreLevel> offered(Family family, Criterion criterion) {
        return Arrays.stream(values())
                .filter(level -> level.isOffered(family, criterion))
                .toList();
    }

    /** Null for a score that the family's table does not offer. */
    public static @Nullable ScoreLevel scoring(int points, Family family, Criterion criterion) {
        for (ScoreLevel level : values()) {
            if (level.isOffered(family, criterion) && level.pointsIn(family) == points) {
                return level;
            }
        }
        return null;
    }

    private boolean isOffered(Family family, Criterion scored) {
        return criterion == scored
                && family.criteria().contains(scored)
                && (this != VERY_DIFFICULT || family == Family.URBAN);
    }

    public static ScoreLevel ofApproachSpeed(double kmh) {
        return kmh <= 30 ? UP_TO_30 : kmh <= 50 ? UP_TO_50 : kmh <= 70 ? UP_TO_70 : OVER_70;
    }

    public String description() {
        return description;
    }

    @Override
    public int pointsIn(Family family) {
        return this == OVER_70 && family == Family.RURAL ? MAX_POINTS : points;
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
