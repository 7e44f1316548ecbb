package org.trackrecord.reports;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A baseline (annex 2): its base years, the assessment years it judges and the states that count toward its CSTs.
 *
 * @param appliesTo the last year that it judges, or null for no end
 * @param nrvs adopted and discretionary NRVs, by state
 * @param csts adopted CSTs
 * @param timetables by state and measure, the interim values and the assessment year from which each holds (3.1.1 b)
 * @param adoption the latest act
 * @param acts every act in the order of its recording, each with its own values
 */
public record ReferenceSet(
        String id,
        int baseFrom,
        int baseTo,
        int appliesFrom,
        @Nullable Integer appliesTo,
        boolean binding,
        List<String> memberStates,
        Source prevailingSource,
        double poissonConfidence,
        @Nullable PoissonBaseline poissonBaseline,
        Map<String, Map<Measure, Double>> nrvs,
        Map<Measure, Double> csts,
        @Nullable Map<String, Map<Measure, Map<Integer, Double>>> timetables,
        @Nullable Adoption adoption,
        @Nullable List<Act> acts,
        @Nullable String note)
        implements LedgerEntry {
    public static final double DEFAULT_POISSON_CONFIDENCE = 0.95;

    private static final List<String> MEMBERS_IN_2009 = List.of(
            "AT", "BE", "BG", "CZ", "DE", "DK", "EE", "EL", "ES", "FI", "FR", "HU", "IE", "IT", "LT", "LU", "LV", "NL",
            "PL", "PT", "RO", "SE", "SI", "SK", "UK");

    /** The two sets of annex 1.1.3 and 2.3.1. They stand at revision 0 until the Agency writes over them. */
    public static final List<ReferenceSet> BUILT_IN =
            List.of(builtIn("2009", 2007, 2010, 2011, Source.EUROSTAT), builtIn("2011", 2009, 2012, null, Source.CSI));

    private static ReferenceSet builtIn(String id, int baseTo, int from, @Nullable Integer to, Source prevailing) {
        return new ReferenceSet(
                id,
                2004,
                baseTo,
                from,
                to,
                true,
                MEMBERS_IN_2009,
                prevailing,
                DEFAULT_POISSON_CONFIDENCE,
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                null);
    }

    /** The first release's events have no baseline and no timetables, and the second's at most one act. */
    public ReferenceSet {
        poissonBaseline = Objects.requireNonNullElse(poissonBaseline, PoissonBaseline.WINDOW);
        timetables = Objects.requireNonNullElse(timetables, Map.of());
        if (acts == null) {
            acts = adoption == null ? List.of() : List.of(new Act(adoption.act(), adoption.date(), nrvs, csts));
        }
    }

    @Override
    public List<Act> acts() {
        return Objects.requireNonNull(acts);
    }

    @Override
    public PoissonBaseline poissonBaseline() {
        return Objects.requireNonNull(poissonBaseline);
    }

    @Override
    public Map<String, Map<Measure, Map<Integer, Double>>> timetables() {
        return Objects.requireNonNull(timetables);
    }

    public NavigableMap<Integer, Double> timetable(String state, Measure measure) {
        return new TreeMap<>(timetables().getOrDefault(state, Map.of()).getOrDefault(measure, Map.of()));
    }

    public static String keyOf(String id) {
        return "reference-sets/" + id;
    }

    @Override
    public String key() {
        return keyOf(id);
    }

    /** This set with these values adopted too. They replace those that it has for the same state and measure. */
    public ReferenceSet adopting(
            Map<String, Map<Measure, Double>> moreNrvs, Map<Measure, Double> moreCsts, @Nullable Adoption by) {
        return with(
                appliesFrom,
                appliesTo,
                binding,
                mergedByState(nrvs, moreNrvs),
                merged(csts, moreCsts),
                by != null ? by : adoption,
                by == null ? acts() : actsWith(by, moreNrvs, moreCsts));
    }

    /** This set with the acts that went before it. If its own is a new one, that adopted the values which differ from theirs. */
    public ReferenceSet after(List<Act> earlier) {
        ReferenceSet kept = with(appliesFrom, appliesTo, binding, nrvs, csts, adoption, earlier);
        if (adoption == null || earlier.stream().map(Act::adoption).anyMatch(adoption::equals)) {
            return kept;
        }
        Map<String, Map<Measure, Double>> adoptedNrvs = Map.of();
        Map<Measure, Double> adoptedCsts = Map.of();
        for (Act act : earlier) {
            adoptedNrvs = mergedByState(adoptedNrvs, act.nrvs());
            adoptedCsts = merged(adoptedCsts, act.csts());
        }
        Map<String, Map<Measure, Double>> newNrvs = new TreeMap<>(nrvs);
        adoptedNrvs.forEach((state, values) -> newNrvs.computeIfPresent(state, (same, own) -> without(own, values)));
        newNrvs.values().removeIf(Map::isEmpty);
        return kept.adopting(newNrvs, without(csts, adoptedCsts), adoption);
    }

    /** This set as if it still judged a year, for the reissue of an edition. */
    public ReferenceSet judging(int year, boolean binds) {
        return with(
                Math.min(appliesFrom, year),
                appliesTo == null ? null : Math.max(appliesTo, year),
                binds,
                nrvs,
                csts,
                adoption,
                acts());
    }

    /** An act may come in several tables. */
    private List<Act> actsWith(Adoption by, Map<String, Map<Measure, Double>> moreNrvs, Map<Measure, Double> moreCsts) {
        Map<Adoption, Act> all = new LinkedHashMap<>();
        acts().forEach(act -> all.put(act.adoption(), act));
        Act known = all.getOrDefault(by, new Act(by.act(), by.date(), Map.of(), Map.of()));
        all.put(
                by,
                new Act(by.act(), by.date(), mergedByState(known.nrvs(), moreNrvs), merged(known.csts(), moreCsts)));
        return List.copyOf(all.values());
    }

    private ReferenceSet with(
            int from,
            @Nullable Integer to,
            boolean binds,
            Map<String, Map<Measure, Double>> newNrvs,
            Map<Measure, Double> newCsts,
            @Nullable Adoption latest,
            List<Act> allActs) {
        return new ReferenceSet(
                id,
                baseFrom,
                baseTo,
                from,
                to,
                binds,
                memberStates,
                prevailingSource,
                poissonConfidence,
                poissonBaseline,
                newNrvs,
                newCsts,
                timetables,
                latest,
                allActs,
                note);
    }

    private static Map<String, Map<Measure, Double>> mergedByState(
            Map<String, Map<Measure, Double>> known, Map<String, Map<Measure, Double>> more) {
        Map<String, Map<Measure, Double>> both = new TreeMap<>(known);
        more.forEach((state, values) -> both.merge(state, values, ReferenceSet::merged));
        return both;
    }

    private static Map<Measure, Double> without(Map<Measure, Double> values, Map<Measure, Double> others) {
        Map<Measure, Double> rest = merged(values, Map.of());
        rest.entrySet().removeIf(value -> value.getValue().equals(others.get(value.getKey())));
        return rest;
    }

    private static Map<Measure, Double> merged(Map<Measure, Double> known, Map<Measure, Double> more) {
        Map<Measure, Double> both = new EnumMap<>(Measure.class);
        both.putAll(known);
        both.putAll(more);
        return both;
    }

    public boolean judges(int year) {
        return year >= appliesFrom && (appliesTo == null || year <= appliesTo);
    }
}
