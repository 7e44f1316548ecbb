package org.trackrecord.crossing.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trackrecord.crossing.changes.Change;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Message;

/**
 * A study whose crossings have been offered the usual treatments.
 *
 * @param skipped the crossings that cannot be rated yet, and so keep the options that they had
 * @param crowded the crossings that had no room for every treatment
 * @param overwritten each value of the study that the offer replaces or removes
 */
public record TreatmentOffer(
        @Schema(ref = "Draft") ObjectNode study, List<String> skipped, List<String> crowded, List<Change> overwritten) {

    static TreatmentOffer of(PartialStudy partial) {
        Faults faults = new Faults();
        partial.lacks().stream()
                .filter(fault -> String.valueOf(fault.field()).startsWith("prices"))
                .forEach(faults::add);
        Prices prices = partial.usable().prices();
        if (prices == null && faults.count() == 0) {
            faults.add("prices", Message.of("required"));
        }
        faults.check();
        UsualTreatments usual = new UsualTreatments(partial.usable(), Objects.requireNonNull(prices));
        List<String> skipped = new ArrayList<>();
        List<String> crowded = new ArrayList<>();
        JsonNode before = partial.json().deepCopy();
        for (PartialStudy.Entry entry : partial.entries()) {
            if (entry.crossing() == null) {
                skipped.add(entry.json().path("id").asText());
            } else {
                if (!offer(entry.json(), entry.crossing(), usual)) {
                    crowded.add(entry.crossing().id());
                }
                dropStaleChoices(partial.json(), entry.json());
            }
        }
        return new TreatmentOffer(partial.json(), skipped, crowded, Change.overwritten(before, partial.json()));
    }

    /** The user's own options stay, and so does one that cannot be read yet. False if there is no room for all. */
    private static boolean offer(ObjectNode json, Crossing crossing, UsualTreatments usual) {
        List<JsonNode> earlier = json.path("options").valueStream().toList();
        ArrayNode options = json.putArray("options");
        for (JsonNode given : earlier) {
            Option old = crossing.option(given.path("id").asText()).orElse(null);
            if (old != null && old.id().startsWith(UsualTreatments.PREFIX)) {
                usual.afresh(crossing, old).map(StudyJson::write).ifPresent(options::add);
            } else if (!divertsToNothing(given, usual.study())) {
                options.add(given);
            }
        }
        Set<String> present =
                options.valueStream().map(option -> option.path("id").asText()).collect(Collectors.toSet());
        List<Option> further = usual.offeredTo(crossing).stream()
                .filter(option -> !present.contains(option.id()))
                .toList();
        int room = StudyLimits.MAX_OPTIONS - options.size();
        further.stream().limit(room).map(StudyJson::write).forEach(options::add);
        return further.size() <= room;
    }

    /** A usual closure whose target has gone is offered anew. */
    private static boolean divertsToNothing(JsonNode option, Study study) {
        return option.path("id").asText().startsWith(UsualTreatments.PREFIX)
                && option.path("divertTo")
                        .propertyStream()
                        .anyMatch(to -> study.crossings().stream()
                                .noneMatch(crossing -> crossing.id().equals(to.getKey())));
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
