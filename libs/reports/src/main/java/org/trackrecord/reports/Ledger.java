package org.trackrecord.reports;

import java.time.Clock;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collection;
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
 * the parts that it does not touch, so it is cheap, and {@link #sameState} tells which states those are.
 */
public final class Ledger {
    private static final String REPORTS = "reports/";
    private static final String ACCIDENTS = "accidents/";
    private static final String DECLARATIONS = "accident-declarations/";
    private static final List<String> KINDS = List.of(REPORTS, ACCIDENTS, DECLARATIONS);

    public static final Ledger EMPTY = new Ledger(0, Map.of())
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
    private final Map<String, LedgerPart> parts;

    private Ledger(long position, Map<String, LedgerPart> parts) {
        this.position = position;
        this.parts = parts;
    }

    /** The ledger after these changes. */
    public Ledger with(long newPosition, Collection<Filed> changes) {
        Map<String, SortedMap<String, Filed>> touched = new HashMap<>();
        for (Filed change : changes) {
            String key = change.entry().key();
            touched.computeIfAbsent(LedgerPart.nameOf(key), name -> new TreeMap<>(part(name).byKey))
                    .put(key, change);
        }
        Map<String, LedgerPart> after = new HashMap<>(parts);
        touched.forEach((name, entries) -> after.put(name, new LedgerPart(entries)));
        return new Ledger(newPosition, after);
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
        NavigableSet<String> states = new TreeSet<>();
        parts.forEach((name, part) -> {
            if (!name.isEmpty() && !part.byKey.values().stream().allMatch(Filed::withdrawn)) {
                states.add(name.substring(name.indexOf('/') + 1, name.length() - 1));
            }
        });
        return states;
    }

    /** True only if both ledgers hold the very same reports and accidents for this state. Takes constant time. */
    public boolean sameState(Ledger other, String state) {
        return KINDS.stream().allMatch(kind -> part(kind, state).equals(other.part(kind, state)));
    }

    /** A state's reports, by year and then source. */
    public List<Report> reports(String state) {
        return part(REPORTS, state).current(Report.class);
    }

    public Optional<Report> report(String state, int year, Source source) {
        return current(Report.keyOf(state, year, source), Report.class);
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
        return part(DECLARATIONS, state).current(AccidentDeclaration.class);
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
        return part(ACCIDENTS, state).current(Accident.class);
    }

    public List<Accident> accidents(String state, int year) {
        return accidentsByYear(state).getOrDefault(year, List.of()).stream()
                .map(filed -> (Accident) filed.entry())
                .toList();
    }

    /** Those that are not withdrawn, each year's by their ids. */
    public Map<Integer, List<Filed>> accidentsByYear(String state) {
        return part(ACCIDENTS, state).accidentsByYear();
    }

    /** Whether the state has said that every significant accident of a year is on record. */
    public boolean hasAllAccidents(String state, int year) {
        return declarations(state).stream()
                .anyMatch(declared -> Boolean.TRUE.equals(declared.complete())
                        && declared.from() <= year
                        && year <= lastYearOf(declared));
    }

    public Optional<Accident> accident(String state, String id) {
        return current(Accident.keyOf(state, id), Accident.class);
    }

    public List<ReferenceSet> sets() {
        return part("").current(ReferenceSet.class);
    }

    public Optional<ReferenceSet> set(String id) {
        return current(ReferenceSet.keyOf(id), ReferenceSet.class);
    }

    /** The latest revision of every entry, withdrawn ones included. */
    public Stream<Filed> all() {
        return parts.values().stream().flatMap(part -> part.byKey.values().stream());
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
        return KINDS.stream()
                .flatMap(each -> part(each, state).byKey.values().stream())
                .filter(filed -> kind.isInstance(filed.entry()));
    }

    public Optional<Filed> filed(String key) {
        return Optional.ofNullable(part(LedgerPart.nameOf(key)).byKey.get(key));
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

    private LedgerPart part(String kind, String state) {
        return part(kind + state + "/");
    }

    private LedgerPart part(String name) {
        return parts.getOrDefault(name, LedgerPart.EMPTY);
    }

    private <T> Optional<T> current(String key, Class<T> type) {
        return filed(key).filter(filed -> !filed.withdrawn()).map(filed -> type.cast(filed.entry()));
    }
}
