package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.RailTraffic;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;

/**
 * A study that may be unfinished.
 *
 * @param usable its line, with the crossings that can be rated and those of their options that can
 * @param entries one for each crossing that is an object, in their order
 * @param faults what keeps it from being a study
 */
public record PartialStudy(ObjectNode json, Study usable, List<Entry> entries, Faults faults) {

    private static final Pattern RATED_FIELD =
            Pattern.compile("id|family|tracks|train.*|vehiclesPerDay|scores.*|.*10y");
    private static final Pattern OPTION = Pattern.compile("options\\[(\\d+)](.*)", Pattern.DOTALL);

    /**
     * @param crossing null unless it can be rated
     * @param lacks with fields named from the crossing, and its options by their place: options[0].cost
     */
    public record Entry(ObjectNode json, @Nullable Crossing crossing, List<Fault> lacks) {}

    public static PartialStudy of(ObjectNode json, LocalDate today) {
        StudyLimits.check(json);
        JsonBody in = LineRules.check(json);
        Study line = StudyJson.read(Canonical.of((ObjectNode) in.node()));
        CrossingRules rules = new CrossingRules(json, today);
        Faults faults = new Faults();
        List<Entry> entries = new ArrayList<>();
        JsonNode crossings = json.path("crossings");
        for (int i = 0; crossings.isArray() && i < crossings.size(); i++) {
            String place = "crossings" + nameOf(crossings, i);
            if (crossings.get(i) instanceof ObjectNode given) {
                JsonBody checked = rules.check(given);
                List<Fault> lacks = checked.faults().listed();
                lacks.forEach(fault -> faults.add(place + "." + byOptionId(given, fault), fault.what()));
                entries.add(new Entry(given, usable(checked, line), lacks));
            } else {
                faults.add(
                        place,
                        Message.of("not-object")
                                .quoting("found", crossings.get(i).toString()));
            }
        }
        List<Crossing> usable =
                entries.stream().map(Entry::crossing).filter(Objects::nonNull).toList();
        in.faults().listed().forEach(faults::add);
        return new PartialStudy(json, line.withCrossings(usable), entries, faults);
    }

    public List<Fault> lacks() {
        return faults.listed();
    }

    private static @Nullable Crossing usable(JsonBody checked, Study line) {
        ObjectNode json = (ObjectNode) checked.node();
        for (Fault fault : checked.faults().listed()) {
            String field = String.valueOf(fault.field());
            Matcher option = OPTION.matcher(field);
            if (RATED_FIELD.matcher(field).matches() || checked.faults().count() > Faults.MAX_LISTED) {
                return null;
            } else if (option.matches()) {
                json.withArrayProperty("options").setNull(Integer.parseInt(option.group(1)));
            }
        }
        Crossing crossing = StudyJson.read(Canonical.of(json), Crossing.class);
        // What it inherits may be at fault on the line.
        RailTraffic rail = crossing.rail().orElse(line.rail());
        Predicate<@Nullable Family> lacksTracks = family -> family == Family.PEDESTRIAN && rail.tracks() == null;
        return rail.trainsPerDay() == null || rail.trainSpeedKmh() == null || lacksTracks.test(crossing.family())
                ? null
                : crossing.withOptions(crossing.options().stream()
                        .filter(option -> !lacksTracks.test(option.changes().family()))
                        .toList());
    }

    private static String byOptionId(JsonNode crossing, Fault fault) {
        String field = String.valueOf(fault.field());
        Matcher option = OPTION.matcher(field);
        return option.matches()
                ? "options" + nameOf(crossing.path("options"), Integer.parseInt(option.group(1))) + option.group(2)
                : field;
    }

    /** By its id, or by its place if it has none. */
    private static String nameOf(JsonNode list, int index) {
        String id = list.path(index).path("id").textValue();
        return "[" + (id == null || id.isBlank() || id.length() > StudyLimits.MAX_ID ? index : id) + "]";
    }
}
