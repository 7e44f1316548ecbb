package org.trackrecord.ingest.imports;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.tabular.ImportNotes;

/**
 * The answer to an import.
 *
 * @param reports how many reports the file holds figures for
 * @param changed how many of them differ from what was on record
 * @param toConfirm the warnings that keep the file from being stored without {@code expect}
 * @param changes in a dry run, each figure that would change
 * @param fingerprint in a dry run, what to send as {@code expect} to make exactly these changes
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ImportResult(
        long position,
        int reports,
        int changed,
        List<Fault> warnings,
        List<Fault> toConfirm,
        boolean dryRun,
        RecognisedLayout recognised,
        List<ImportNotes.LeftOut> leftOut,
        @Nullable List<Change> changes,
        @Nullable String fingerprint) {
    /** @param before null where the figure was missing */
    public record Change(
            String state,
            int year,
            Source source,
            Figure figure,
            @Nullable Double before,
            double after) {}
}
