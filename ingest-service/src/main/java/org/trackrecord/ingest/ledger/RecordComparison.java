package org.trackrecord.ingest.ledger;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;

/** Finds the figures of a report that are far from the state's own record. Disasters happen, so it only warns. */
public final class RecordComparison {

    private static final int YEARS = 5;
    private static final double FAR = 3;

    /** Small counts triple by chance. */
    private static final double CHANCE = 10;

    /** @param ledger whether it holds the report makes no difference, unless the state has no other year */
    public static List<Fault> of(Report report, Ledger ledger) {
        List<Report> nearest = ledger.wholeYears(report.state()).stream()
                .sorted(Comparator.comparing((Report other) -> isSame(other, report))
                        .thenComparing(other -> other.year() > report.year())
                        .thenComparingInt(other -> Math.abs(other.year() - report.year()))
                        .thenComparing(other -> other.source() != report.source()))
                .toList();
        List<Fault> far = new ArrayList<>();
        report.figures().forEach((figure, value) -> {
            SortedMap<Integer, Double> record = record(report, figure, nearest);
            if (!record.isEmpty() && isFar(figure, value, record.values())) {
                List<Message> years = record.entrySet().stream()
                        .map(year -> Message.of("value-in-year")
                                .with("value", year.getValue())
                                .with("year", year.getKey()))
                        .toList();
                far.add(Fault.inField(
                        figure.toString(),
                        Message.of("far-from-record")
                                .with("state", report.state())
                                .with("year", report.year())
                                .with("figure", figure)
                                .with("value", value)
                                .with("record", years)));
            }
        });
        return far;
    }

    /** The years before, then those after. The report's own earlier revision counts only if there is nothing else. */
    private static SortedMap<Integer, Double> record(Report report, Figure figure, List<Report> nearest) {
        SortedMap<Integer, Double> record = new TreeMap<>();
        for (Report other : nearest) {
            Double value = other.figures().get(figure);
            boolean counts = record.isEmpty() || (record.size() < YEARS && !isSame(other, report));
            if (counts && value != null && !(figure.isScalingBase() && value == 0)) {
                record.putIfAbsent(other.year(), value);
            }
        }
        return record;
    }

    private static boolean isSame(Report one, Report other) {
        return one.year() == other.year() && one.source() == other.source();
    }

    private static boolean isFar(Figure figure, double value, Collection<Double> record) {
        double slack = figure.kind() == Figure.Kind.DISTANCE ? 0 : CHANCE;
        return !(figure.isScalingBase() && value == 0)
                && (value > FAR * Collections.max(record) + slack || FAR * value + slack < Collections.min(record));
    }
}
