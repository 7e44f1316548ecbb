package org.trackrecord.assessment.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/**
 * A reference set applied to the states' figures. It remembers CSTs and the outcome of each NRV, which are small and
 * which every assessment needs; an NRV's working is redone on demand. Thread-safe.
 */
final class Baseline {
    private record NrvOutcome(@Nullable Double value, List<MissingData> missing) {}

    private final ReferenceSet set;
    private final Map<String, StateFigures> states;
    private final Map<String, Map<Measure, NrvOutcome>> nrvs = new ConcurrentHashMap<>();
    private final Map<Measure, Cst> csts = new ConcurrentHashMap<>();

    Baseline(ReferenceSet set, Map<String, StateFigures> states) {
        this.set = set;
        this.states = states;
    }

    /** The same set over later figures, in which only these years of these states differ. */
    Baseline next(Map<String, StateFigures> laterStates, Map<String, Set<Integer>> changedYears) {
        Baseline next = new Baseline(set, laterStates);
        next.nrvs.putAll(nrvs);
        next.csts.putAll(csts);
        changedYears.forEach((state, years) -> {
            if (years.stream().anyMatch(YearRange.base(set)::contains)) {
                next.nrvs.remove(state);
                if (set.memberStates().contains(state)) {
                    next.csts.clear();
                }
            }
        });
        return next;
    }

    ReferenceSet set() {
        return set;
    }

    StateFigures figures(String state) {
        return states.getOrDefault(state, StateFigures.NONE);
    }

    /** The states that have a report or an adopted NRV, members or not. */
    SortedSet<String> assessedStates() {
        SortedSet<String> assessed = new TreeSet<>(states.keySet());
        assessed.addAll(set.nrvs().keySet());
        assessed.removeIf(state -> !assesses(state));
        return assessed;
    }

    boolean assesses(String state) {
        return !figures(state).reportedYears().isEmpty()
                || !set.nrvs().getOrDefault(state, Map.of()).isEmpty();
    }

    Nrv nrv(String state, Measure measure) {
        return Nrv.of(set, state, figures(state), measure);
    }

    Cst cst(Measure measure) {
        return csts.computeIfAbsent(
                measure,
                m -> Cst.of(
                        set,
                        m,
                        set.memberStates().stream()
                                .distinct()
                                .sorted()
                                .map(state -> nrv(state, m))
                                .toList()));
    }

    /** The target of an assessment year. Null while the state has no NRV. */
    @Nullable
    Target target(String state, Measure measure, int year) {
        Target target = target(state, measure);
        Map.Entry<Integer, Double> interim = set.timetable(state, measure).floorEntry(year);
        return target == null || interim == null
                ? target
                : target.easedTo(
                        interim.getValue(),
                        Objects.requireNonNull(outcome(state, measure).value()));
    }

    /** The same, whatever a timetable says. */
    @Nullable
    Target target(String state, Measure measure) {
        Double nrv = outcome(state, measure).value();
        if (nrv == null) {
            return null;
        }
        Double adoptedCst = set.csts().get(measure);
        return Target.of(
                set,
                state,
                measure,
                nrv,
                adoptedCst != null ? adoptedCst : cst(measure).value());
    }

    List<MissingData> missingForTarget(String state, Measure measure) {
        NrvOutcome outcome = outcome(state, measure);
        return outcome.value() == null ? outcome.missing() : List.of();
    }

    ReferenceValues targets() {
        SortedSet<String> listed = assessedStates();
        listed.addAll(set.memberStates());
        List<Measure> measures = List.of(Measure.values());
        List<Nrv> all = listed.stream()
                .flatMap(state -> measures.stream().map(measure -> nrv(state, measure)))
                .toList();
        return new ReferenceValues(
                set.id(),
                set.binding(),
                YearRange.base(set),
                set.memberStates(),
                set.prevailingSource(),
                set.adoption(),
                set.acts(),
                measures.stream().map(this::cst).toList(),
                all,
                all.stream().flatMap(nrv -> aboveCst(nrv).stream()).toList());
    }

    private Optional<ReferenceValues.AboveCst> aboveCst(Nrv nrv) {
        return Optional.ofNullable(target(nrv.state(), nrv.measure()))
                .filter(target -> target.kind() == Target.Kind.CST)
                .map(cst -> new ReferenceValues.AboveCst(
                        nrv.state(),
                        nrv.measure(),
                        Objects.requireNonNull(nrv.value()),
                        cst.value(),
                        set.timetable(nrv.state(), nrv.measure())));
    }

    private NrvOutcome outcome(String state, Measure measure) {
        return nrvs.computeIfAbsent(state, s -> new ConcurrentHashMap<>()).computeIfAbsent(measure, m -> {
            Nrv nrv = nrv(state, m);
            return new NrvOutcome(nrv.value(), nrv.missing());
        });
    }
}
