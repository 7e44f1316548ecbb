package org.trackrecord.reports.requests;

import java.time.Clock;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Act;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Source;

/** The rules for a reference set that its schema cannot state. */
public final class ReferenceSetInput {

    /** Without {@code acts}, those on record stay. */
    public static ReferenceSet read(String id, JsonBody body, Ledger ledger, Clock clock) {
        for (String base : List.of("baseFrom", "baseTo")) {
            body.field(base)
                    .integer()
                    .flatMap(year -> FigureRules.faultInYear(year, clock))
                    .ifPresent(body.field(base)::fault);
        }
        inOrder(body, "baseFrom", "baseTo");
        inOrder(body, "appliesFrom", "appliesTo");
        body.field("baseTo")
                .integer()
                .filter(last -> body.field("appliesFrom")
                        .integer()
                        .filter(first -> first <= last)
                        .isPresent())
                .ifPresent(last -> body.field("appliesFrom")
                        .fault(Message.of("within-base-years").with("last", last)));
        checkDate(body.field("adoption"), clock);
        List<Act> acts = body.field("acts").elements().stream()
                .flatMap(act -> act(act, clock).stream())
                .toList();

        Map<String, Object> read = Map.of(
                "id", id,
                "memberStates", members(body.field("memberStates")),
                "prevailingSource",
                        body.field("prevailingSource").as(Source.class).orElse(defaultSource(id)),
                "poissonConfidence",
                        body.field("poissonConfidence").number().orElse(ReferenceSet.DEFAULT_POISSON_CONFIDENCE),
                "nrvs", nrvs(body.field("nrvs")),
                "csts", rates(body.field("csts")),
                "timetables",
                        byState(body.field("timetables"), state -> byMeasure(state, ReferenceSetInput::timetable)),
                "acts", List.of());
        return body.with(read)
                .read(ReferenceSet.class)
                .after(
                        body.field("acts").present()
                                ? acts
                                : ledger.set(id).map(ReferenceSet::acts).orElse(List.of()));
    }

    public static void checkOverlap(ReferenceSet set, Ledger before) {
        List<String> overlapped = before.sets().stream()
                .filter(other -> set.binding() && other.binding() && !other.id().equals(set.id()))
                .filter(other -> set.judges(other.appliesFrom()) || other.judges(set.appliesFrom()))
                .map(ReferenceSet::id)
                .toList();
        if (!overlapped.isEmpty()) {
            Message why = Message.of("sets-overlap").with("sets", overlapped);
            throw Refusal.conflict(why).with(List.of(Fault.inField("appliesFrom", why)));
        }
    }

    public static Map<String, Map<Measure, Double>> nrvs(JsonBody input) {
        return byState(input, ReferenceSetInput::rates);
    }

    /** A real rate is far smaller, so a larger number has lost its power of ten. */
    public static boolean isPlainRate(double value) {
        return value >= 0 && value < 0.001;
    }

    private static void inOrder(JsonBody body, String from, String to) {
        body.field(from)
                .integer()
                .ifPresent(first -> body.field(to)
                        .integer()
                        .filter(last -> last < first)
                        .ifPresent(last -> body.field(to)
                                .fault(Message.of("before-first-year")
                                        .with("year", last)
                                        .with("first", first))));
    }

    /** Adopting values for the first set must not drop the rule of annex 1.1.2 by saying nothing of it. */
    private static Source defaultSource(String id) {
        return ReferenceSet.BUILT_IN.stream()
                .filter(set -> set.id().equals(id))
                .map(ReferenceSet::prevailingSource)
                .findFirst()
                .orElse(Source.CSI);
    }

    private static SortedSet<String> members(JsonBody list) {
        SortedSet<String> members = new TreeSet<>();
        for (JsonBody member : list.elements()) {
            StateInput.read(member)
                    .filter(code -> !members.add(code))
                    .ifPresent(code -> member.fault(Message.of("listed-twice").with("state", code)));
        }
        return members;
    }

    private static Optional<Act> act(JsonBody act, Clock clock) {
        return checkDate(act, clock)
                .flatMap(day -> act.field("act")
                        .text()
                        .map(name -> new Act(name, day, nrvs(act.field("nrvs")), rates(act.field("csts")))));
    }

    private static Optional<LocalDate> checkDate(JsonBody act, Clock clock) {
        Optional<LocalDate> date = act.field("date").as(LocalDate.class);
        date.flatMap(day -> FigureRules.faultInDate(day, clock)).ifPresent(act.field("date")::fault);
        return date;
    }

    private static Optional<Map<Integer, Double>> timetable(JsonBody byYear) {
        Map<Integer, Double> values = new TreeMap<>();
        byYear.names()
                .forEach(year -> values.put(
                        Integer.valueOf(year), byYear.field(year).number().orElseThrow()));
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    private static Map<Measure, Double> rates(JsonBody input) {
        return byMeasure(input, JsonBody::number);
    }

    private static <T> Map<String, Map<Measure, T>> byState(
            JsonBody input, Function<JsonBody, Map<Measure, T>> reader) {
        Map<String, Map<Measure, T>> states = new TreeMap<>();
        for (String name : input.names()) {
            JsonBody field = input.field(name);
            StateInput.read(field, name)
                    .filter(code -> states.put(code, reader.apply(field)) != null)
                    .ifPresent(code -> field.fault(Message.of("listed-twice").with("state", code)));
        }
        states.values().removeIf(Map::isEmpty);
        return states;
    }

    private static <T> Map<Measure, T> byMeasure(JsonBody input, Function<JsonBody, Optional<T>> reader) {
        Map<Measure, T> values = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            reader.apply(input.field(measure.toString())).ifPresent(value -> values.put(measure, value));
        }
        return values;
    }
}
