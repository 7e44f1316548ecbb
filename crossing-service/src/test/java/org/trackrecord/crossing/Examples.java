package org.trackrecord.crossing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.FindingCode;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.requests.StudyReader;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Json;
import org.trackrecord.testsupport.TestSignIn;

/** Studies for tests. JSON here is written with single quotes. Its annotation holds for every service test. */
@QuarkusTestResource(TestSignIn.class)
public final class Examples {
    public static final Path FOLDER = Path.of("..", "examples");

    /** Markup and a formula, for any field that takes text. Wherever it shows, it must read exactly so. */
    public static final String HOSTILE = "=1+1 <img src=x onerror=alert(1)> \"&amp;' {x}</td></script>";

    /** The fields with which a compliant study can be validated. */
    public static final String DECLARED = """
            'scope': {'presentUse': 'closed', 'tramTrain': false}, 'whyNotCloseAll': 'Cost', 'validatingBody': 'Body',
            'equipment': ['automatic-barriers', 'led-lights', 'remote-monitoring', 'traffic-island', 'setra-measures']""";

    public static final LocalDate TODAY = LocalDate.of(2026, 12, 1);

    private Examples() {}

    public static ObjectNode json(String text) {
        try {
            return (ObjectNode) Json.MAPPER.readTree(text.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode file(String name) {
        try {
            return (ObjectNode) Json.MAPPER.readTree(FOLDER.resolve(name).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A single track of 100 km with 40 trains a day at 100 km/h, unless the fields say otherwise. */
    public static ObjectNode line(String fields, String... crossings) {
        return json("{'lengthKm': 100, 'tracks': 1, 'trainsPerDay': 40, 'trainSpeedKmh': 100, 'crossings': [%s]}"
                        .formatted(String.join(",", crossings)))
                .setAll(json("{" + fields + "}"));
    }

    public static Study read(Object json) {
        return StudyReader.read(new ByteArrayInputStream(json.toString().getBytes(UTF_8)), TODAY);
    }

    public static PartialStudy partial(JsonNode json) {
        return PartialStudy.of(json.deepCopy(), TODAY);
    }

    public static Study study(String fields, String... crossings) {
        return read(line(fields, crossings));
    }

    /** A crossing whose scores are all 0, unless the fields give some. */
    public static String crossing(String id, String family, double vehicles, String fields) {
        ObjectNode crossing =
                json("{" + fields + "}").put("id", id).put("family", family).put("vehiclesPerDay", vehicles);
        ObjectNode scores = crossing.withObjectProperty("scores");
        Family.valueOf(family.toUpperCase(Locale.ROOT)).criteria().stream()
                .filter(criterion -> !scores.has(criterion.toString()))
                .forEach(criterion -> scores.put(criterion.toString(), 0));
        return crossing.toString();
    }

    /** One fact of each type. Its texts are the names of their values, in capitals, and no two of its numbers are alike. */
    public static List<Fact> facts() throws ReflectiveOperationException {
        List<Fact> facts = new ArrayList<>();
        for (Class<?> type : Fact.class.getPermittedSubclasses()) {
            RecordComponent[] parts = type.getRecordComponents();
            Object[] values = IntStream.range(0, parts.length)
                    .mapToObj(i -> sample(parts[i], i))
                    .toArray();
            facts.add((Fact) type.getDeclaredConstructors()[0].newInstance(values));
        }
        return facts;
    }

    private static Object sample(RecordComponent part, int place) {
        String text = "<" + part.getName().toUpperCase(Locale.ROOT) + ">";
        return switch (part.getType().getSimpleName()) {
            case "String" -> text;
            case "List" -> List.of(part.getName().equals("items") ? Equipment.LED_LIGHTS : text);
            case "Family" -> Family.values()[place];
            case "Criterion" -> Criterion.QUEUING;
            default -> 701 + place;
        };
    }

    public static List<FindingCode> codes(List<Finding> findings) {
        return findings.stream().map(Finding::code).toList();
    }
}
