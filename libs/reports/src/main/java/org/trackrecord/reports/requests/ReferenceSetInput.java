package org.trackrecord.reports.requests;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Act;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Source;

/** Reads the body of a reference set. */
public final class ReferenceSetInput {
    /** The method has no window for an earlier assessment (annex 3.3.1). */
    private static final int FIRST_ASSESSMENT = 2010;

    private static final int LAST_YEAR = 2200;
    private static final int MAX_NOTE = 2000;
    private static final int MAX_ACT = 300;

    /** The id and the revision come with a GET, and are passed over so that its answer can be sent back. */
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of(ReferenceSet.class.getRecordComponents()).map(RecordComponent::getName),
                    Stream.of("revision"))
            .toList();

    /** Without `acts`, those on record stay. */
    public static ReferenceSet read(String id, JsonInput body, Ledger ledger) {
        body.allowOnly(FIELDS);
        Optional<Integer> baseFrom =
                body.field("baseFrom").required().integer(FigureRules.FIRST_YEAR, FigureRules.thisYear());
        Optional<Integer> baseTo = body.field("baseTo")
                .required()
                .integer(baseFrom.orElse(FigureRules.FIRST_YEAR), FigureRules.thisYear());
        Optional<Integer> appliesFrom = body.field("appliesFrom").required().integer(FIRST_ASSESSMENT, LAST_YEAR);
        Optional<Integer> appliesTo = body.field("appliesTo").integer(appliesFrom.orElse(FIRST_ASSESSMENT), LAST_YEAR);
        if (baseTo.isPresent() && appliesFrom.isPresent() && appliesFrom.get() <= baseTo.get()) {
            body.field("appliesFrom").fault("must be after the base years, which end in " + baseTo.get());
        }
        Optional<Boolean> binding = body.field("binding").required().bool();
        List<String> members = members(body.field("memberStates").required());
        Source prevailing = body.field("prevailingSource").choice(Source.class).orElse(defaultSource(id));
        double confidence = body.field("poissonConfidence")
                .number(value -> value >= 0.5 && value < 1, "from 0.5 up to, but not including, 1")
                .orElse(ReferenceSet.DEFAULT_POISSON_CONFIDENCE);
        Optional<PoissonBaseline> baseline = body.field("poissonBaseline").choice(PoissonBaseline.class);
        var timetables = byState(body.field("timetables"), ofState -> byMeasure(ofState, ReferenceSetInput::timetable));
        Optional<Adoption> adoption = adoption(body.field("adoption"));
        Map<String, Map<Measure, Double>> nrvs = nrvs(body.field("nrvs"));
        Map<Measure, Double> csts = values(body.field("csts"));
        Optional<List<Act>> acts =
                Optional.of(body.field("acts")).filter(JsonInput::present).map(ReferenceSetInput::acts);
        Optional<String> note = body.field("note").text(MAX_NOTE);
        body.faults().check();
        return new ReferenceSet(
                        id,
                        baseFrom.orElseThrow(),
                        baseTo.orElseThrow(),
                        appliesFrom.orElseThrow(),
                        appliesTo.orElse(null),
                        binding.orElseThrow(),
                        members,
                        prevailing,
                        confidence,
                        baseline.orElse(null),
                        nrvs,
                        csts,
                        timetables,
                        adoption.orElse(null),
                        null,
                        note.orElse(null))
                .after(acts.orElseGet(
                        () -> ledger.set(id).map(ReferenceSet::acts).orElse(List.of())));
    }

    public static void checkOverlap(ReferenceSet set, Ledger before) {
        String overlapped = before.sets().stream()
                .filter(other -> set.binding() && other.binding() && !other.id().equals(set.id()))
                .filter(other -> set.judges(other.appliesFrom()) || other.judges(set.appliesFrom()))
                .map(ReferenceSet::id)
                .collect(Collectors.joining(" and "));
        if (!overlapped.isEmpty()) {
            String why = "Binding sets may not overlap, and this one overlaps " + overlapped
                    + ". First give the earlier set an appliesTo.";
            throw Refusal.conflict(why).with(List.of(Fault.inField("appliesFrom", why)));
        }
    }

    /** Adopting values for the first set must not drop the rule of annex 1.1.2 by saying nothing of it. */
    private static Source defaultSource(String id) {
        return ReferenceSet.BUILT_IN.stream()
                .filter(set -> set.id().equals(id))
                .map(ReferenceSet::prevailingSource)
                .findFirst()
                .orElse(Source.CSI);
    }

    private static List<String> members(JsonInput list) {
        SortedSet<String> members = new TreeSet<>();
        for (JsonInput member : list.elements()) {
            StateInput.read(member.required()).ifPresent(code -> {
                if (!members.add(code)) {
                    member.fault(code + " is listed twice");
                }
            });
        }
        if (list.node().isArray() && list.node().isEmpty()) {
            list.fault("must name at least one state");
        }
        return List.copyOf(members);
    }

    /** Reads NRVs by state and then measure. */
    public static Map<String, Map<Measure, Double>> nrvs(JsonInput input) {
        return byState(input, ReferenceSetInput::values);
    }

    /** A real rate is far smaller, so a larger number has lost its power of ten. */
    public static boolean isPlainRate(double value) {
        return value >= 0 && value < 0.001;
    }

    private static Optional<Adoption> adoption(JsonInput input) {
        if (!input.present()) {
            return Optional.empty();
        }
        input.allowOnly(List.of("act", "date"));
        return adoption(input.field("act"), input.field("date"));
    }

    private static List<Act> acts(JsonInput list) {
        return list.elements().stream()
                .map(act -> act.required().allowOnly(List.of("act", "date", "nrvs", "csts")))
                .flatMap(act -> adoption(act.field("act"), act.field("date"))
                        .map(by -> new Act(by.act(), by.date(), nrvs(act.field("nrvs")), values(act.field("csts"))))
                        .stream())
                .toList();
    }

    public static Optional<Adoption> adoption(JsonInput actField, JsonInput dateField) {
        Optional<String> act = actField.requiredText(MAX_ACT);
        Optional<LocalDate> date = dateField.required().date();
        date.flatMap(day -> AccidentInput.faultInDate(day, AccidentInput.today()))
                .ifPresent(dateField::fault);
        return act.flatMap(name -> date.map(day -> new Adoption(name, day)));
    }

    private static Optional<Map<Integer, Double>> timetable(JsonInput byYear) {
        Map<Integer, Double> values = new TreeMap<>();
        for (String name : byYear.names()) {
            int year = name.matches("[0-9]{4}") ? Integer.parseInt(name) : 0;
            if (year < FIRST_ASSESSMENT || year > LAST_YEAR) {
                byYear.field(name).fault("is not an assessment year from " + FIRST_ASSESSMENT + " to " + LAST_YEAR);
            }
            rate(byYear.field(name)).ifPresent(rate -> values.put(year, rate));
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    private static Map<Measure, Double> values(JsonInput input) {
        return byMeasure(input, ReferenceSetInput::rate);
    }

    private static Optional<Double> rate(JsonInput input) {
        return input.number(ReferenceSetInput::isPlainRate, "a plain rate from 0 to below 0.001, such as 6.06e-9");
    }

    private static <T> Map<String, Map<Measure, T>> byState(
            JsonInput input, Function<JsonInput, Map<Measure, T>> reader) {
        Map<String, Map<Measure, T>> states = new TreeMap<>();
        for (String name : input.names()) {
            JsonInput field = input.field(name);
            Map<Measure, T> values = reader.apply(field);
            StateInput.read(field, name).ifPresent(code -> {
                if (states.put(code, values) != null) {
                    field.fault(code + " is listed twice");
                }
            });
        }
        states.values().removeIf(Map::isEmpty);
        return states;
    }

    private static <T> Map<Measure, T> byMeasure(JsonInput input, Function<JsonInput, Optional<T>> reader) {
        input.allowOnly(Labels.all(Measure.class));
        Map<Measure, T> values = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            reader.apply(input.field(measure.toString())).ifPresent(value -> values.put(measure, value));
        }
        return values;
    }
}
