package org.trackrecord.ingest.ledger;

import java.time.Clock;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.checks.Anomalies;
import org.trackrecord.reports.checks.Anomaly;

/** What is odd in an entry, but really happens. It is accepted, and its author is told. */
public final class FilingWarnings {
    /** The warnings for an entry, in a ledger that is about to take it. */
    static List<Fault> of(LedgerEntry entry, Ledger before, Clock clock) {
        if (entry instanceof Report report) {
            return of(report, before, before.plus(List.of(report)), clock);
        }
        if (entry instanceof Accident accident) {
            return Stream.concat(
                            of(accident, before).stream(),
                            outdated(List.of(accident), before, before.plus(List.of(accident))).stream())
                    .toList();
        }
        if (entry instanceof AccidentDeclaration declaration) {
            return of(declaration, before, clock);
        }
        return entry instanceof ReferenceSet set ? of(set) : List.of();
    }

    /** The years and the groups of which a declaration says nothing. */
    private static List<Fault> of(AccidentDeclaration declared, Ledger ledger, Clock clock) {
        List<Fault> warnings = new ArrayList<>();
        if (declared.to() >= Year.now(clock).getValue()) {
            warnings.add(Fault.inField("to", Message.of("year-not-declared").with("year", declared.to())));
        }
        IntPredicate covered = year -> year >= declared.from() && year <= declared.to();
        List<Accident> accidents = ledger.accidents(declared.state()).stream()
                .filter(accident -> covered.test(accident.date().getYear()))
                .toList();
        for (Victims group : Victims.values()) {
            boolean reported = ledger.wholeYears(declared.state()).stream()
                    .filter(report -> covered.test(report.year()))
                    .anyMatch(report -> report.figures().getOrDefault(group.killed(), 0.0)
                                    + report.figures().getOrDefault(group.seriouslyInjured(), 0.0)
                            > 0);
            if (reported
                    && accidents.stream()
                            .allMatch(accident -> accident.killed(group) + accident.seriouslyInjured(group) == 0)) {
                warnings.add(Fault.inField(
                        group.killed().toString(),
                        Message.of("category-not-declared")
                                .with("killed", group.killed())
                                .with("injured", group.seriouslyInjured())));
            }
        }
        return warnings;
    }

    /**
     * The warnings for a report.
     *
     * @param before the record that it is compared with, so that the years of one wrong file cannot vouch for each other
     * @param after a ledger that holds it
     */
    public static List<Fault> of(Report report, Ledger before, Ledger after, Clock clock) {
        List<Fault> warnings = new ArrayList<>(of(Anomalies.in(report, after)));
        warnings.addAll(of(Anomalies.jumps(report, report.year() + 1, after)));
        warnings.addAll(
                RecordComparison.of(report, before.reports(report.state()).isEmpty() ? after : before));
        warnings.addAll(CountedYear.disagreements(report, after));
        if (report.year() == Year.now(clock).getValue()) {
            warnings.add(Fault.inField(
                    "year",
                    Message.of("part-year").with("state", report.state()).with("year", report.year())));
        }
        return warnings;
    }

    private static List<Fault> of(List<Anomaly> anomalies) {
        return anomalies.stream().map(Anomaly::warning).toList();
    }

    /** The warnings for an accident, in a ledger that does not hold it yet. */
    public static List<Fault> of(Accident accident, Ledger ledger) {
        List<Fault> warnings = new ArrayList<>();
        total(accident, Victims::killed, warnings);
        total(accident, Victims::seriouslyInjured, warnings);
        Stream.of(Source.values())
                .flatMap(source ->
                        ledger.report(accident.state(), accident.date().getYear(), source).stream())
                .forEach(report -> warnings.addAll(of(Anomalies.against(accident, report))));
        return warnings;
    }

    /** The reports that were counted from their accidents, and no longer agree once these have changed. */
    public static List<Fault> outdated(List<Accident> changed, Ledger before, Ledger after) {
        return changed.stream()
                .flatMap(accident ->
                        Stream.concat(Stream.of(accident), before.accident(accident.state(), accident.id()).stream()))
                .flatMap(accident ->
                        after.report(accident.state(), accident.date().getYear(), Source.CSI).stream())
                .distinct()
                .flatMap(report -> CountedYear.disagreements(report, after).stream())
                .toList();
    }

    private static void total(Accident accident, Function<Victims, Figure> figureOf, List<Fault> warnings) {
        Figure total = figureOf.apply(Victims.TOTAL);
        Double value = accident.casualties().get(total);
        double sum = Victims.GROUPS.stream()
                .mapToDouble(group -> accident.casualties().getOrDefault(figureOf.apply(group), 0.0))
                .sum();
        if (value != null && value != sum) {
            warnings.add(Fault.inField(
                    total.toString(),
                    Message.of("accident-total-differs")
                            .with("figure", total)
                            .with("value", value)
                            .with("sum", sum)));
        }
    }

    private static List<Fault> of(ReferenceSet set) {
        List<Fault> warnings = new ArrayList<>(notMembers(set, set.nrvs().keySet()));
        set.timetables()
                .forEach((state, byMeasure) -> byMeasure.keySet().forEach(measure -> {
                    Double nrv = set.nrvs().getOrDefault(state, Map.of()).get(measure);
                    Double cst = set.csts().get(measure);
                    if (nrv != null && cst != null && nrv <= cst) {
                        warnings.add(
                                Fault.inField("timetables." + state + "." + measure, Message.of("idle-timetable")));
                    }
                }));
        return warnings;
    }

    public static List<Fault> notMembers(ReferenceSet set, Set<String> states) {
        return states.stream()
                .filter(state -> !set.memberStates().contains(state))
                .map(state -> Fault.inField(
                        "nrvs." + state, Message.of("not-a-member").with("state", state)))
                .toList();
    }
}
