package org.trackrecord.eventstore.view;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The port behind which a service's replicas share their views. While it is away it throws a StoreUnavailable. */
public interface ViewStore {
    /** A document on its way into its collection. */
    record Stored(String id, long fingerprint, Object document) {}

    List<Progress> progress(String view);

    /** Stores it, unless the partition's progress is as far already. */
    void raise(Progress progress);

    /** The same, for a thread that writers wait for. It soon gives up on a database that is slow. */
    default void raiseAtOnce(Progress progress) {
        raise(progress);
    }

    /** Empty also if it cannot be read. */
    Optional<ViewHead> head(String view);

    /** Puts a head in the place of the one that the caller saw, or of none. False if another came first. */
    boolean replaceHead(@Nullable ViewHead seen, ViewHead next);

    /** Creates the indexes that a collection lacks. Each is a list of fields, with spaces between them. */
    void index(Class<?> type, List<String> indexes);

    /** By id, the fingerprint that each document was stored with. */
    Map<String, Long> fingerprints(Class<?> type);

    /** Visits each id with its document, which is empty if it cannot be read. */
    <D> void scan(Class<D> type, BiConsumer<String, Optional<D>> visitor);

    /** For a request, which has the log to turn to. It soon gives up on a database that is slow. */
    <D> Optional<D> find(Class<D> type, String id);

    void put(Class<?> type, List<Stored> documents);

    void remove(Class<?> type, Collection<String> ids);

    /** Those of these ids that are stored. It soon gives up on a database that is slow. */
    List<StoredRevision> revisions(List<String> ids);

    void save(List<StoredRevision> revisions);
}
