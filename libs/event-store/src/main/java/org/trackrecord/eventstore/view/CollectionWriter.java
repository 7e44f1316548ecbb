package org.trackrecord.eventstore.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Brings one collection to a state, writing only the documents that differ. Not thread-safe. */
final class CollectionWriter<S, T, D> {
    private static final int BATCH_BYTES = 256 * 1024;
    private static final int IDS_PER_REMOVAL = 1000;

    private record Made<T>(T source, long fingerprint) {}

    final DocumentType<S, T, D> type;
    private final ViewStore store;
    private Map<String, Made<T>> made = Map.of();

    CollectionWriter(DocumentType<S, T, D> type, ViewStore store) {
        this.type = type;
        this.store = store;
    }

    /** By id, the fingerprints of the documents that it made last. */
    Map<String, Long> made() {
        Map<String, Long> fingerprints = new HashMap<>();
        made.forEach((id, document) -> fingerprints.put(id, document.fingerprint()));
        return fingerprints;
    }

    /** By id, the fingerprints of what the documents really say. One that cannot be read has 0. */
    Map<String, Long> examine() {
        Map<String, Long> found = new HashMap<>();
        store.scan(
                type.type(),
                (id, document) -> found.put(
                        id,
                        document.map(read -> DocumentType.fingerprint(id, read)).orElse(0L)));
        return found;
    }

    /**
     * Makes the documents of a state, and writes those that differ from what is stored.
     *
     * @param mayWrite asked before each write
     */
    void write(S state, Map<String, Long> stored, BooleanSupplier mayWrite) {
        Map<String, T> sources = type.sources().apply(state);
        // First, since the new documents may need their room.
        List<String> gone =
                stored.keySet().stream().filter(id -> !sources.containsKey(id)).toList();
        for (int from = 0; from < gone.size() && mayWrite.getAsBoolean(); from += IDS_PER_REMOVAL) {
            store.remove(type.type(), gone.subList(from, Math.min(gone.size(), from + IDS_PER_REMOVAL)));
        }
        Map<String, Made<T>> now = new HashMap<>();
        List<ViewStore.Stored> waiting = new ArrayList<>();
        long waitingBytes = 0;
        for (Map.Entry<String, T> source : sources.entrySet()) {
            String id = source.getKey();
            Made<T> document = made.get(id);
            if (document == null || !document.source().equals(source.getValue()) || differs(stored, id, document)) {
                D fresh = type.document().apply(state, source.getValue());
                byte[] json = DocumentType.canonical(id, fresh);
                document = new Made<>(source.getValue(), DocumentType.fingerprint(json));
                if (differs(stored, id, document)) {
                    waiting.add(new ViewStore.Stored(id, document.fingerprint(), fresh));
                    waitingBytes += json.length;
                }
            }
            now.put(id, document);
            if (waitingBytes > BATCH_BYTES) {
                put(waiting, mayWrite);
                waitingBytes = 0;
            }
        }
        put(waiting, mayWrite);
        made = now;
    }

    private void put(List<ViewStore.Stored> waiting, BooleanSupplier mayWrite) {
        if (!waiting.isEmpty() && mayWrite.getAsBoolean()) {
            store.put(type.type(), List.copyOf(waiting));
        }
        waiting.clear();
    }

    private static boolean differs(Map<String, Long> stored, String id, Made<?> document) {
        return !Objects.equals(stored.get(id), document.fingerprint());
    }
}
