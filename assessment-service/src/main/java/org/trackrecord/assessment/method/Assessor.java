package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;

/**
 * The method applied to one ledger. Thread-safe. It remembers NRVs and CSTs once they are needed, and computes results
 * on demand, so its size does not grow with the number of results read.
 */
public final class Assessor {
    private final Ledger ledger;
    private final Map<String, StateFigures> states;
    private final SortedMap<String, Baseline> baselines = new TreeMap<>();
    private final int lastYear;

    private Assessor(Ledger ledger, Map<String, StateFigures> states, List<Baseline> baselines) {
        this.ledger = ledger;
        this.states = states;
        baselines.forEach(baseline -> this.baselines.put(baseline.set().id(), baseline));
        this.lastYear = states.values().stream()
                .flatMap(state -> state.reportedYears().stream())
                .mapToInt(year -> year + YearRange.REPORTING_LAG)
                .max()
                .orElse(Integer.MIN_VALUE);
    }

    public static Assessor of(Ledger ledger) {
        return new Assessor(Ledger.EMPTY, Map.of(), List.of()).next(ledger);
    }

    /** An assessor for another ledger that reuses what cannot have changed. It keeps no reference to this one. */
    public Assessor next(Ledger later) {
        Map<String, StateFigures> laterStates = new HashMap<>();
        for (String state : later.states()) {
            laterStates.put(state, ledger.sameState(later, state) ? figures(state) : StateFigures.of(later, state));
        }
        Map<String, Set<Integer>> changedYears = yearsDifferingFrom(later, laterStates);
        return new Assessor(
                later,
                laterStates,
                later.sets().stream()
                        .map(set -> {
                            Baseline known = baselines.get(set.id());
                            return known != null && known.set().equals(set)
                                    ? known.next(laterStates, changedYears)
                                    : new Baseline(set, laterStates);
                        })
                        .toList());
    }

    public Ledger ledger() {
        return ledger;
    }

    public Optional<ReferenceSet> bindingSet(int year) {
        return baselines.values().stream()
                .map(Baseline::set)
                .filter(set -> set.binding() && set.judges(year))
                .findFirst();
    }

    /** The years that a set assesses: from its first to two after the latest that any state has reported. */
    public List<Integer> years(ReferenceSet set) {
        return IntStream.rangeClosed(set.appliesFrom(), lastYear)
                .filter(set::judges)
                .boxed()
                .toList();
    }

    /** The wanted results of every set, in order, whether assessable or not. */
    public Stream<Assessment> assessments(Predicate<ResultKey> wanted) {
        return keys().stream().filter(wanted).flatMap(key -> assess(key).stream());
    }

    public boolean isBinding(ResultKey key) {
        Baseline baseline = baselines.get(key.set());
        return baseline != null && baseline.set().binding();
    }

    public List<Assessment> assessments(ReferenceSet set, int year) {
        Baseline baseline = baseline(set);
        return keys(baseline, covers(set, year) ? List.of(year) : List.of()).stream()
                .map(key -> new Assessment(this, baseline, key))
                .toList();
    }

    /** Empty outside the years and states that the set assesses. The set need not be one of the ledger's. */
    public Optional<Assessment> assess(ReferenceSet set, int year, String state, Category category) {
        Baseline baseline = baseline(set);
        return covers(set, year) && baseline.assesses(state)
                ? Optional.of(new Assessment(this, baseline, new ResultKey(set.id(), year, state, category)))
                : Optional.empty();
    }

    public Optional<Assessment> assess(ResultKey key) {
        return Optional.ofNullable(baselines.get(key.set()))
                .flatMap(baseline -> assess(baseline.set(), key.year(), key.state(), key.category()));
    }

    public Optional<Result> result(ResultKey key) {
        return assess(key).map(Assessment::result);
    }

    /** What a result lacks, even where the set has stopped assessing the state or the year for want of any report. */
    public DataRequests requests(ReferenceSet set, ResultKey key) {
        return new Assessment(this, baseline(set), key).requests();
    }

    public YearOfAccidents accidents(ReferenceSet set, String state, Category category, int year) {
        return figures(state).accidents(year, category, set);
    }

    /** The same figures at the same position, with a set in place of the one that has its id. */
    public Assessor with(ReferenceSet set) {
        return next(ledger.with(ledger.position(), List.of(new Ledger.Filed(set, ledger.revision(set), false, null))));
    }

    public ReferenceValues targets(ReferenceSet set) {
        return baseline(set).targets();
    }

    /** The key of every result of every set, in order. */
    public List<ResultKey> keys() {
        List<ResultKey> keys = new ArrayList<>();
        baselines.values().forEach(baseline -> keys.addAll(keys(baseline, years(baseline.set()))));
        return keys;
    }

    /**
     * A superset of the keys whose {@link Result} differs between the two assessors, or exists in only one, in order.
     * It assesses nothing. An explanation can change without its result.
     */
    public List<ResultKey> possiblyChangedSince(Assessor earlier) {
        return new AffectedResults(earlier, this, earlier.yearsDifferingFrom(ledger, states)).keys();
    }

    /** The set that judges an earlier year at step 3 ({@link Reading#EARLIER_YEARS}); null if none does. */
    @Nullable
    Baseline judgeOfEarlierYear(Baseline assessing, int year) {
        ReferenceSet set = assessing.set();
        return !set.binding() || set.judges(year)
                ? assessing
                : bindingSet(year).map(this::baseline).orElse(null);
    }

    SortedMap<String, Baseline> baselines() {
        return baselines;
    }

    StateFigures figures(String state) {
        return states.getOrDefault(state, StateFigures.NONE);
    }

    boolean covers(ReferenceSet set, int year) {
        return set.judges(year) && year <= lastYear;
    }

    private Baseline baseline(ReferenceSet set) {
        Baseline known = baselines.get(set.id());
        return known != null && known.set().equals(set) ? known : new Baseline(set, states);
    }

    private static List<ResultKey> keys(Baseline baseline, List<Integer> years) {
        SortedSet<String> assessed = baseline.assessedStates();
        Category[] categories = Category.values();
        List<ResultKey> keys = new ArrayList<>();
        for (int year : years) {
            for (String state : assessed) {
                for (Category category : categories) {
                    keys.add(new ResultKey(baseline.set().id(), year, state, category));
                }
            }
        }
        return keys;
    }

    /** For each state that the two ledgers do not share, the years whose reports differ. */
    private Map<String, Set<Integer>> yearsDifferingFrom(Ledger other, Map<String, StateFigures> otherStates) {
        return Stream.concat(states.keySet().stream(), otherStates.keySet().stream())
                .distinct()
                .filter(state -> !ledger.sameState(other, state))
                .collect(Collectors.toMap(
                        state -> state,
                        state ->
                                figures(state).yearsDifferingFrom(otherStates.getOrDefault(state, StateFigures.NONE))));
    }
}
