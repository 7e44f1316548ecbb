package org.trackrecord.ingest.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.ingest.sets.AdoptedValuesResource.ValueChange;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Preconditions;

/**
 * A table's values laid over a set. A value that the table does not give stays as it is.
 *
 * @param revision that of the set before
 * @param changes empty too where only the act of adoption changes
 */
record ValuesMerge(ReferenceSet before, int revision, ReferenceSet after, List<ValueChange> changes, Set<String> states)
        implements Importer.Merge {
    static ValuesMerge of(Ledger ledger, String id, AdoptedValues values, @Nullable Adoption adoption) {
        ReferenceSet set = ReferenceSetResource.find(ledger, id);
        return new ValuesMerge(
                set,
                ledger.revision(set),
                set.adopting(values.nrvs, values.csts, adoption),
                changes(set, values),
                values.nrvs.keySet());
    }

    @Override
    public List<ReferenceSet> changed() {
        return after.equals(before) ? List.of() : List.of(after);
    }

    @Override
    public void check(Preconditions conditions) {
        conditions.checkPart(revision, changes.stream().anyMatch(change -> change.before() != null));
    }

    @Override
    public void warn(ImportNotes notes) {
        FilingWarnings.notMembers(before, states).forEach(notes::warn);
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
