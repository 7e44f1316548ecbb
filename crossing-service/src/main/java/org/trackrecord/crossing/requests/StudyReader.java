package org.trackrecord.crossing.requests;

import java.io.InputStream;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.LineScope;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.crossing.study.TrafficBasis;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Spelling;
import org.trackrecord.web.Bodies;

/** Reads the study in a request, or refuses it with every fault. No stored study passes here, so rules may tighten. */
public final class StudyReader {
    public static Study read(InputStream body, LocalDate today) {
        JsonInput in = StudyLimits.parse(Bodies.bytes(body, StudyLimits.MAX_MEGABYTES));
        Study study = attempt(in, today);
        in.faults().check();
        return study;
    }

    /** Records each fault, and gives a study in which something stands in for it. */
    static Study attempt(JsonInput in, LocalDate today) {
        StudyLimits.check(in.node());
        in.allowOnly(FieldReader.namesOf(Study.class));
        List<Crossing> crossings = new CrossingReader(in, today).read();
        return new Study(
                FieldReader.name(in, "name"),
                in.field("lengthKm")
                        .required()
                        .number(v -> v > 0 && v <= 1e5, "above 0 and at most 100,000")
                        .orElse(0.0),
                FieldReader.rail(in),
                assumptions(in),
                declarations(in),
                FieldReader.text(in, "note"),
                crossings,
                plans(in, crossings),
                OutlookReader.prices(in.field("prices")),
                OutlookReader.read(in));
    }

    private static Study.Assumptions assumptions(JsonInput in) {
        JsonInput limit = in.field("lineLimitPerKm");
        return new Study.Assumptions(
                in.field("basis").choice(TrafficBasis.class).orElse(null),
                in.field("forecastYear").integer(1900, 2200).orElse(null),
                limit.number(v -> v > 0 && v <= 1, "above 0 and at most 1").orElse(null));
    }

    private static Study.Declarations declarations(JsonInput in) {
        return new Study.Declarations(
                scope(in.field("scope")),
                FieldReader.equipment(in),
                FieldReader.text(in, "whyNotCloseAll"),
                FieldReader.name(in, "validatingBody"),
                FieldReader.text(in, "checksCommitment"),
                FieldReader.text(in, "informationCampaign"));
    }

    private static Study.Plans plans(JsonInput in, List<Crossing> crossings) {
        Map<String, Crossing> byId = new HashMap<>();
        crossings.forEach(crossing -> byId.putIfAbsent(crossing.id(), crossing));
        return new Study.Plans(
                plan(in.field("plan"), byId),
                alternatives(in.field("alternatives"), byId),
                plan(in.field("pins"), byId));
    }

    private static @Nullable LineScope scope(JsonInput in) {
        if (!in.present()) {
            return null;
        }
        in.allowOnly(FieldReader.namesOf(LineScope.class));
        LineScope.Use use =
                in.field("presentUse").required().choice(LineScope.Use.class).orElse(LineScope.Use.CLOSED);
        JsonInput speed = in.field("freightSpeedKmh");
        JsonInput trains = in.field("freightTrainsPerDay");
        if (use == LineScope.Use.FREIGHT) {
            speed.required();
            trains.required();
        }
        return new LineScope(
                use,
                speed.number(v -> v > 0, "above 0").orElse(null),
                trains.number(v -> v >= 0, "0 or more").orElse(null),
                in.field("tramTrain").required().bool().orElse(false));
    }

    private static Map<String, Map<String, String>> alternatives(JsonInput in, Map<String, Crossing> crossings) {
        Map<String, Map<String, String>> plans = new TreeMap<>();
        for (String name : in.names()) {
            if (name.isBlank()
                    || name.length() > FieldReader.MAX_NAME
                    || name.chars().anyMatch(Character::isISOControl)) {
                in.fault("the name " + Faults.quote(name) + " must be 1 to 200 printable characters");
            }
            plans.put(name, plan(in.field(name), crossings));
        }
        return Collections.unmodifiableMap(plans);
    }

    private static Map<String, String> plan(JsonInput in, Map<String, Crossing> crossings) {
        Map<String, String> plan = new LinkedHashMap<>();
        for (String id : in.names()) {
            JsonInput choice = in.field(id);
            Crossing crossing = crossings.get(id);
            if (crossing == null) {
                choice.fault(Faults.quote(id) + " is not a crossing of this study");
                continue;
            }
            choice.requiredText(FieldReader.MAX_ID).ifPresent(option -> {
                if (crossing.options().isEmpty()) {
                    choice.fault("this crossing has no options");
                } else if (crossing.option(option).isEmpty()) {
                    choice.fault(Spelling.notOneOf(
                            option, crossing.options().stream().map(Option::id).toList()));
                }
                plan.put(id, option);
            });
        }
        return Collections.unmodifiableMap(plan);
    }
}
