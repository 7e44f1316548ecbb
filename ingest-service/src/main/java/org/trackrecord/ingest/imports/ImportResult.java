package org.trackrecord.ingest.imports;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;

/**
 * The answer to an import.
 *
 * @param reports how many reports the file holds figures for
 * @param changed how many of them differ from what was on record
 * @param changes in a dry run, each figure that would change
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ImportResult(
        @JsonUnwrapped Importer.ImportOutcome outcome,
        int reports,
        int changed,
        RecognisedLayout recognised,
        @Nullable List<Change> changes) {
    /** @param before null where the figure was missing */
    public record Change(
            String state,
            int year,
            Source source,
            Figure figure,
            @Nullable Double before,
            double after) {}
}
