package org.trackrecord.input;

import org.trackrecord.json.Labels;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
