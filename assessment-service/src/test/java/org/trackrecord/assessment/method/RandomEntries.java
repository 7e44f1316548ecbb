package org.trackrecord.assessment.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;

/** Seeded entries for a small Europe, in which one large state keeps the average low enough for CSTs to bind. */
final class RandomEntries {
    private static final List<String> STATES = List.of("DE", "FR", "LU", "NO");
    private static final YearRange REPORTED = new YearRange(2004, 2016);

    private final Random random;

    RandomEntries(long seed) {
        // Neighbouring seeds give java.util.Random nearly the same first numbers.
        random = new Random(new java.util.SplittableRandom(seed).nextLong());
    }

    /** One report for each state and year, and some accidents and sets; no two share a key. */
    List<LedgerEntry> europe() {
        Map<String, LedgerEntry> entries = new TreeMap<>();
        Stream.of(
                        STATES.stream()
                                .flatMap(state -> REPORTED.stream()
                                        .mapToObj(year -> (LedgerEntry) report(state, year, Source.CSI))),
                        Stream.<LedgerEntry>generate(this::accident).limit(20),
                        Stream.<LedgerEntry>of(set("2009"), set("2011"), set("other")))
                .flatMap(stream -> stream)
                .forEach(entry -> entries.put(entry.key(), entry));
        return new ArrayList<>(entries.values());
    }

    /** The ledger after one more submission: a report, an accident or a set, filed or withdrawn, or a state's end. */
    Ledger change(Ledger ledger) {
        int kind = random.nextInt(20);
        if (kind == 0) {
            String state = pick(STATES);
            return withdraw(
                    ledger,
                    Stream.<LedgerEntry>concat(ledger.reports(state).stream(), ledger.accidents(state).stream())
                            .toList());
        }
        LedgerEntry entry;
        if (kind < 4) {
            entry = set(pick(List.of("2009", "2011", "other", "new")));
        } else if (kind == 4) {
            int from = random.nextInt(2004, 2012);
            entry = new AccidentDeclaration(pick(STATES), from, from + random.nextInt(8), null, null);
        } else if (kind < 8) {
            entry = accident();
        } else {
            entry = report(
                    random.nextInt(12) == 0 ? "CH" : pick(STATES),
                    random.nextInt(2003, 2019),
                    pick(List.of(Source.values())));
        }
        return random.nextInt(5) == 0 ? withdraw(ledger, List.of(entry)) : ledger.plus(List.of(entry));
    }

    private static Ledger withdraw(Ledger ledger, List<LedgerEntry> entries) {
        return ledger.with(
                ledger.position() + 1,
                entries.stream()
                        .map(entry -> new Ledger.Filed(entry, ledger.revision(entry) + 1, true, null))
                        .toList());
    }

    private Report report(String state, int year, Source source) {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            double value =
                    switch (figure.kind()) {
                        case CASUALTIES -> Math.max(0, random.nextInt(-2, year - 1998));
                        case ACCIDENTS -> random.nextInt(20, 60);
                        case DISTANCE -> random.nextInt(90, 110) * (state.equals("DE") ? 1e8 : 1e6);
                        case CROSSINGS -> random.nextInt(900, 1100);
                    };
            if (random.nextInt(60) > 0) {
                figures.put(figure, value);
            }
        }
        return new Report(state, year, source, figures);
    }

    private Accident accident() {
        return new Accident(
                pick(STATES),
                "a" + random.nextInt(6),
                LocalDate.of(random.nextInt(2004, 2017), 6, 1),
                Map.of(pick(Victims.GROUPS).killed(), (double) random.nextInt(1, 15)),
                null,
                null);
    }

    private ReferenceSet set(String id) {
        SetBuilder set = new SetBuilder(id).members("DE", "FR", "LU").prevailing(pick(List.of(Source.values())));
        switch (id) {
            case "2009" -> set.base(2004, 2007).applies(2010, random.nextInt(2010, 2012));
            case "2011" -> set.base(random.nextInt(2004, 2009), 2009).applies(2012, random.nextBoolean() ? null : 2016);
            default ->
                set.base(2008, 2012).applies(random.nextInt(2011, 2016), null).binding(false);
        }
        for (int i = 0; i < 4; i++) {
            set.nrv(pick(List.of("FR", "NO", "IT")), pick(List.of(Measure.values())), random.nextDouble(1e-8, 9e-8));
        }
        Measure capped = pick(List.of(Measure.values()));
        return set.cst(capped, 5e-8)
                .timetable("FR", capped, Map.of(random.nextInt(2011, 2016), 7e-8))
                .baseline(pick(List.of(PoissonBaseline.values())))
                .build();
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
