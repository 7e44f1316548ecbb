package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Measure;

/**
 * Finds the results that may differ between two assessors, from what a result depends on: its set, its target, its
 * state's window, base years and accidents, and the same for the two earlier years of step 3.
 *
 * @param changedYears for each state that differs at all, the years whose reports differ
 */
record AffectedResults(Assessor before, Assessor after, Map<String, Set<Integer>> changedYears) {
    List<ResultKey> keys() {
        SortedSet<String> ids = new TreeSet<>(before.baselines().keySet());
        ids.addAll(after.baselines().keySet());
        List<ResultKey> keys = new ArrayList<>();
        for (String id : ids) {
            Baseline old = before.baselines().get(id);
            Baseline now = after.baselines().get(id);
            SortedSet<Integer> years = new TreeSet<>(years(before, old));
            years.addAll(years(after, now));
            SortedSet<String> states = new TreeSet<>(states(old));
            states.addAll(states(now));
            Map<String, Set<Category>> rebased = rebased(old, now, states);
            for (int year : years) {
                addYear(keys, id, year, states, rebased);
            }
        }
        return List.copyOf(keys);
    }

    private void addYear(
            List<ResultKey> keys, String id, int year, SortedSet<String> states, Map<String, Set<Category>> rebased) {
        Baseline old = before.baselines().get(id);
        Baseline now = after.baselines().get(id);
        List<Map<String, Set<Category>>> causes = new ArrayList<>(List.of(rebased));
        if (old == null || now == null || before.covers(old.set(), year) != after.covers(now.set(), year)) {
            causes.add(everything(states));
        } else {
            for (int earlier = year - 2; earlier < year; earlier++) {
                if (now.set().binding() && !now.set().judges(earlier)) {
                    causes.add(rebased(
                            before.judgeOfEarlierYear(old, earlier), after.judgeOfEarlierYear(now, earlier), states));
                }
            }
        }
        YearRange observed = new YearRange(
                YearRange.window(year - 2).from(), YearRange.window(year).to());
        for (String state : states) {
            Set<Category> categories =
                    touches(state, observed) ? EnumSet.allOf(Category.class) : EnumSet.noneOf(Category.class);
            causes.forEach(cause -> categories.addAll(cause.getOrDefault(state, Set.of())));
            categories.forEach(category -> keys.add(new ResultKey(id, year, state, category)));
        }
    }

    /** By state, the categories whose steps 1 and 2 may differ in any year. */
    private Map<String, Set<Category>> rebased(@Nullable Baseline old, @Nullable Baseline now, Set<String> states) {
        if (old == null && now == null) {
            return Map.of();
        }
        if (old == null || now == null || !old.set().equals(now.set())) {
            return everything(states);
        }
        YearRange base = YearRange.base(now.set());
        boolean cstsMayDiffer = now.set().memberStates().stream().anyMatch(member -> touches(member, base));
        Map<String, Set<Category>> rebased = new HashMap<>();
        for (String state : states) {
            if (touches(state, base) || accidentsDiffer(state) || old.assesses(state) != now.assesses(state)) {
                rebased.put(state, EnumSet.allOf(Category.class));
            } else if (cstsMayDiffer) {
                rebased.put(
                        state,
                        Stream.of(Measure.values())
                                .filter(measure ->
                                        !Objects.equals(old.target(state, measure), now.target(state, measure)))
                                .map(Category::of)
                                .collect(Collectors.toSet()));
            }
        }
        return rebased;
    }

    private boolean touches(String state, YearRange years) {
        Set<Integer> changed = changedYears.get(state);
        return changed != null && changed.stream().anyMatch(years::contains);
    }

    private boolean accidentsDiffer(String state) {
        return changedYears.containsKey(state) && before.figures(state).accidentsDifferFrom(after.figures(state));
    }

    private static Map<String, Set<Category>> everything(Set<String> states) {
        return states.stream().collect(Collectors.toMap(state -> state, state -> EnumSet.allOf(Category.class)));
    }

    private static List<Integer> years(Assessor assessor, @Nullable Baseline baseline) {
        return baseline == null ? List.of() : assessor.years(baseline.set());
    }

    private static Set<String> states(@Nullable Baseline baseline) {
        return baseline == null ? Set.of() : baseline.assessedStates();
    }
}
