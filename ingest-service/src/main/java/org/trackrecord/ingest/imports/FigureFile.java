package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Set;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Report;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/** The reports that a file holds figures for. */
public record FigureFile(List<Report> reports, RecognisedLayout recognised, ImportNotes notes) {
    private static final Message EXPECTED = Message.of("figure-table-expected");

    private static final Set<String> OF_ONE_ACCIDENT =
            LooseText.keys("date of occurrence, occurrence date, date of accident, accident date, ERAIL occurrence");

    /** Each is asked in turn. What none of them takes is a table that a person keeps. */
    private static final List<EurostatLayout> DOWNLOADS =
            List.of(new EurostatYearColumns(), new EurostatValueRows(), new DataBrowserSheet());

    /** Recognises the layout from the content. A file with any fault is refused. */
    public static FigureFile read(TableFile file, ImportOptions options) {
        file.explain(options.sender().headings(), FigureFile::isDownload);
        ImportedFigures imported = new ImportedFigures(options, file.notes());
        if (!file.readJson(json -> JsonStatReader.read(json, imported))) {
            file.readTables(FigureFile::isHeader, EXPECTED, table -> read(table, imported));
        }
        return imported.finish(file.format());
    }

    private static boolean isHeader(Row row) {
        return isDownload(row) || TableAxes.of(row).isPresent();
    }

    private static boolean isDownload(Row row) {
        return DOWNLOADS.stream().anyMatch(layout -> layout.isHeader(row));
    }

    private static void read(Table table, ImportedFigures imported) {
        if (table.header().find(OF_ONE_ACCIDENT) >= 0) {
            throw Refusal.invalid(Message.of("accidents-not-figures"));
        }
        DOWNLOADS.stream()
                .filter(layout -> layout.isHeader(table.header()))
                .findFirst()
                .map(layout -> layout.columns(table))
                .filter(columns -> columns.names().contains("unit")
                        || TableAxes.of(table.header()).isEmpty())
                .ifPresentOrElse(
                        columns -> new EurostatTableReader(table, columns, imported).read(),
                        () -> new FigureTableReader(table, imported).read());
    }
}
