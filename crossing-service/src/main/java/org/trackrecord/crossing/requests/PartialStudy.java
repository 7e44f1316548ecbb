package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.RailTraffic;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonInput;
import org.trackrecord.web.Bodies;

/**
 * A study that may be unfinished.
 *
 * @param usable its line, with the crossings that can be rated and those of their options that can
 * @param entries one for each crossing that is an object, in their order
 * @param lacks what keeps it from being a study
 */
public record PartialStudy(ObjectNode json, Study usable, List<Entry> entries, List<Fault> lacks) {

    private static final Pattern RATED_FIELD =
            Pattern.compile("id|family|tracks|train.*|vehiclesPerDay|scores.*|.*10y");

    /**
     * @param crossing null unless it can be rated
     * @param lacks with fields named from the crossing, and its options by their place: options[0].cost
     */
    public record Entry(ObjectNode json, @Nullable Crossing crossing, List<Fault> lacks) {}

    static PartialStudy read(InputStream body, LocalDate today) {
        return of(
                StudyLimits.parse(Bodies.bytes(body, StudyLimits.MAX_MEGABYTES)).node(), today);
    }

    public static PartialStudy of(JsonNode json, LocalDate today) {
        JsonInput in = JsonInput.of(json);
        Study whole = StudyReader.attempt(in, today);
        // Each crossing is read again by itself: the study's list of faults is cut short, and names options by id.
        CrossingReader reader = new CrossingReader(in.apart(), today);
        Set<String> ids = new HashSet<>();
        List<Entry> entries = reader.inputs().stream()
                .map(crossing -> entry(crossing.apart(), reader, whole, ids))
                .toList();
        List<Crossing> usable =
                entries.stream().map(Entry::crossing).filter(Objects::nonNull).toList();
        return new PartialStudy(
                (ObjectNode) json,
                whole.withCrossings(usable),
                entries,
                in.faults().listed());
    }

    private static Entry entry(JsonInput in, CrossingReader reader, Study line, Set<String> ids) {
        checkId(in, ids);
        Crossing crossing = reader.withoutOptions(in);
        RailTraffic rail = crossing.rail().orElse(line.rail());
        boolean rated = in.faults().listed().stream()
                        .noneMatch(fault -> RATED_FIELD
                                .matcher(String.valueOf(fault.field()))
                                .matches())
                && rail.trainsPerDay() != null
                && rail.trainSpeedKmh() != null;
        List<Option> options = new ArrayList<>();
        Set<String> optionIds = new HashSet<>();
        for (JsonInput given : in.field("options").elements()) {
            int faults = in.faults().count();
            checkId(given, optionIds);
            Option option = reader.option(given, in);
            if (in.faults().count() == faults
                    && (option.changes().family() != Family.PEDESTRIAN || rail.tracks() != null)) {
                options.add(option);
            }
        }
        boolean needsTracks = crossing.family() == Family.PEDESTRIAN && rail.tracks() == null;
        return new Entry(
                (ObjectNode) in.node(),
                rated && !needsTracks ? crossing.withOptions(options) : null,
                in.faults().listed());
    }

    private static void checkId(JsonInput owner, Set<String> earlier) {
        FieldReader.id(owner).ifPresent(id -> FieldReader.mustBeNew(owner, id, earlier));
    }
}
