package org.trackrecord.reports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a state has said that the headings of its own sheets mean. Only imports use it. */
public record RememberedHeadings(String state, List<Heading> headings) implements LedgerEntry {
    /**
     * @param meaning a column that an import knows, or {@code ignore}
     * @param unit that of a distance
     */
    public record Heading(
            String text, String meaning, @Nullable String unit) {}

    @Override
    public String key() {
        return "headings/" + state;
    }
}
