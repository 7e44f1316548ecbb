package org.trackrecord.crossing.calculation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.crossing.method.FindingCode;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.input.InWording;
import org.trackrecord.input.Message;
import org.trackrecord.web.signin.Roles;

/** The words of the method, for forms and translations. */
@Path("/api/crossings/vocabulary")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Calculations")
public class VocabularyResource {
    public record Vocabulary(
            Guide method, List<OfferedLevel> levels, List<Equipment> equipment, List<FindingTemplate> codes) {}

    public record OfferedLevel(Family family, Criterion criterion, ScoreLevel level, int score, String description) {}

    public record FindingTemplate(
            FindingCode code, @InWording String template, String paragraph) implements InWording.Owner {
        @Override
        public Message what() {
            return code.template();
        }
    }

    @GET
    @Operation(
            operationId = "readVocabulary",
            summary = "Each family's score levels in words, the equipment, and the code of every reason and warning")
    public Vocabulary read() {
        List<OfferedLevel> levels = new ArrayList<>();
        for (Family family : Family.values()) {
            for (Criterion criterion : family.criteria()) {
                ScoreLevel.offered(family, criterion)
                        .forEach(level -> levels.add(new OfferedLevel(
                                family, criterion, level, level.pointsIn(family), level.description())));
            }
        }
        return new Vocabulary(
                Guide.METHOD,
                levels,
                List.of(Equipment.values()),
                Stream.of(FindingCode.values())
                        .map(code -> new FindingTemplate(code, code.template().toString(), code.paragraph))
                        .toList());
    }
}
