package org.trackrecord.crossing.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Json;
import org.trackrecord.json.Labels;

/**
 * The stored form of a study. Equal studies give the same text, from which what is null or empty is left out. Reading
 * applies none of the rules for a request: what was once stored can always be read.
 */
public final class StudyJson {
    private static final ObjectMapper MAPPER = Json.MAPPER
            .copy()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector())
            .registerModule(new SimpleModule("stored-study")
                    .addSerializer(Score.Points.class, new StdDelegatingSerializer(new AsNumber()))
                    .addSerializer(Score.Speed.class, ToStringSerializer.instance)
                    .addDeserializer(Score.class, new StdDelegatingDeserializer<>(new AsScore()))
                    .addAbstractTypeMapping(Set.class, LinkedHashSet.class))
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .setDefaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS));

    static {
        for (Class<?> collection : List.of(List.class, Set.class, Map.class)) {
            MAPPER.configOverride(collection).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        }
    }

    public static ObjectNode write(Study study) {
        ObjectNode json = MAPPER.valueToTree(study);
        json.withArrayProperty("crossings");
        return json;
    }

    public static ObjectNode write(Option option) {
        return MAPPER.valueToTree(option);
    }

    public static Study read(JsonNode stored) {
        return read(stored, Study.class);
    }

    public static <T> T read(JsonNode stored, Class<T> part) {
        try {
            return MAPPER.treeToValue(stored, part);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class AsNumber extends StdConverter<Score.Points, Integer> {
        @Override
        public Integer convert(Score.Points points) {
            return points.value();
        }
    }

    /** It does not use {@link Score#inWords}, whose rules for a request may tighten. */
    private static final class AsScore extends StdConverter<JsonNode, Score> {
        @Override
        public Score convert(JsonNode score) {
            if (score.isNumber()) {
                return new Score.Points(score.intValue());
            }
            return Labels.find(ScoreLevel.class, score.asText())
                    .map(Score.class::cast)
                    .orElseGet(() ->
                            new Score.Speed(Double.parseDouble(score.asText().replace("km/h", ""))));
        }
    }
}
