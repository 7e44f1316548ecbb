package org.trackrecord.reports;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ledger's entries of one kind and state. Immutable, so ledgers share a part that is not written to. */
final class LedgerPart {
    static final LedgerPart EMPTY = new LedgerPart(Collections.emptySortedMap());

    final SortedMap<String, Ledger.Filed> byKey;
    private volatile @Nullable Map<Integer, List<Ledger.Filed>> accidentsByYear;

    LedgerPart(SortedMap<String, Ledger.Filed> byKey) {
        this.byKey = byKey;
    }

    /** A key has the form kind/state/name if a state's results depend on it. Sets and remembered headings share one part. */
    static String nameOf(String key) {
        return key.substring(0, key.indexOf('/', key.indexOf('/') + 1) + 1);
    }

    /** Those that are not withdrawn. */
    <T> List<T> current(Class<T> type) {
        return byKey.values().stream()
                .filter(filed -> !filed.withdrawn())
                .map(Ledger.Filed::entry)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Map<Integer, List<Ledger.Filed>> accidentsByYear() {
        Map<Integer, List<Ledger.Filed>> years = accidentsByYear;
        if (years == null) {
            years = byKey.values().stream()
                    .filter(filed -> !filed.withdrawn())
                    .collect(Collectors.groupingBy(
                            filed -> ((Accident) filed.entry()).date().getYear()));
            accidentsByYear = years;
        }
        return years;
    }
}
