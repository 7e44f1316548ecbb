package org.trackrecord.assessment.earlywarning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomalies;
import org.trackrecord.reports.checks.Anomaly;

/** What the Agency may want to ask a state about: what its authority was warned of, and what only the series shows. */
public final class DataQuality {
    private static final double SOURCES_AGREE_WITHIN = 0.05;

    public static List<Anomaly> of(Ledger ledger, String state) {
        List<Anomaly> found = new ArrayList<>();
        NavigableMap<Integer, Set<Figure>> reported = new TreeMap<>();
        for (Report report : ledger.wholeYears(state)) {
            found.addAll(Anomalies.in(report, ledger));
            reported.computeIfAbsent(report.year(), year -> EnumSet.noneOf(Figure.class))
                    .addAll(report.figures().keySet());
            if (report.source() == Source.CSI) {
                ledger.wholeYear(state, report.year(), Source.EUROSTAT)
                        .ifPresent(other -> compare(report, other, found));
            }
        }
        for (Figure figure : Figure.values()) {
            gaps(state, figure, reported, found);
        }
        found.sort(Comparator.comparingInt(Anomaly::year)
                .thenComparing(Anomaly::rule)
                .thenComparing(Anomaly::figure));
        return found;
    }

    /** A figure that neither source has for a year, after the first year that has it and up to the latest report. */
    private static void gaps(
            String state, Figure figure, NavigableMap<Integer, Set<Figure>> reported, List<Anomaly> found) {
        reported.entrySet().stream()
                .filter(year -> year.getValue().contains(figure))
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(first -> {
                    for (int year = first + 1; year <= reported.lastKey(); year++) {
                        if (!reported.getOrDefault(year, Set.of()).contains(figure)) {
                            found.add(Anomaly.of(
                                    Anomaly.Rule.GAP,
                                    state,
                                    year,
                                    null,
                                    figure,
                                    null,
                                    Message.of("gap").with("first", first)));
                        }
                    }
                });
    }

    /** Counts must be equal. Distances are measured, so they may differ a little. */
    private static void compare(Report csi, Report eurostat, List<Anomaly> found) {
        csi.figures().forEach((figure, value) -> {
            double other = eurostat.figures().getOrDefault(figure, value);
            double slack = figure.kind() == Figure.Kind.DISTANCE ? SOURCES_AGREE_WITHIN * Math.max(value, other) : 0;
            if (Math.abs(value - other) > slack) {
                found.add(Anomaly.of(
                        Anomaly.Rule.SOURCES_DIFFER,
                        csi.state(),
                        csi.year(),
                        null,
                        figure,
                        other,
                        Message.of("sources-differ").with("csi", value).with("eurostat", other)));
            }
        });
    }
}
