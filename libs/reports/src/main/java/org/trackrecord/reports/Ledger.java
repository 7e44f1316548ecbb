package org.trackrecord.reports;

import java.time.Clock;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an assessment depends on, as it stood at one position of the log. Immutable: {@link #with} shares
 * the states that it does not touch, so it is cheap, and {@link #sameState} tells which those are.
 */
public final class Ledger {
    public static final Ledger EMPTY = new Ledger(0, Map.of(), new TreeMap<>())
            .with(
                    0,
                    ReferenceSet.BUILT_IN.stream()
                            .map(set -> new Filed(set, 0, false, null))
                            .toList());

    /**
     * The latest revision of an entry. A withdrawn one keeps its last content, and counts for nothing.
     *
     * @param filing null if nobody filed it: a built-in set, or an entry that is only being tried
     */
    public record Filed(
            LedgerEntry entry,
            int revision,
            boolean withdrawn,
            @Nullable Filing filing) {

        /** Whether it was filed after a year had ended, in UTC. What is only being tried counts as if it were. */
        public boolean isAfter(int year) {
            return filing == null || filing.at().atOffset(ZoneOffset.UTC).getYear() > year;
        }
    }

    /** The submission that wrote a revision, with its author's name and the issuer and subject of their token. */
    public record Filing(
            long position,
            String by,
            @Nullable String byIssuer,
            @Nullable String bySubject,
            Instant at) {}

    private final long position;
    private final Map<String, SortedMap<String, Filed>> byState;
    private final SortedMap<String, Filed> sets;

    private Ledger(long position, Map<String, SortedMap<String, Filed>> byState, SortedMap<String, Filed> sets) {
        this.position = position;
        this.byState = byState;
        this.sets = sets;
    }

    /** The ledger after these changes. */
    public Ledger with(long newPosition, Collection<Filed> changes) {
        Map<String, SortedMap<String, Filed>> touched = new HashMap<>();
        SortedMap<String, Filed> newSets = new TreeMap<>(sets);
        for (Filed change : changes) {
            String state = stateOf(change.entry().key());
            SortedMap<String, Filed> target =
                    state == null ? newSets : touched.computeIfAbsent(state, s -> new TreeMap<>(filedFor(s)));
            target.put(change.entry().key(), change);
        }
        byState.forEach(touched::putIfAbsent);
        return new Ledger(newPosition, touched, newSets);
    }

    /** The ledger as it would be if these entries were accepted as one submission. */
    public Ledger plus(Collection<? extends LedgerEntry> entries) {
        return with(
                position + 1,
                entries.stream()
                        .map(e -> new Filed(e, revision(e) + 1, false, null))
                        .toList());
    }

    /** The number of accepted submissions that this ledger reflects. */
    public long position() {
        return position;
    }

    /** The states that have anything on record. */
    public NavigableSet<String> states() {
        NavigableSet<String> states = new TreeSet<>(byState.keySet());
        states.removeIf(state -> filedFor(state).values().stream().allMatch(Filed::withdrawn));
        return states;
    }

    /** True only if both ledgers hold the very same reports and accidents for this state. Takes constant time. */
    @SuppressWarnings("ReferenceEquality") // Identity is the point: an untouched state's entries are shared.
    public boolean sameState(Ledger other, String state) {
        return byState.get(state) == other.byState.get(state);
    }

    /** A state's reports, by year and then source. */
    public List<Report> reports(String state) {
        return current(under("reports/", state), Report.class).toList();
    }

    public Optional<Report> report(String state, int year, Source source) {
        return current(filedFor(state).get(Report.keyOf(state, year, source)), Report.class);
    }

    /** Whether the report on record was filed before its year ended. No result uses it, and it obliges nobody. */
    public boolean isPartYear(Report report) {
        return filed(report)
                .filter(filed -> !filed.withdrawn() && !filed.isAfter(report.year()))
                .isPresent();
    }

    /** A state's reports without the part-years. */
    public List<Report> wholeYears(String state) {
        return reports(state).stream().filter(report -> !isPartYear(report)).toList();
    }

    public Optional<Report> wholeYear(String state, int year, Source source) {
        return report(state, year, source).filter(report -> !isPartYear(report));
    }

    public List<AccidentDeclaration> declarations(String state) {
        return current(under("accident-declarations/", state), AccidentDeclaration.class)
                .toList();
    }

    /** The last year that a declaration speaks for: nobody can vouch for one that was not over. */
    public int lastYearOf(AccidentDeclaration declaration) {
        Filed filed = filed(declaration).orElseThrow();
        int last = declaration.to();
        while (!filed.isAfter(last)) {
            last--;
        }
        return last;
    }

    public List<Accident> accidents(String state) {
        return current(under("accidents/", state), Accident.class).toList();
    }

    public List<Accident> accidents(String state, int year) {
        return current(under("accidents/", state), Accident.class)
                .filter(accident -> accident.date().getYear() == year)
                .toList();
    }

    /** Whether the state has said that every significant accident of a year is on record. */
    public boolean hasAllAccidents(String state, int year) {
        return declarations(state).stream()
                .anyMatch(declared -> Boolean.TRUE.equals(declared.complete())
                        && declared.from() <= year
                        && year <= lastYearOf(declared));
    }

    public Optional<Accident> accident(String state, String id) {
        return current(filedFor(state).get(Accident.keyOf(state, id)), Accident.class);
    }

    public List<ReferenceSet> sets() {
        return current(sets, ReferenceSet.class).toList();
    }

    public Optional<ReferenceSet> set(String id) {
        return current(sets.get(ReferenceSet.keyOf(id)), ReferenceSet.class);
    }

    /** The latest revision of every entry, withdrawn ones included. */
    public Stream<Filed> all() {
        return Stream.concat(byState.values().stream(), Stream.of(sets)).flatMap(filed -> filed.values().stream());
    }

    /** The latest revision under this entry's key, a withdrawal included; 0 if there has been none. */
    public int revision(LedgerEntry entry) {
        return filed(entry).map(Filed::revision).orElse(0);
    }

    /** What stands under this entry's key. */
    public Optional<Filed> filed(LedgerEntry entry) {
        return filed(entry.key());
    }

    /** A state's entries of one kind, withdrawn ones included. */
    public Stream<Filed> filed(String state, Class<? extends LedgerEntry> kind) {
        return filedFor(state).values().stream().filter(filed -> kind.isInstance(filed.entry()));
    }

    public Optional<Filed> filed(String key) {
        String state = stateOf(key);
        return Optional.ofNullable((state == null ? sets : filedFor(state)).get(key));
    }

    /** Whether filing this entry now would change nothing. After its own year has ended, it would confirm a part-year. */
    public boolean holds(LedgerEntry entry, Clock clock) {
        int thisYear = Year.now(clock).getValue();
        int lastEnded = entry instanceof Report report
                ? report.year()
                : entry instanceof AccidentDeclaration declaration ? Math.min(declaration.to(), thisYear - 1) : 0;
        return filed(entry)
                .filter(filed -> !filed.withdrawn() && filed.entry().equals(entry))
                .filter(filed -> lastEnded >= thisYear || filed.isAfter(lastEnded))
                .isPresent();
    }

    /** Keys sort by their kind, so a state's reports cost no more for its thousands of accidents. */
    private SortedMap<String, Filed> under(String kind, String state) {
        return filedFor(state).subMap(kind, kind + Character.MAX_VALUE);
    }

    private SortedMap<String, Filed> filedFor(String state) {
        return byState.getOrDefault(state, Collections.emptySortedMap());
    }

    /** A key has the form kind/state/name if a state's results depend on it. Sets and remembered headings are kept apart. */
    private static @Nullable String stateOf(String key) {
        int start = key.indexOf('/') + 1;
        int end = key.indexOf('/', start);
        return end < 0 ? null : key.substring(start, end);
    }

    private static <T> Stream<T> current(SortedMap<String, Filed> filed, Class<T> type) {
        return filed.values().stream()
                .filter(each -> !each.withdrawn() && type.isInstance(each.entry()))
                .map(each -> type.cast(each.entry()));
    }

    private static <T> Optional<T> current(@Nullable Filed filed, Class<T> type) {
        return filed == null || filed.withdrawn() ? Optional.empty() : Optional.of(type.cast(filed.entry()));
    }
}
