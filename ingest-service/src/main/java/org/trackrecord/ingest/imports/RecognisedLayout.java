package org.trackrecord.ingest.imports;

import java.util.List;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;

/**
 * How a file was understood.
 *
 * @param layouts more than one only where a workbook's sheets differ
 * @param format xlsx, or the encoding of a text
 */
public record RecognisedLayout(List<Layout> layouts, String format, List<Match> matches) {
    public enum Layout {
        WIDE,
        LONG,
        YEARS_ACROSS,
        STATES_ACROSS,
        AGENCY_WORKBOOK,
        EUROSTAT_TSV,
        SDMX_CSV,
        JSON_STAT,
        EUROSTAT_CSV,
        DATA_BROWSER;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** A heading, description or series of the file, its figure, and what its values were multiplied by. */
    public record Match(String name, Figure figure, long factor) {}
}
