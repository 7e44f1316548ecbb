package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.changes.Change;
import org.trackrecord.crossing.requests.CrossingRules;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.ImportNotes;

/** A study that files are laid over. It may be incomplete, and nothing of it is stored. */
public final class SheetOverlay {
    /**
     * @param toConfirm those of the warnings that show what was not read. Check them before you use the crossings
     * @param lacks for each crossing that is not complete, the fields that it still needs
     * @param study the whole study with the file laid over it, if one was named
     * @param overwritten each value of that study which the file replaces or removes
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ImportedCrossings(
            @Schema(ref = "PartialCrossings") List<ObjectNode> crossings,
            List<Fault> warnings,
            List<Fault> toConfirm,
            Map<String, List<String>> lacks,
            List<ImportNotes.LeftOut> leftOut,
            @Schema(ref = "PartialStudy") @Nullable ObjectNode study,
            @Nullable List<Change> overwritten) {}

    private final @Nullable ObjectNode study;
    private final @Nullable ObjectNode before;
    private final ImportNotes notes;
    private final List<ObjectNode> crossings = new ArrayList<>();
    private final Map<String, List<ObjectNode>> byKey = new HashMap<>();

    /** @param study null to start from nothing */
    public SheetOverlay(@Nullable ObjectNode study, ImportNotes notes) {
        this.study = study == null ? null : study.deepCopy();
        this.notes = notes;
        before = study;
        if (this.study != null) {
            for (JsonNode stored : this.study.path("crossings")) {
                crossings.add((ObjectNode) stored);
                byKey.computeIfAbsent(idKey(idOf(stored)), key -> new ArrayList<>())
                        .add((ObjectNode) stored);
            }
        }
    }

    /** What the file gives replaces what the study has. The rest stays. */
    public ImportedCrossings withCrossings(List<ObjectNode> file) {
        for (ObjectNode given : file) {
            Optional<ObjectNode> known = find(idOf(given));
            if (known.isPresent()) {
                lay(given.deepCopy().without("id"), known.get());
                continue;
            }
            crossings.add(given);
            if (study != null) {
                notes.warn(Fault.inField("id", Message.of("crossing-added").quoting("id", idOf(given))));
            }
        }
        if (crossings.stream().allMatch(crossing -> crossing.has("km"))) {
            crossings.sort(
                    Comparator.comparingDouble(crossing -> crossing.path("km").asDouble()));
        }
        return answer(true);
    }

    /** A row replaces its option in the columns that the file has. Other options stay. */
    public ImportedCrossings withOptions(Map<String, List<ObjectNode>> file) {
        file.forEach((id, options) -> {
            ObjectNode crossing = find(id).orElseGet(() -> {
                if (study != null) {
                    notes.faults().add("crossing", Message.of("not-a-crossing").quoting("id", id));
                }
                crossings.add(Json.MAPPER.createObjectNode().put("id", id));
                return crossings.get(crossings.size() - 1);
            });
            ArrayNode known = crossing.withArrayProperty("options");
            options.forEach(option -> lay(option, (ObjectNode) known.valueStream()
                    .filter(old -> old.path("id").equals(option.path("id")))
                    .findFirst()
                    .orElseGet(known::addObject)));
        });
        notes.faults().check();
        return answer(study != null);
    }

    private Optional<ObjectNode> find(String id) {
        List<ObjectNode> alike = byKey.getOrDefault(idKey(id), List.of());
        return alike.stream()
                .filter(crossing -> alike.size() == 1 || idOf(crossing).equals(id))
                .findFirst();
    }

    private static String idOf(JsonNode crossingOrOption) {
        return crossingOrOption.path("id").asText();
    }

    /** People write the same crossing as "PN 20" and as "pn20". */
    private static String idKey(String id) {
        return id.replaceAll("\\h", "").toLowerCase(Locale.ROOT);
    }

    private static void lay(ObjectNode given, ObjectNode target) {
        given.properties().forEach(field -> {
            String name = field.getKey();
            if (name.equals("scores")) {
                lay((ObjectNode) field.getValue(), target.withObjectProperty(name));
            } else {
                target.set(name, field.getValue());
            }
            if (target.path(name).isNull()
                    || (name.equals("scores") && target.path(name).isEmpty())) {
                target.remove(name);
            }
        });
    }

    private ImportedCrossings answer(boolean wholeCrossings) {
        Map<String, List<String>> lacks = new LinkedHashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (ObjectNode crossing : crossings) {
            List<String> fields = new ArrayList<>(wholeCrossings ? lacking(crossing) : List.of());
            for (JsonNode option : crossing.path("options")) {
                Stream.of("type", "cost")
                        .filter(field -> !option.has(field))
                        .forEach(field -> fields.add("options[" + idOf(option) + "]." + field));
            }
            if (!fields.isEmpty()) {
                lacks.put(idOf(crossing), fields);
                fields.forEach(field -> counts.merge(field, 1, Integer::sum));
            }
        }
        counts.forEach((field, count) -> notes.warn(Fault.inField(
                field,
                Message.of("still-lacking")
                        .with("field", field)
                        .with("count", count)
                        .with("all", crossings.size()))));
        if (study != null) {
            study.putArray("crossings").addAll(crossings);
        }
        return new ImportedCrossings(
                crossings,
                notes.warnings(),
                notes.toConfirm(),
                lacks,
                notes.leftOut(),
                study,
                before == null || study == null ? null : Change.overwritten(before, study));
    }

    private List<String> lacking(ObjectNode crossing) {
        List<String> needed = new ArrayList<>(
                CrossingRules.missingInputs(study == null ? MissingNode.getInstance() : study, crossing));
        if (!crossing.has("family")) {
            // Until the family is known, it is taken for a road crossing.
            needed.add(0, "family");
            Stream.of("vehiclesPerDay", "scores")
                    .filter(field -> !crossing.has(field))
                    .forEach(needed::add);
        }
        return needed;
    }
}
