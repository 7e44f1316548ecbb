package org.trackrecord.ingest.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.sets.AdoptedValuesResource.ValueChange;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.Preconditions;

/**
 * A table's values laid over a set. A value that the table does not give stays as it is.
 *
 * @param revision that of the set before
 * @param changes empty too where only the act of adoption changes
 */
record ValuesMerge(ReferenceSet before, int revision, ReferenceSet after, List<ValueChange> changes) {
    static ValuesMerge of(Ledger ledger, String id, AdoptedValues values, @Nullable Adoption adoption) {
        ReferenceSet set = ReferenceSetResource.find(ledger, id);
        return new ValuesMerge(
                set, ledger.revision(set), set.adopting(values.nrvs, values.csts, adoption), changes(set, values));
    }

    boolean changesSet() {
        return !after.equals(before);
    }

    void check(Preconditions conditions) {
        if (changesSet()) {
            conditions.checkPart(revision, changes.stream().anyMatch(change -> change.before() != null));
        }
    }

    private static List<ValueChange> changes(ReferenceSet set, AdoptedValues values) {
        List<ValueChange> all = new ArrayList<>();
        values.nrvs.forEach((state, rates) -> rates.forEach((measure, rate) -> all.add(new ValueChange(
                state, measure, set.nrvs().getOrDefault(state, Map.of()).get(measure), rate))));
        values.csts.forEach((measure, rate) ->
                all.add(new ValueChange(null, measure, set.csts().get(measure), rate)));
        return all.stream()
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }
}
