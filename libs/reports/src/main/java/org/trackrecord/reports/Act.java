package org.trackrecord.reports;

import java.time.LocalDate;
import java.util.Map;

/** An act of the Commission, with the values that it adopted (article 4(2)). */
public record Act(String act, LocalDate date, Map<String, Map<Measure, Double>> nrvs, Map<Measure, Double> csts) {
    public Adoption adoption() {
        return new Adoption(act, date);
    }
}
