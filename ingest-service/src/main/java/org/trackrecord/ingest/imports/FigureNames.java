package org.trackrecord.ingest.imports;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Spelling;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Victims;
import org.trackrecord.tabular.Footnotes;

/** Tells which figure a heading or a description names. All of it must be understood: "Freight train-km" names none. */
public final class FigureNames {
    private static final String KILLED = "(?:persons)?(?:killed|fatalities|deaths|tues)";
    private static final String INJURED =
            "(?:persons)?(?:seriouslyinjured|seriousinjuries|blessesgraves|grievementblesses)";
    private static final String KM = "(?:kms?|kilomet(?:re|er)s?)";
    private static final String CROSSING = "(?:levelcrossing|lc)";
    private static final Map<Victims, String> GROUPS = Map.of(
            Victims.PASSENGERS, "passengers?|voyageurs",
            Victims.EMPLOYEES, "employees?(?:orcontractors|includingcontractors)?|staff|personnel",
            Victims.LEVEL_CROSSING_USERS, CROSSING + "users?|usagersde(?:pn|passagesaniveau)",
            Victims.OTHERS, "others?(?:persons?)?|autres",
            Victims.UNAUTHORISED, "unauth(?:ori[sz]ed)?(?:persons?)?(?:onrailwaypremises)?|trespassers?|intrus",
            Victims.TOTAL, "total|all|");
    private static final Map<Figure, String> OTHER_NAMES = Map.of(
            Figure.SIGNIFICANT_ACCIDENTS, "significantaccidents|accidentssignificatifs",
            Figure.LEVEL_CROSSING_ACCIDENTS,
                    CROSSING + "accidents(?:includingaccidentsinvolvingpedestriansatlevelcrossings)?",
            Figure.ROLLING_STOCK_IN_MOTION_ACCIDENTS,
                    "rollingstockinmotionaccidents|accidentstopersons(?:causedby|involving)rollingstockinmotion(?:withtheexceptionofsuicides(?:andattemptedsuicides)?)?",
            Figure.TRAIN_KM, "trains?" + KM,
            Figure.PASSENGER_TRAIN_KM, "passengers?trains?" + KM + "|trains?kmvoyageurs",
            Figure.PASSENGER_KM, "(?:passengers?|voyageurs?)" + KM + "|pkm",
            Figure.TRACK_KM, "track" + KM + "|kmdevoies?",
            Figure.LEVEL_CROSSINGS, "(?:activeandpassive)?levelcrossings|passagesaniveau");
    private static final Map<Integer, String> SCALES = Map.of(
            3, "thousands?|ths|tsd|milliers?|k|x?1?000s?|x?103",
            6, "millions?|mio|mill?|mln|mn|m|x?1000000|x?106",
            9, "billions?|bn|milliards?|mrd|x?109");
    private static final String COUNTED = "(?:number|nr|no|nb|count|persons|people|nombre)";
    private static final String DISTANCE = "(?:(?:passenger|train|track|tr|p)*" + KM + ")";
    private static final Pattern VAGUE = Pattern.compile(
            "(?:total)?(?:(?:number|no|nb|nombre)(?:of|de)?)?(?:" + KILLED + "|" + INJURED + ")" + COUNTED + "?");

    /** Signs that the key of a name drops, but that make it a change, a bound or a price. */
    private static final Pattern OTHER_MEANING = Pattern.compile("[±<>≤≥$£]|\\+ ?/ ?-");

    /** What a unit may say a distance is of. Under "Train-km", "passenger-km" is a ratio or a slip. */
    private static final Map<Figure, String> DISTANCE_OF = Map.of(
            Figure.TRAIN_KM, "(?:train|tr)?",
            Figure.PASSENGER_TRAIN_KM, "(?:passenger|p)?(?:train|tr)?",
            Figure.PASSENGER_KM, "(?:passenger|p)?",
            Figure.TRACK_KM, "(?:track|tr)?");

    private static final Pattern DISTANCE_UNIT = Pattern.compile("((?:passenger|train|track|tr|p)+)" + KM + "$");

    private static final Pattern PLATFORM = Pattern.compile("(not)?(?:at|on)(?:an?|the)?platforms?");

    private static final Map<Figure, Pattern> NAMES = names();
    private static final Map<Integer, Pattern> UNITS = units();

