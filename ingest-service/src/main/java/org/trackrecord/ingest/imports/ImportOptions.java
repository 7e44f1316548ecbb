package org.trackrecord.ingest.imports;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.tabular.Headings;

/**
 * What the sender says about a file.
 *
 * @param indicator names the figure where the file does not; where it does, only this figure is taken
 * @param state the same for the state
 * @param ownState the sender's own state, which a file that names none is about
 */
public record ImportOptions(
        @Nullable Source source,
        @Nullable Figure indicator,
        @Nullable String state,
        @Nullable String ownState,
        Headings headings,
        Clock clock) {
    public static final ImportOptions NONE =
            new ImportOptions(null, null, null, null, Headings.NONE, Clock.systemUTC());
}
