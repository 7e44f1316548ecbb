package org.trackrecord.reports;

import org.jspecify.annotations.Nullable;

/**
 * A state's word that, for these years, the worst accident of each category is on record (annex 3.2.3).
 *
 * @param complete true if every significant accident is, and the year's report was counted from them
 */
public record AccidentDeclaration(
        String state,
        int from,
        int to,
        @Nullable String note,
        @Nullable Boolean complete) implements LedgerEntry {
    public static String keyOf(String state, int from, int to) {
        return "accident-declarations/" + state + "/" + from + "-" + to;
    }

    @Override
    public String key() {
        return keyOf(state, from, to);
    }
}
