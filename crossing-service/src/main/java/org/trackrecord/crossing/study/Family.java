package org.trackrecord.crossing.study;

import java.util.List;
import org.trackrecord.json.Labels;

/** The guide's families of crossings (annex 2, 1.1). */
public enum Family {
    URBAN,
    RURAL,
    FIELD,
    PEDESTRIAN,
    PRIVATE;

    /** The criteria that the family's diagnosis scores. */
    public List<Criterion> criteria() {
        return switch (this) {
            case URBAN -> List.of(Criterion.values());
            case RURAL, FIELD -> List.of(Criterion.APPROACH_SPEED, Criterion.VISIBILITY, Criterion.PROFILE);
            case PEDESTRIAN, PRIVATE -> List.of();
        };
    }

    /** Whether a public road crosses here. */
    public boolean publicRoad() {
        return this == URBAN || this == RURAL || this == FIELD;
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
