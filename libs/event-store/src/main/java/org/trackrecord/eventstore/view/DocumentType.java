package org.trackrecord.eventstore.view;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.trackrecord.json.Json;

/**
 * One collection of a view: the documents {@code D} that a state {@code S} amounts to.
 *
 * @param type a record that names its collection with {@link InCollection}
 * @param indexes each a list of fields, with spaces between them
 * @param sources by a document's id, what it is made from. It is made again only once that is no longer equal
 */
public record DocumentType<S, T, D>(
        Class<D> type, List<String> indexes, Function<S, Map<String, T>> sources, BiFunction<S, T, D> document) {
    /** Sorted, since the order of a map can differ between replicas. */
    private static final ObjectWriter CANONICAL = Json.MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    String collection() {
        return collectionOf(type);
    }

    public static String collectionOf(Class<?> type) {
        return Objects.requireNonNull(type.getAnnotation(InCollection.class)).value();
    }

    /** Equal for documents that say the same under the same id. */
    static long fingerprint(String id, Object document) {
        return fingerprint(canonical(id, document));
    }

    static long fingerprint(byte[] canonical) {
        return ByteBuffer.wrap(DigestUtils.sha256(canonical)).getLong();
    }

    static byte[] canonical(String id, Object document) {
        try {
            return CANONICAL.writeValueAsBytes(List.of(id, document));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static long checksum(Map<String, Long> fingerprints) {
        return fingerprints.values().stream().mapToLong(Long::longValue).sum();
    }
}
