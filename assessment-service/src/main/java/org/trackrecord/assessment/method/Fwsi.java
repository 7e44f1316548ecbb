package org.trackrecord.assessment.method;

/** Fatalities and weighted serious injuries (article 3 d). */
public final class Fwsi {
    public static final int INJURIES_PER_FATALITY = 10;

    /** Rounds once, so that whole counts with the same FWSI give the very same number. */
    public static double of(double killed, double seriouslyInjured) {
        return (killed * INJURIES_PER_FATALITY + seriouslyInjured) / INJURIES_PER_FATALITY;
    }

    /** A sum or a difference of FWSI without its floating-point noise. */
    public static double rounded(double fwsi) {
        return Math.rint(fwsi * INJURIES_PER_FATALITY) / INJURIES_PER_FATALITY;
    }
}
