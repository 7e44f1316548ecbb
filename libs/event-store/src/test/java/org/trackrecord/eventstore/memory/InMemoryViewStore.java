package org.trackrecord.eventstore.memory;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.view.Progress;
import org.trackrecord.eventstore.view.Replay;
import org.trackrecord.eventstore.view.ReplayStore;
import org.trackrecord.eventstore.view.StoredRevision;
import org.trackrecord.eventstore.view.ViewHead;
import org.trackrecord.eventstore.view.ViewStore;
import org.trackrecord.json.Json;

/** The twin of the views in MongoDB, for tests and dev mode. */
public final class InMemoryViewStore implements ViewStore, ReplayStore {
    private record Text(long fingerprint, String json) {}

    private final Map<String, Progress> progress = new ConcurrentHashMap<>();
    private final Map<String, ViewHead> heads = new ConcurrentHashMap<>();
    private final Map<Class<?>, Map<String, Text>> collections = new ConcurrentHashMap<>();
    private final Map<String, StoredRevision> revisions = new ConcurrentHashMap<>();
    private final Map<String, Replay> replays = new ConcurrentHashMap<>();

    /** What a dump of the database would hold. */
    public InMemoryViewStore copy() {
        InMemoryViewStore copy = new InMemoryViewStore();
        copy.restoreHeads(this);
        copy.restoreDocuments(this);
        return copy;
    }

    public void restoreHeads(InMemoryViewStore dump) {
        progress.clear();
        progress.putAll(dump.progress);
        heads.clear();
        heads.putAll(dump.heads);
    }

    public void restoreDocuments(InMemoryViewStore dump) {
        revisions.clear();
        revisions.putAll(dump.revisions);
        collections.clear();
        dump.collections.forEach((type, documents) -> collection(type).putAll(documents));
    }

    @Override
    public List<Progress> progress(String view) {
        return progress.values().stream()
                .filter(known -> known.view().equals(view))
                .toList();
    }

    @Override
    public void raise(Progress next) {
        progress.merge(
                next.view() + "/" + next.partition(),
                next,
                BinaryOperator.maxBy(Comparator.comparingLong(Progress::position)));
    }

    @Override
    public Optional<ViewHead> head(String view) {
        return Optional.ofNullable(heads.get(view));
    }

    @Override
    public synchronized boolean replaceHead(@Nullable ViewHead seen, ViewHead next) {
        boolean unchanged = head(next.view())
                .map(ViewHead::version)
                .equals(Optional.ofNullable(seen).map(ViewHead::version));
        if (unchanged) {
            heads.put(next.view(), next);
        }
        return unchanged;
    }

    @Override
    public void index(Class<?> type, List<String> indexes) {}

    @Override
    public Map<String, Long> fingerprints(Class<?> type) {
        Map<String, Long> fingerprints = new HashMap<>();
        collection(type).forEach((id, text) -> fingerprints.put(id, text.fingerprint()));
        return fingerprints;
    }

    @Override
    public <D> void scan(Class<D> type, BiConsumer<String, Optional<D>> visitor) {
        collection(type).keySet().forEach(id -> visitor.accept(id, find(type, id)));
    }

    @Override
    public <D> Optional<D> find(Class<D> type, String id) {
        Text text = collection(type).get(id);
        try {
            return text == null ? Optional.empty() : Optional.of(Json.MAPPER.readValue(text.json(), type));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    @Override
    public void put(Class<?> type, List<Stored> documents) {
        documents.forEach(stored ->
                collection(type).put(stored.id(), new Text(stored.fingerprint(), Json.write(stored.document()))));
    }

    @Override
    public void remove(Class<?> type, Collection<String> ids) {
        ids.forEach(collection(type)::remove);
    }

    private Map<String, Text> collection(Class<?> type) {
        return collections.computeIfAbsent(type, any -> new ConcurrentHashMap<>());
    }

    @Override
    public List<StoredRevision> revisions(List<String> ids) {
        return ids.stream().filter(revisions::containsKey).map(revisions::get).toList();
    }

    @Override
    public void save(List<StoredRevision> some) {
        some.forEach(revision -> revisions.put(revision.id(), revision));
    }

    @Override
    public void keepLatest(int most) {
        replays.values().retainAll(latest(most));
    }

    @Override
    public void save(Replay replay) {
        replays.put(replay.id(), replay);
    }

    @Override
    public Optional<Replay> replay(String id) {
        return Optional.ofNullable(replays.get(id));
    }

    @Override
    public List<Replay> latest(int most) {
        return replays.values().stream()
                .sorted(Comparator.comparing(Replay::startedAt).reversed())
                .limit(most)
                .toList();
    }
}
