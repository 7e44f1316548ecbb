package org.trackrecord.assessment.method;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Source;

/** A reference set for a test: the built-in set 2011, with whatever the test changes. */
public final class SetBuilder {
    private final String id;
    private final Map<String, Map<Measure, Double>> nrvs = new HashMap<>();
    private final Map<Measure, Double> csts = new EnumMap<>(Measure.class);
    private YearRange base = new YearRange(2004, 2009);
    private int from = 2012;
    private Integer to;
    private PoissonBaseline baseline = PoissonBaseline.WINDOW;
    private Map<String, Map<Measure, Map<Integer, Double>>> timetables = Map.of();
    private boolean binding = true;
    private List<String> members = ReferenceSet.BUILT_IN.get(1).memberStates();
    private Source prevailing = Source.CSI;
    private double confidence = ReferenceSet.DEFAULT_POISSON_CONFIDENCE;

    public SetBuilder(String id) {
        this.id = id;
    }

    public SetBuilder base(int first, int last) {
        base = new YearRange(first, last);
        return this;
    }

    public SetBuilder applies(int first, Integer last) {
        from = first;
        to = last;
        return this;
    }

    public SetBuilder binding(boolean value) {
        binding = value;
        return this;
    }

    public SetBuilder members(String... states) {
        members = List.of(states);
        return this;
    }

    public SetBuilder prevailing(Source source) {
        prevailing = source;
        return this;
    }

    public SetBuilder confidence(double value) {
        confidence = value;
        return this;
    }

    public SetBuilder baseline(PoissonBaseline value) {
        baseline = value;
        return this;
    }

    public SetBuilder timetable(String state, Measure measure, Map<Integer, Double> steps) {
        timetables = Map.of(state, Map.of(measure, steps));
        return this;
    }

    public SetBuilder nrv(String state, Measure measure, double value) {
        nrvs.computeIfAbsent(state, s -> new EnumMap<>(Measure.class)).put(measure, value);
        return this;
    }

    public SetBuilder cst(Measure measure, double value) {
        csts.put(measure, value);
        return this;
    }

    public ReferenceSet build() {
        Map<String, Map<Measure, Double>> adopted = new HashMap<>();
        nrvs.forEach((state, values) -> adopted.put(state, Map.copyOf(values)));
        return new ReferenceSet(
                id,
                base.from(),
                base.to(),
                from,
                to,
                binding,
                members,
                prevailing,
                confidence,
                baseline,
                adopted,
                Map.copyOf(csts),
                timetables,
                null,
                null,
                null);
    }
}
