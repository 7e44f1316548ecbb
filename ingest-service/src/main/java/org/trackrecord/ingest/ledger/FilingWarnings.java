package org.trackrecord.ingest.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.checks.Anomalies;
import org.trackrecord.reports.checks.Anomaly;
import org.trackrecord.reports.requests.FigureRules;

/** What is odd in a report or an accident, but really happens. It is accepted, and its author is told. */
public final class FilingWarnings {
    /**
     * The warnings for a report.
     *
     * @param before the record that it is compared with, so that the years of one wrong file cannot vouch for each other
     * @param after a ledger that holds it
     */
    public static List<Fault> of(Report report, Ledger before, Ledger after) {
        List<Fault> warnings = new ArrayList<>(of(Anomalies.in(report, after)));
        warnings.addAll(of(Anomalies.jumps(report, report.year() + 1, after)));
        warnings.addAll(
                RecordComparison.of(report, before.reports(report.state()).isEmpty() ? after : before));
        if (report.year() == FigureRules.thisYear()) {
            warnings.add(Fault.inField("year", report.state() + " " + report.year() + ": the year is not over"));
        }
        return warnings;
    }

    private static List<Fault> of(List<Anomaly> anomalies) {
        return anomalies.stream()
                .map(anomaly -> Fault.inField(anomaly.figure().toString(), anomaly.message()))
                .toList();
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

    private static void total(Accident accident, Function<Victims, Figure> figureOf, List<Fault> warnings) {
        Figure total = figureOf.apply(Victims.TOTAL);
        Double value = accident.casualties().get(total);
        double sum = Victims.GROUPS.stream()
                .mapToDouble(group -> accident.casualties().getOrDefault(figureOf.apply(group), 0.0))
                .sum();
        if (value != null && value != sum) {
            warnings.add(Fault.inField(
                    total.toString(),
                    "%s is %s, but its parts add up to %s".formatted(total, Figure.plain(value), Figure.plain(sum))));
        }
    }
}
