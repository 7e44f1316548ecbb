package org.trackrecord.ingest.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.tabular.ImportNotes;

/**
 * A file's figures laid over a ledger. A figure that the file does not hold stays as it is.
 *
 * @param merged each report of the file, as it would stand
 */
record ImportMerge(Ledger before, List<Report> merged) {
    static ImportMerge of(List<Report> file, Ledger ledger) {
        return new ImportMerge(
                ledger,
                file.stream()
                        .map(report -> {
                            Map<Figure, Double> figures = new EnumMap<>(Figure.class);
                            figures.putAll(current(report, ledger));
                            figures.putAll(report.figures());
                            return new Report(report.state(), report.year(), report.source(), figures);
                        })
                        .toList());
    }

    List<Report> changed() {
        return merged.stream()
                .filter(report -> !report.figures().equals(current(report, before)))
                .toList();
    }

    List<ImportResult.Change> changes() {
        List<ImportResult.Change> changes = new ArrayList<>();
        for (Report report : merged) {
            Map<Figure, Double> old = current(report, before);
            report.figures().forEach((figure, value) -> {
                if (!value.equals(old.get(figure))) {
                    changes.add(new ImportResult.Change(
                            report.state(), report.year(), report.source(), figure, old.get(figure), value));
                }
            });
        }
        return changes;
    }

    void warn(ImportNotes notes) {
        Ledger after = before.plus(merged);
        merged.forEach(report -> FilingWarnings.of(report, before, after).forEach(notes::warn));
    }

    private static Map<Figure, Double> current(Report report, Ledger ledger) {
        return ledger.report(report.state(), report.year(), report.source())
                .map(Report::figures)
                .orElse(Map.of());
    }
}
