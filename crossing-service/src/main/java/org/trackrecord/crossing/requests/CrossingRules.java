package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;

/** Holds the crossings of one study to their schema, and to the rules that join their fields. */
public final class CrossingRules {

    private static final List<String> ONLY_TO_KEEP = List.of("family", "trainSpeedKmh", "scores", "equipment");
    private static final Map<String, Family> FAMILIES =
            Stream.of(Family.values()).collect(Collectors.toMap(Family::toString, family -> family));

    private final JsonNode line;
    private final LocalDate today;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> earlier = new HashSet<>();

    CrossingRules(JsonNode line, LocalDate today) {
        this.line = line;
        this.today = today;
        line.path("crossings").forEach(crossing -> ids.add(crossing.path("id").asText()));
    }

    /** Its faults are named from the crossing, and its options by their place: options[0].cost. */
    JsonBody check(JsonNode given) {
        JsonBody in = RequestRules.check("Crossing", given);
        mustBeNew(in, earlier);
        RequestRules.checkScores(in.field("scores"));
        requireInputs(line, in, given);
        if (given.hasNonNull("latitude") || given.hasNonNull("longitude")) {
            RequestRules.require(in, given, "latitude", "longitude");
        }
        RequestRules.mustBePast(in.field("diagnosis").field("date"), today);
        Set<String> optionIds = new HashSet<>();
        JsonNode options = in.node().path("options");
        for (int i = 0; i < options.size(); i++) {
            if (options.get(i).isObject()) {
                JsonBody option = new JsonBody(options.get(i), "options[" + i + "]", in.faults());
                mustBeNew(option, optionIds);
                checkType(option);
                RequestRules.checkScores(option.field("scores"));
                requireForFamily(line, in, given, option, given.get("options").get(i));
                checkDiversions(option.field("divertTo"), given.path("id").asText());
            }
        }
        return in;
    }

    /** The fields that a crossing's formulas need, and that neither it nor its line gives. */
    public static List<String> missingInputs(JsonNode line, JsonNode crossing) {
        JsonBody in = new JsonBody(crossing, "", new Faults());
        requireInputs(line, in, crossing);
        return in.faults().listed().stream()
                .map(fault -> String.valueOf(fault.field()))
                .toList();
    }

    private static void requireInputs(JsonNode line, JsonBody crossing, JsonNode given) {
        inherited(line, crossing, given, "trainsPerDay");
        inherited(line, crossing, given, "trainSpeedKmh");
        requireForFamily(line, crossing, given, crossing, given);
    }

    private static void mustBeNew(JsonBody owner, Set<String> earlier) {
        String id = owner.node().path("id").textValue();
        if (id != null && !earlier.add(id)) {
            owner.field("id").fault(Message.of("id-repeated").quoting("id", id));
        }
    }

    private static void checkType(JsonBody option) {
        String type = option.node().path("type").asText();
        if (!type.isEmpty() && !type.equals("keep")) {
            ONLY_TO_KEEP.forEach(field -> onlyFor(Option.Type.KEEP, option, field));
        }
        if (!type.isEmpty() && !type.equals("close")) {
            onlyFor(Option.Type.CLOSE, option, "divertTo");
        }
    }

    private static void onlyFor(Option.Type allowed, JsonBody option, String field) {
        JsonNode value = option.node().path(field);
        if (value.isContainerNode() ? !value.isEmpty() : option.node().hasNonNull(field)) {
            option.field(field).fault(Message.of("only-for-type").with("type", allowed));
        }
    }

    private void checkDiversions(JsonBody shares, String from) {
        double sum = 0;
        for (Map.Entry<String, JsonNode> share : shares.node().properties()) {
            String to = share.getKey();
            sum += share.getValue().doubleValue();
            if (to.equals(from)) {
                shares.field(to).fault(Message.of("diverts-to-itself"));
            } else if (!ids.contains(to)) {
                shares.field(to).fault(Message.of("not-a-crossing").quoting("id", to));
            }
        }
        RequestRules.requireValues(shares);
        if (sum > 1 + Diversion.ROUNDING) {
            shares.fault(Message.of("shares-over-one"));
        }
    }

    /** What a family's formulas need. The giver of the family is the crossing itself, or one of its options. */
    private static void requireForFamily(
            JsonNode line, JsonBody crossing, JsonNode given, JsonBody giver, JsonNode giverAsGiven) {
        Family family = FAMILIES.get(giver.node().path("family").asText());
        if (family == null) {
            return;
        }
        Message required = Message.of("required-for-family").with("family", family);
        if (family == Family.PEDESTRIAN) {
            inherited(line, crossing, given, "tracks");
        } else if (!given.hasNonNull("vehiclesPerDay")) {
            crossing.field("vehiclesPerDay").fault(required);
        }
        for (Criterion criterion : family.criteria()) {
            String name = criterion.toString();
            if (!giverAsGiven.path("scores").hasNonNull(name)
                    && !given.path("scores").hasNonNull(name)) {
                giver.field("scores").field(name).fault(required);
            }
        }
    }

    private static void inherited(JsonNode line, JsonBody crossing, JsonNode given, String field) {
        if (!given.hasNonNull(field) && !line.hasNonNull(field)) {
            crossing.field(field).fault(Message.of("required-here-or-on-line"));
        }
    }
}
