package org.trackrecord.reports;

import org.trackrecord.input.Worded;
import org.trackrecord.json.Labels;

/** The two statistical sources of annex 1.1.1. */
public enum Source implements Worded {
    /** The common safety indicators of Directive 2004/49/EC. */
    CSI,
    /** Annex H of Regulation 91/2003. */
    EUROSTAT;

    @Override
    public String toString() {
        return Labels.of(this);
    }

    @Override
    public String words() {
        return this == CSI ? "safety indicators" : "Eurostat";
    }
}
