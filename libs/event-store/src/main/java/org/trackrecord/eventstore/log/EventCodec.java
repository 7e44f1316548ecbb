package org.trackrecord.eventstore.log;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Author;
import org.trackrecord.json.Json;

/** Writes events as structured CloudEvents 1.0 in JSON, and reads every version that was ever written. */
public final class EventCodec<E> {
    public static final String MEDIA_TYPE = "application/cloudevents+json; charset=UTF-8";

    /** Turns the data of a retired type into that of the type that followed it. */
    public record Upcaster(String toType, UnaryOperator<JsonNode> convert) {}

    private record Envelope<D>(
            String specversion,
            String id,
            String source,
            String type,
            String subject,
            Instant time,
            String datacontenttype,
            String author,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String authorissuer,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String authorsubject,

            String submission,
            int part,
            int parts,
            int expectedrevision,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Boolean decidedonce,

            D data) {}

    private static final ObjectReader AS_TREE = readerOf(JsonNode.class);

    private final String source;
    private final Map<String, Class<? extends E>> classes;
    private final Map<Class<?>, String> types = new HashMap<>();
    private final Map<String, ObjectReader> readers = new HashMap<>();
    private final Map<String, Upcaster> upcasters;

    /**
     * @param classes the current types. A field may be added as {@link Nullable}; any other change is a new version
     * @param upcasters by retired type
     */
    public EventCodec(String source, Map<String, Class<? extends E>> classes, Map<String, Upcaster> upcasters) {
        this.source = source;
        this.classes = Map.copyOf(classes);
        this.upcasters = Map.copyOf(upcasters);
        classes.forEach((type, javaType) -> {
            types.put(javaType, type);
            readers.put(type, readerOf(javaType));
        });
    }

    public Set<String> currentTypes() {
        return classes.keySet();
    }

    public boolean reads(String type) {
        return classes.containsKey(type) || upcasters.containsKey(type);
    }

    public String write(Event<E> event) {
        String type = Objects.requireNonNull(types.get(event.data().getClass()), "an event without a type name");
        return Json.write(new Envelope<>(
                "1.0",
                event.id(),
                source,
                type,
                event.subject(),
                event.time(),
                "application/json",
                event.author().name(),
                event.author().issuer(),
                event.author().subject(),
                event.submission(),
                event.part(),
                event.parts(),
                event.expectedRevision(),
                event.decidedOnce() ? Boolean.TRUE : null,
                event.data()));
    }

    public Event<E> read(String json) {
        try {
            String type = attribute(json, "type").orElseThrow(() -> new UnreadableEvent("it has no type", null));
            ObjectReader direct = readers.get(type);
            if (direct != null) {
                Envelope<E> envelope = direct.readValue(json);
                return event(envelope, envelope.data());
            }
            Envelope<JsonNode> envelope = AS_TREE.readValue(json);
            return event(envelope, upcast(type, envelope.data()));
        } catch (JsonProcessingException e) {
            throw new UnreadableEvent(e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The id of a record that may be anything. Empty if it has none. */
    static String idOf(@Nullable String json) {
        try {
            return json == null ? "" : attribute(json, "id").orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    /** Reads only as far as the attribute, so that the data can then be bound in one pass. */
    private static Optional<String> attribute(String json, String name) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && field.equals(name)) {
                    return Optional.of(parser.getText());
                }
                parser.skipChildren();
            }
        }
        return Optional.empty();
    }

    private E upcast(String type, JsonNode data) throws JsonProcessingException {
        Class<? extends E> current = classes.get(type);
        if (current != null) {
            return Json.MAPPER.treeToValue(data, current);
        }
        Upcaster upcaster = upcasters.get(type);
        if (upcaster == null) {
            throw new UnreadableEvent("this version does not know the type " + type, null);
        }
        return upcast(upcaster.toType(), upcaster.convert().apply(data));
    }

    private Event<E> event(Envelope<?> e, E data) {
        if (e.part() < 1 || e.part() > e.parts()) {
            throw new UnreadableEvent("it is part %d of %d".formatted(e.part(), e.parts()), null);
        }
        return new Event<>(
                e.id(),
                e.subject(),
                e.time(),
                new Author(e.author(), e.authorissuer(), e.authorsubject()),
                e.submission(),
                e.part(),
                e.parts(),
                e.expectedrevision(),
                Boolean.TRUE.equals(e.decidedonce()),
                data);
    }

    private static ObjectReader readerOf(Class<?> data) {
        return Json.MAPPER.readerFor(Json.MAPPER.getTypeFactory().constructParametricType(Envelope.class, data));
    }
}
