package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.AccidentExclusion.Worst;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Victims;

/**
 * One year's accidents on record beside its reported figures, by their FWSI in one category (3.2.3).
 *
 * @param fwsi as reported; null if a figure is missing
 * @param hasCasualties whether any is reported, even if a figure is missing
 * @param onRecord the FWSI of the accidents that are used
 * @param tooLarge those that are larger than the whole year, and so are not used
 */
public record YearOfAccidents(
        int year,
        @Nullable Double fwsi,
        boolean hasCasualties,
        @Nullable Worst worst,
        double onRecord,
        List<Worst> tooLarge) {
    /** Of two equal accidents the later is taken. */
    static final Comparator<Worst> SIZE =
            Comparator.comparingDouble(Worst::fwsi).thenComparing(Worst::date).thenComparing(Worst::id);

    static YearOfAccidents of(Observation reported, Victims victims, List<Ledger.Filed> accidents) {
        Double fwsi = reported.fwsi();
        List<Worst> used = new ArrayList<>();
        List<Worst> tooLarge = new ArrayList<>();
        for (Ledger.Filed filed : accidents) {
            Accident accident = (Accident) filed.entry();
            double killed = accident.killed(victims);
            double injured = accident.seriouslyInjured(victims);
            Worst sized = new Worst(
                    accident.id(), filed.revision(), accident.date(), killed, injured, Fwsi.of(killed, injured));
            if (sized.fwsi() > 0) {
                (fwsi == null || StepRules.doesNotExceed(sized.fwsi(), fwsi) ? used : tooLarge).add(sized);
            }
        }
        return new YearOfAccidents(
                reported.year(),
                fwsi,
                Stream.of(reported.killed(), reported.seriouslyInjured()).anyMatch(count -> count != null && count > 0),
                used.stream().max(SIZE).orElse(null),
                Fwsi.rounded(used.stream().mapToDouble(Worst::fwsi).sum()),
                List.copyOf(tooLarge));
    }

    /** 0 if there is none. */
    public double worstFwsi() {
        return worst == null ? 0 : worst.fwsi();
    }
}
