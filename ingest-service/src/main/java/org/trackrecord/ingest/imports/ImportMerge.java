package org.trackrecord.ingest.imports;

import java.time.Clock;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Preconditions;

/**
 * A file's figures laid over a ledger. A figure that the file does not hold stays as it is.
 *
 * @param merged each report of the file, as it would stand
 */
record ImportMerge(Ledger before, List<Report> merged, Clock clock) implements Importer.Merge {
    static ImportMerge of(List<Report> file, Ledger ledger, Clock clock) {
        return new ImportMerge(
                ledger,
                file.stream()
                        .map(report -> {
                            Map<Figure, Double> figures = new EnumMap<>(Figure.class);
                            if (!replacesPartYear(report, ledger, clock)) {
                                figures.putAll(current(report, ledger));
                            }
                            figures.putAll(report.figures());
                            return new Report(report.state(), report.year(), report.source(), figures);
                        })
                        .toList(),
                clock);
    }

    @Override
    public List<Report> changed() {
        return merged.stream().filter(report -> !before.holds(report, clock)).toList();
    }

    @Override
    public List<ImportResult.Change> changes() {
        List<ImportResult.Change> changes = new ArrayList<>();
        for (Report report : merged) {
            Map<Figure, Double> old = replacesPartYear(report, before, clock) ? Map.of() : current(report, before);
            report.figures().forEach((figure, value) -> {
                if (!value.equals(old.get(figure))) {
                    changes.add(new ImportResult.Change(
                            report.state(), report.year(), report.source(), figure, old.get(figure), value));
                }
            });
        }
        return changes;
    }

    @Override
    public void check(Preconditions conditions) {
        Importer.checkOnlyAdds(conditions, changed(), before);
    }

    @Override
    public void warn(ImportNotes notes) {
        Ledger after = before.plus(merged);
        merged.forEach(report -> FilingWarnings.of(report, before, after, clock).forEach(notes::warn));
        merged.stream()
                .filter(report -> !report.figures()
                        .keySet()
                        .containsAll(current(report, before).keySet()))
                .forEach(report -> notes.warn(Fault.inField(
                        "year",
                        Message.of("replaces-part-year")
                                .with("state", report.state())
                                .with("year", report.year()))));
    }

    /** Merged in, the figures of a few months would pass for those of the whole year. */
    private static boolean replacesPartYear(Report report, Ledger ledger, Clock clock) {
        return report.year() < Year.now(clock).getValue() && ledger.isPartYear(report);
    }

    private static Map<Figure, Double> current(Report report, Ledger ledger) {
        return ledger.report(report.state(), report.year(), report.source())
                .map(Report::figures)
                .orElse(Map.of());
    }
}