    private static Map<Figure, Pattern> names() {
        Map<Figure, String> names = new EnumMap<>(OTHER_NAMES);
        GROUPS.forEach((victims, group) -> {
            String eitherOrder = "(?:%1$s)%2$s|%2$s(?:%1$s)";
            names.put(victims.killed(), eitherOrder.formatted(group, KILLED));
            names.put(victims.seriouslyInjured(), eitherOrder.formatted(group, INJURED));
        });
        String scale = "(?<before>" + String.join("|", SCALES.values()) + ")?(?:of|de)?";
        Map<Figure, Pattern> patterns = new EnumMap<>(Figure.class);
        names.forEach((figure, name) -> patterns.put(
                figure,
                Pattern.compile("(?:total)?(?:(?:number|no|nb|nombre)(?:of|de)?)?" + scale + "(?:" + name
                        + ")(?:inallaccidents)?(?:(?:excluding|excl|hors)suicides)?(?:total)?(?<after>.*)")));
        return patterns;
    }

    private static Map<Integer, Pattern> units() {
        Map<Integer, Pattern> units = new TreeMap<>();
        units.put(0, Pattern.compile("(?:in|en)?(?:" + COUNTED + "|" + DISTANCE + ")"));
        SCALES.forEach((exponent, words) ->
                units.put(exponent, Pattern.compile("(?:in|en)?(?:" + words + ")(?:of|de)?" + DISTANCE + "?")));
        return units;
    }

    /** The count of victims that a heading names. */
    public static Optional<FigureWithUnit> casualties(String heading) {
        return named(heading)
                .filter(named -> named.figure().kind() == Figure.Kind.CASUALTIES)
                .map(named -> named.in(null));
    }

    /** Whether a name such as "Fatalities" leaves it to the text around it to say whose they are. */
    static boolean isVague(String text) {
        return VAGUE.matcher(LooseText.key(Footnotes.strip(text))).matches();
    }

    static Optional<FigureWithUnit> named(String text) {
        if (OTHER_MEANING.matcher(text).find()) {
            return Optional.empty();
        }
        String key = LooseText.key(Footnotes.strip(text));
        Matcher platform = PLATFORM.matcher(key);
        if (!platform.find()) {
            return withKey(key);
        }
        FigureWithUnit.Part part =
                platform.group(1) == null ? FigureWithUnit.Part.AT_PLATFORM : FigureWithUnit.Part.NOT_AT_PLATFORM;
        return withKey(platform.replaceFirst(""))
                .map(FigureWithUnit::figure)
                .filter(figure -> figure == Victims.OTHERS.killed() || figure == Victims.OTHERS.seriouslyInjured())
                .map(figure -> new FigureWithUnit(figure, null, part));
    }

    private static Optional<FigureWithUnit> withKey(String key) {
        for (Map.Entry<Figure, Pattern> name : NAMES.entrySet()) {
            Matcher parts = name.getValue().matcher(key);
            if (parts.matches()) {
                Optional<FigureWithUnit> found =
                        withUnit(name.getKey(), Objects.toString(parts.group("before"), "") + parts.group("after"));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Empty if the text is no unit of this figure. An empty text states none. */
    static Optional<FigureWithUnit> withUnit(Figure figure, String unit) {
        String key = LooseText.key(unit);
        if (key.isEmpty()) {
            return Optional.of(new FigureWithUnit(figure, null));
        }
        boolean distance = figure.kind() == Figure.Kind.DISTANCE;
        Matcher of = DISTANCE_UNIT.matcher(key);
        if (of.find() && !of.group(1).matches(DISTANCE_OF.getOrDefault(figure, ""))) {
            return Optional.empty();
        }
        // After track-km an "m" could be metres.
        if ((figure == Figure.TRACK_KM && key.matches("(?:in|en)?m")) || (!distance && key.contains("km"))) {
            return Optional.empty();
        }
        return UNITS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches() && (distance || entry.getKey() == 0))
                .findFirst()
                .map(entry -> new FigureWithUnit(figure, distance && key.matches(COUNTED) ? null : entry.getKey()));
    }

    /** Why an unknown name looks like a slip rather than something else that the file holds. */
    static Optional<Message> slipIn(String text) {
        int bracket = Math.max(text.indexOf('('), text.indexOf('['));
        String name = bracket > 0 ? text.substring(0, bracket) : text;
        if (bracket > 0 && named(name).isPresent()) {
            return Optional.of(Message.of("not-a-figures-unit").quoting("text", text.substring(bracket)));
        }
        String key = LooseText.key(name);
        return Spelling.nearest(key, Labels.all(Figure.class))
                .filter(near -> LevenshteinDistance.getDefaultInstance().apply(key, LooseText.key(near)) <= 2)
                .map(near -> Message.of("misspelt-figure")
                        .quoting("text", text)
                        .with("meant", Labels.find(Figure.class, near).orElseThrow()));
    }
}
