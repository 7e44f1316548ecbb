package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.input.Faults;

/**
 * A study whose crossings have been offered the usual treatments.
 *
 * @param skipped the crossings that cannot be rated yet, and so keep the options that they had
 */
public record TreatmentOffer(@Schema(ref = "Draft") ObjectNode study, List<String> skipped) {

    static TreatmentOffer of(PartialStudy partial) {
        Faults faults = new Faults();
        partial.lacks().stream()
                .filter(fault -> String.valueOf(fault.field()).startsWith("prices"))
                .forEach(faults::add);
        Prices prices = partial.usable().prices();
        if (prices == null && faults.count() == 0) {
            faults.add("prices", "is required");
        }
        faults.check();
        UsualTreatments usual = new UsualTreatments(partial.usable(), Objects.requireNonNull(prices));
        List<String> skipped = new ArrayList<>();
        for (PartialStudy.Entry entry : partial.entries()) {
            if (entry.crossing() == null) {
                skipped.add(entry.json().path("id").asText());
            } else {
                offer(entry.json(), usual.offeredTo(entry.crossing()));
                dropStaleChoices(partial.json(), entry.json());
            }
        }
        return new TreatmentOffer(partial.json(), skipped);
    }

    /** The user's own options stay. Of a usual one that is offered again, so does the yearly cost that they gave it. */
    private static void offer(ObjectNode crossing, List<Option> offered) {
        List<JsonNode> earlier = crossing.path("options").valueStream().toList();
        ArrayNode options = crossing.putArray("options");
        earlier.stream()
                .filter(option -> !option.path("id").asText().startsWith(UsualTreatments.PREFIX))
                .forEach(options::add);
        for (Option option : offered.subList(0, Math.min(offered.size(), StudyLimits.MAX_OPTIONS - options.size()))) {
            ObjectNode json = StudyJson.write(option);
            earlier.stream()
                    .filter(old -> old.path("id").asText().equals(option.id()) && old.has("yearlyCost"))
                    .forEach(old -> json.set("yearlyCost", old.get("yearlyCost")));
            options.add(json);
        }
    }

    private static void dropStaleChoices(ObjectNode study, ObjectNode crossing) {
        String id = crossing.path("id").asText();
        Stream.concat(
                        Stream.of(study.path("plan"), study.path("pins")),
                        study.path("alternatives").valueStream())
                .filter(plan -> plan.path(id).asText().startsWith(UsualTreatments.PREFIX))
                .filter(plan -> crossing.path("options")
                        .valueStream()
                        .noneMatch(option -> option.path("id").equals(plan.path(id))))
                .forEach(plan -> ((ObjectNode) plan).remove(id));
    }
}
