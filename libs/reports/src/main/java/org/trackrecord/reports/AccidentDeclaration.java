package org.trackrecord.reports;

import org.jspecify.annotations.Nullable;

/** A state's word that, for these years, the worst accident of each category is on record (annex 3.2.3). */
public record AccidentDeclaration(
        String state, int from, int to, @Nullable String note) implements LedgerEntry {
    @Override
    public String key() {
        return "accident-declarations/" + state + "/" + from + "-" + to;
    }
}
