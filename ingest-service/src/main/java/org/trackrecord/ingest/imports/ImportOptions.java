package org.trackrecord.ingest.imports;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;

/**
 * What the sender says about a file.
 *
 * @param indicator names the figure where the file does not; where it does, only this figure is taken
 */
public record ImportOptions(
        @Nullable Source source, @Nullable Figure indicator, Sender sender, Clock clock) {}
