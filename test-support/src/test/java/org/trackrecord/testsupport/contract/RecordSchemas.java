package org.trackrecord.testsupport.contract;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Flattened;
import org.trackrecord.json.Json;

/**
 * Gives a Java type the JSON Schema of what {@link Json} writes for it. SmallRye's scanner cannot: it sees neither an
 * enum's {@code toString()}, nor {@link Nullable}, nor {@link Flattened}.
 */
final class RecordSchemas {

    static final String PREFIX = "#/components/schemas/";

    private static final Map<Class<?>, String> PLAIN = Map.of(
            String.class, "string",
            Boolean.class, "boolean",
            Integer.class, "integer int32",
            Long.class, "integer int64",
            Double.class, "number double",
            Instant.class, "string date-time",
            LocalDate.class, "string date");

    private final SortedMap<String, ObjectNode> schemas = new TreeMap<>();
    private final Map<String, JavaType> owners = new HashMap<>();
    private final Map<String, String> chosenNames;

    /** @param chosenNames by class name, for the types that are not to go by their own */
    RecordSchemas(Map<String, String> chosenNames) {
        this.chosenNames = chosenNames;
    }

    /** The schemas of all the records and enums that were met, by name. */
    SortedMap<String, ObjectNode> named() {
        return schemas;
    }

    static ObjectNode ref(String name) {
        return Json.MAPPER.createObjectNode().put("$ref", PREFIX + name);
    }

    ObjectNode of(JavaType type) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        if (type.isJavaLangObject()) {
            return schema;
        }
        String plain =
                PLAIN.get(MethodType.methodType(type.getRawClass()).wrap().returnType());
        if (plain != null) {
            String[] words = plain.split(" ");
            schema.put("type", words[0]);
            return words.length == 1 ? schema : schema.put("format", words[1]);
        }
        if (type.isCollectionLikeType()) {
            return schema.put("type", "array").set("items", of(type.getContentType()));
        }
        if (type.isMapLikeType()) {
            schema.put("type", "object").set("additionalProperties", of(type.getContentType()));
            return type.getKeyType().isEnumType() ? schema.set("propertyNames", of(type.getKeyType())) : schema;
        }
        if (type.isEnumType() || type.isRecordType()) {
            return ref(define(type));
        }
        String handWritten = chosenNames.get(type.getRawClass().getName());
        if (handWritten == null) {
            throw new IllegalStateException(type + " is no record. Describe it in parts.yaml, with its x-java-type.");
        }
        return ref(handWritten);
    }

    private String define(JavaType type) {
        String name = name(type);
        JavaType owner = owners.putIfAbsent(name, type);
        if (owner != null && !owner.equals(type)) {
            throw new IllegalStateException("%s and %s are both called %s. Name one in parts.yaml, with x-java-type."
                    .formatted(owner, type, name));
        }
        if (owner == null) {
            ObjectNode schema = Json.MAPPER.createObjectNode();
            schemas.put(name, schema);
            if (type.isEnumType()) {
                schema.put("type", "string")
                        .set("enum", Json.MAPPER.valueToTree(type.getRawClass().getEnumConstants()));
            } else {
                addComponents(type, schema.put("type", "object"));
            }
        }
        return name;
    }

    /** A nested type carries its owner's name, as in TargetKind, unless the owner is only the class of a route. */
    private String name(JavaType type) {
        Class<?> raw = type.getRawClass();
        Class<?> outer = raw.getEnclosingClass();
        String prefix = outer == null || outer.getSimpleName().endsWith("Resource") ? "" : outer.getSimpleName();
        String arguments =
                type.getBindings().getTypeParameters().stream().map(this::name).collect(Collectors.joining());
        return arguments + chosenNames.getOrDefault(raw.getName(), prefix + raw.getSimpleName());
    }

    private void addComponents(JavaType record, ObjectNode schema) {
        for (RecordComponent component : record.getRawClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            JavaType type =
                    Json.MAPPER.getTypeFactory().resolveMemberType(component.getGenericType(), record.getBindings());
            if (accessor.isAnnotationPresent(Flattened.class) || accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                addComponents(type, schema);
            } else if (accessor.isAnnotationPresent(JsonAnyGetter.class)) {
                for (Object key : type.getKeyType().getRawClass().getEnumConstants()) {
                    schema.withObjectProperty("properties").set(key.toString(), of(type.getContentType()));
                }
            } else {
                addField(component, type, schema);
            }
        }
    }

    private void addField(RecordComponent component, JavaType type, ObjectNode schema) {
        Method accessor = component.getAccessor();
        JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
        String name = renamed == null ? component.getName() : renamed.value();
        Schema handWritten = accessor.getAnnotation(Schema.class);
        ObjectNode field = handWritten == null ? of(type) : ref(handWritten.ref());
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean leavesNullOut = accessor.isAnnotationPresent(JsonInclude.class)
                || component.getDeclaringRecord().isAnnotationPresent(JsonInclude.class);
        if (!nullable || !leavesNullOut) {
            schema.withArrayProperty("required").add(name);
        }
        schema.withObjectProperty("properties").set(name, nullable && !leavesNullOut ? orNull(field) : field);
    }

    private static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("type")) {
            return schema.set("type", schema.arrayNode().add(schema.get("type")).add("null"));
        }
        ObjectNode either = schema.objectNode();
        either.putArray("anyOf").add(schema).addObject().put("type", "null");
        return either;
    }
}
