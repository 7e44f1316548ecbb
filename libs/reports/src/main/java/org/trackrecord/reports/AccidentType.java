package org.trackrecord.reports;

import org.trackrecord.input.Worded;
import org.trackrecord.json.Labels;

/** The seven types of significant accident (Directive (EU) 2016/798, annex I, 1.1). */
public enum AccidentType implements Worded {
    COLLISION_WITH_VEHICLE("Collision of a train with a rail vehicle"),
    COLLISION_WITH_OBSTACLE("Collision of a train with an obstacle"),
    DERAILMENT("Derailment of a train"),
    LEVEL_CROSSING("Level-crossing accident"),
    ROLLING_STOCK_IN_MOTION("Accident to persons involving rolling stock in motion"),
    FIRE("Fire in rolling stock"),
    OTHER("Other accident");

    private final String words;

    AccidentType(String words) {
        this.words = words;
    }

    @Override
    public String words() {
        return words;
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
