package org.trackrecord.crossing.requests;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.study.AccidentRecord;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonInput;

/** Reads the crossings of one study, with their options. A value that stands in for a fault is never used. */
final class CrossingReader {
    private static final List<String> CROSSING_FIELDS = FieldReader.namesOf(Crossing.class);
    private static final List<String> OPTION_FIELDS = FieldReader.namesOf(Option.class);

    private final JsonInput line;
    private final LocalDate today;
    private final List<JsonInput> inputs;
    private final Set<String> ids;

    CrossingReader(JsonInput line, LocalDate today) {
        this.today = today;
        this.line = line;
        inputs = FieldReader.identified(line.field("crossings").required());
        ids = inputs.stream().map(CrossingReader::id).collect(Collectors.toSet());
    }

    List<Crossing> read() {
        return inputs.stream().map(this::crossing).toList();
    }

    List<JsonInput> inputs() {
        return inputs;
    }

    private Crossing crossing(JsonInput in) {
        return withoutOptions(in)
                .withOptions(FieldReader.identified(in.field("options")).stream()
                        .map(option -> option(option, in))
                        .toList());
    }

    Crossing withoutOptions(JsonInput in) {
        in.allowOnly(CROSSING_FIELDS);
        Optional<Family> family = in.field("family").required().choice(Family.class);
        inherited(in, "trainsPerDay");
        inherited(in, "trainSpeedKmh");
        family.ifPresent(own -> requireFor(own, in, in));
        return new Crossing(
                id(in),
                FieldReader.name(in, "name"),
                in.field("km").number().orElse(null),
                family.orElse(Family.URBAN),
                FieldReader.rail(in),
                road(in),
                SiteReader.read(in, today),
                FieldReader.text(in, "note"),
                List.of());
    }

    private static Crossing.Road road(JsonInput in) {
        return new Crossing.Road(
                FieldReader.vehicles(in),
                FieldReader.scores(in),
                new AccidentRecord(FieldReader.count(in, "collisions10y"), FieldReader.count(in, "barrierBreaks10y")),
                FieldReader.equipment(in));
    }

    Option option(JsonInput in, JsonInput crossing) {
        in.allowOnly(OPTION_FIELDS);
        Optional<Option.Type> type = in.field("type").required().choice(Option.Type.class);
        type.ifPresent(given -> {
            onlyFor(Option.Type.KEEP, given, in, "family", "trainSpeedKmh", "scores", "equipment");
            onlyFor(Option.Type.CLOSE, given, in, "divertTo");
        });
        Optional<Family> family = in.field("family").choice(Family.class);
        family.ifPresent(other -> requireFor(other, crossing, in));
        return new Option(
                id(in),
                FieldReader.name(in, "name"),
                type.orElse(Option.Type.KEEP),
                Objects.requireNonNullElse(FieldReader.cost(in), 0L),
                new Option.Changes(
                        family.orElse(null),
                        FieldReader.trainSpeed(in),
                        FieldReader.scores(in),
                        FieldReader.equipment(in)),
                diversions(in.field("divertTo"), id(crossing)),
                FieldReader.yearlyCost(in),
                FieldReader.text(in, "justification"),
                offered(in.field("offered")));
    }

    /** It is a record of the past, so it may name a crossing that has since gone. */
    private static Option.@Nullable Offered offered(JsonInput in) {
        if (!in.present()) {
            return null;
        }
        in.allowOnly(FieldReader.namesOf(Option.Offered.class));
        JsonInput targets = in.field("divertTo");
        Map<String, Double> shares = new TreeMap<>();
        targets.names().forEach(to -> FieldReader.share(targets.field(to)).ifPresent(share -> shares.put(to, share)));
        return new Option.Offered(Objects.requireNonNullElse(FieldReader.cost(in), 0L), shares);
    }

    private Map<String, Double> diversions(JsonInput in, String from) {
        Map<String, Double> shares = new TreeMap<>();
        for (String to : in.names()) {
            JsonInput share = in.field(to);
            if (to.equals(from)) {
                share.fault("a crossing cannot divert to itself");
            } else if (!ids.contains(to)) {
                share.fault(Faults.quote(to) + " is not a crossing of this study");
            }
            FieldReader.share(share).ifPresent(v -> shares.put(to, v));
        }
        if (shares.values().stream().mapToDouble(Double::doubleValue).sum() > 1 + Diversion.ROUNDING) {
            in.fault("the shares add up to more than 1");
        }
        if (shares.size() > StudyLimits.MAX_DIVERSIONS) {
            in.fault("an option may divert to at most " + StudyLimits.MAX_DIVERSIONS + " crossings");
        }
        return shares.isEmpty() ? Map.of() : Collections.unmodifiableMap(shares);
    }

    /** What a family's formulas need. The family is the crossing's own, or one that an option gives it. */
    private void requireFor(Family family, JsonInput crossing, JsonInput giver) {
        if (family == Family.PEDESTRIAN) {
            inherited(crossing, "tracks");
        } else if (!crossing.field("vehiclesPerDay").present()) {
            crossing.field("vehiclesPerDay").fault("is required for the family " + family);
        }
        for (Criterion criterion : family.criteria()) {
            JsonInput score = giver.field("scores").field(criterion.toString());
            if (!score.present()
                    && !crossing.field("scores").field(criterion.toString()).present()) {
                score.fault("is required for the family " + family);
            }
        }
    }

    private void inherited(JsonInput crossing, String field) {
        if (!crossing.field(field).present() && !line.field(field).present()) {
            crossing.field(field).fault("is required, here or on the line");
        }
    }

    private static void onlyFor(Option.Type allowed, Option.Type given, JsonInput option, String... fields) {
        for (String name : fields) {
            JsonInput field = option.field(name);
            boolean empty = field.node().isContainerNode() && field.node().isEmpty();
            if (given != allowed && field.present() && !empty) {
                field.fault("is only for an option of type " + allowed);
            }
        }
    }

    private static String id(JsonInput in) {
        return in.node().path("id").asText();
    }
}
