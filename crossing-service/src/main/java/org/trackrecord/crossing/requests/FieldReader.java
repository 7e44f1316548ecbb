package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.RailTraffic;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonInput;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Labels;

/** Reads the fields that lines, crossings, options and observations share. */
public final class FieldReader {
    public static final int MAX_ID = 64;
    public static final int MAX_NAME = 200;
    public static final int MAX_TEXT = 10_000;
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,6})?) ?km/h");
    private static final List<String> CRITERIA = Labels.all(Criterion.class);

    /** The JSON fields of a record. */
    static List<String> namesOf(Class<?> type) {
        List<String> names = new ArrayList<>();
        for (RecordComponent part : type.getRecordComponents()) {
            names.addAll(part.isAnnotationPresent(Flattened.class) ? namesOf(part.getType()) : List.of(part.getName()));
        }
        return names;
    }

    static @Nullable String name(JsonInput owner, String field) {
        return owner.field(field).text(MAX_NAME).filter(name -> !name.isBlank()).orElse(null);
    }

    static @Nullable String text(JsonInput owner, String field) {
        return owner.field(field).text(MAX_TEXT).filter(text -> !text.isBlank()).orElse(null);
    }

    static RailTraffic rail(JsonInput owner) {
        return new RailTraffic(tracks(owner), trains(owner), trainSpeed(owner));
    }

    public static Optional<Double> share(JsonInput field) {
        return field.required().number(v -> v >= 0 && v <= 1, "a share from 0 to 1");
    }

    public static @Nullable Integer tracks(JsonInput owner) {
        return owner.field("tracks").integer(1, 100).orElse(null);
    }

    public static @Nullable Double trainSpeed(JsonInput owner) {
        return speed(owner.field("trainSpeedKmh"));
    }

    static @Nullable Double speed(JsonInput field) {
        return field.number(v -> v > 0 && v <= 400, "above 0 and at most 400").orElse(null);
    }

    public static @Nullable Double trains(JsonInput owner) {
        return owner.field("trainsPerDay")
                .number(v -> v >= 0 && v <= 10_000, "from 0 to 10,000")
                .orElse(null);
    }

    public static @Nullable Double vehicles(JsonInput owner) {
        return owner.field("vehiclesPerDay")
                .number(v -> v >= 0 && v <= 1e6, "from 0 to 1,000,000")
                .orElse(null);
    }

    public static @Nullable Integer count(JsonInput owner, String field) {
        return owner.field(field).integer(0, 100_000).orElse(null);
    }

    public static @Nullable Long cost(JsonInput option) {
        return option.field("cost").required().whole(0, StudyLimits.MAX_COST).orElse(null);
    }

    public static @Nullable Long yearlyCost(JsonInput option) {
        return option.field("yearlyCost")
                .whole(-StudyLimits.MAX_COST, StudyLimits.MAX_COST)
                .orElse(null);
    }

    /** A required day that has begun, at least east of Greenwich. */
    public static LocalDate pastDate(JsonInput in, LocalDate todayInUtc) {
        LocalDate date = in.required().date().orElse(todayInUtc);
        if (date.isAfter(todayInUtc.plusDays(1)) || date.getYear() < 1900) {
            in.fault("must be from 1900 to today, not " + date);
        }
        return date;
    }

    public static Set<Equipment> equipment(JsonInput owner) {
        Set<Equipment> items = EnumSet.noneOf(Equipment.class);
        owner.field("equipment")
                .elements()
                .forEach(item -> item.required().choice(Equipment.class).ifPresent(items::add));
        return items.isEmpty() ? Set.of() : Collections.unmodifiableSet(items);
    }

    public static Map<Criterion, Score> scores(JsonInput owner) {
        JsonInput given = owner.field("scores").allowOnly(CRITERIA);
        Map<Criterion, Score> scores = new EnumMap<>(Criterion.class);
        for (Criterion criterion : Criterion.values()) {
            score(given.field(criterion.toString()), criterion).ifPresent(score -> scores.put(criterion, score));
        }
        return scores.isEmpty() ? Map.of() : Collections.unmodifiableMap(scores);
    }

    /** A named level, or for the approach a speed such as "45 km/h". */
    private static Optional<Score> scoreInWords(Criterion criterion, String text) {
        Matcher speed = SPEED.matcher(text);
        if (criterion == Criterion.APPROACH_SPEED && speed.matches()) {
            return Optional.of(new Score.Speed(Double.parseDouble(speed.group(1))));
        }
        return ScoreLevel.offered(Family.URBAN, criterion).stream()
                .filter(level -> level.toString().equals(text))
                .findFirst()
                .map(Score.class::cast);
    }

    private static Optional<Score> score(JsonInput input, Criterion criterion) {
        JsonNode node = input.node();
        Optional<Score> score = Optional.empty();
        if (node.isTextual()) {
            score = scoreInWords(criterion, node.textValue());
        } else if (node.canConvertToExactIntegral()
                && node.doubleValue() >= 0
                && node.doubleValue() <= ScoreLevel.MAX_POINTS) {
            score = Optional.of(new Score.Points(node.intValue()));
        }
        if (score.isEmpty() && input.present()) {
            input.fault("must be a whole score from 0 to 5%s or one of %s, not %s"
                    .formatted(
                            criterion == Criterion.APPROACH_SPEED ? ", a speed such as \"45 km/h\"" : "",
                            ScoreLevel.offered(Family.URBAN, criterion),
                            Faults.quote(node.asText())));
        }
        return score;
    }

    /** The elements of a list, each under a path that names it by its id. A repeated id is a fault. */
    static List<JsonInput> identified(JsonInput list) {
        Set<String> seen = new HashSet<>();
        List<JsonInput> named = new ArrayList<>();
        for (JsonInput element : list.elements()) {
            if (!element.node().isObject()) {
                element.fault("must be an object");
                continue;
            }
            Optional<String> id = id(element);
            JsonInput place =
                    id.map(text -> element.at(list.path() + "[" + text + "]")).orElse(element);
            id.ifPresent(text -> mustBeNew(place, text, seen));
            named.add(place);
        }
        return named;
    }

    static Optional<String> id(JsonInput owner) {
        return owner.field("id").requiredText(MAX_ID);
    }

    /** Adds the id to the earlier ones of its list. */
    static void mustBeNew(JsonInput owner, String id, Set<String> earlier) {
        if (!earlier.add(id)) {
            owner.field("id").fault(Faults.quote(id) + " is repeated");
        }
    }
}
