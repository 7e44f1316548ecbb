package org.trackrecord.ingest.ledger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;

/** What a state's accidents of one year add up to, beside its report. */
public record CountedYear(String state, int year, List<Accident> accidents, Map<Figure, Double> reported) {

    /** @param reported null where the report lacks the figure */
    public record Difference(Figure figure, @Nullable Double reported, double counted) {}

    public static CountedYear of(Ledger ledger, String state, int year) {
        return new CountedYear(
                state,
                year,
                ledger.accidents(state, year),
                ledger.report(state, year, Source.CSI).map(Report::figures).orElse(Map.of()));
    }

    /** What keeps the accidents from being counted. Neither a type nor a victim's group is ever guessed. */
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        // A list that was never sent must not wipe out a year.
        if (accidents.isEmpty() && differences().stream().anyMatch(difference -> difference.reported() != null)) {
            faults.add(Fault.of(Message.of("no-accident-on-record").with("year", year)));
        }
        for (Accident accident : accidents) {
            if (accident.type() == null) {
                faults.add(Fault.inField(
                        accident.key(),
                        Message.of("accident-without-type")
                                .with("id", accident.id())
                                .with("date", accident.date())));
            }
            if (accident.killed(Victims.TOTAL)
                            != Victims.GROUPS.stream()
                                    .mapToDouble(accident::killed)
                                    .sum()
                    || accident.seriouslyInjured(Victims.TOTAL)
                            != Victims.GROUPS.stream()
                                    .mapToDouble(accident::seriouslyInjured)
                                    .sum()) {
                faults.add(Fault.inField(
                        accident.key(),
                        Message.of("accident-without-groups")
                                .with("id", accident.id())
                                .with("date", accident.date())));
            }
        }
        return faults;
    }

    /** The report with its casualties and accident counts from the accidents, and its traffic as it was. */
    public Report report() {
        Map<Figure, Double> figures = new HashMap<>(reported);
        figures.putAll(counted());
        return new Report(state, year, Source.CSI, figures);
    }

    public List<Difference> differences() {
        return counted().entrySet().stream()
                .filter(figure -> !figure.getValue().equals(reported.get(figure.getKey())))
                .map(figure -> new Difference(figure.getKey(), reported.get(figure.getKey()), figure.getValue()))
                .toList();
    }

    /** A warning for each figure that no longer agrees, where the state has said that the list is complete. */
    public static List<Fault> disagreements(Report report, Ledger ledger) {
        if (report.source() != Source.CSI || !ledger.hasAllAccidents(report.state(), report.year())) {
            return List.of();
        }
        return new CountedYear(
                        report.state(),
                        report.year(),
                        ledger.accidents(report.state(), report.year()),
                        report.figures())
                .differences().stream()
                        .map(difference -> Fault.inField(
                                difference.figure().toString(),
                                Message.of("differs-from-accidents")
                                        .with("year", report.year())
                                        .with("counted", difference.counted())
                                        .with("figure", difference.figure())))
                        .toList();
    }

    private Map<Figure, Double> counted() {
        Map<Figure, Double> counted = new EnumMap<>(Figure.class);
        for (Victims group : Victims.values()) {
            counted.put(
                    group.killed(),
                    accidents.stream()
                            .mapToDouble(accident -> accident.killed(group))
                            .sum());
            counted.put(
                    group.seriouslyInjured(),
                    accidents.stream()
                            .mapToDouble(accident -> accident.seriouslyInjured(group))
                            .sum());
        }
        counted.put(Figure.SIGNIFICANT_ACCIDENTS, (double) accidents.size());
        counted.put(Figure.LEVEL_CROSSING_ACCIDENTS, count(AccidentType.LEVEL_CROSSING));
        counted.put(Figure.ROLLING_STOCK_IN_MOTION_ACCIDENTS, count(AccidentType.ROLLING_STOCK_IN_MOTION));
        return counted;
    }

    private double count(AccidentType type) {
        return (double)
                accidents.stream().filter(accident -> accident.type() == type).count();
    }
}
