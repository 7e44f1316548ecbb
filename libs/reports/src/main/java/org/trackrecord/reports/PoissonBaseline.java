package org.trackrecord.reports;

import org.trackrecord.json.Labels;

/** The years whose accident rate step 4 takes as the usual one. The Decision does not say which (annex 3.2.5). */
public enum PoissonBaseline {
    /** The window's years before the latest. */
    WINDOW,
    PREVIOUS_YEAR,
    BASE_YEARS;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
