package org.trackrecord.eventstore.view;

import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.trackrecord.eventstore.disk.Disk;
import org.trackrecord.eventstore.log.Prices;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.memory.InMemoryLogStore;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.json.Author;

/** Replicas of one service on the in-memory stores. Each revision of an item raises its price by one. */
final class PriceReplicas implements AfterEachCallback {
    @InCollection("prices")
    record PriceDocument(String item, int price) {}

    static final Duration WAIT_LIMIT = Duration.ofMinutes(1);
    private static final DocumentType<Map<String, Integer>, PriceDocument, PriceDocument> DOCUMENTS =
            new DocumentType<>(
                    PriceDocument.class,
                    List.of(),
                    prices -> prices.keySet().stream()
                            .collect(Collectors.toMap(item -> item, item -> new PriceDocument(item, prices.get(item)))),
                    (prices, document) -> document);

    final Prices prices = new Prices(1);
    InMemoryViewStore database = new InMemoryViewStore();
    Disk disk = Disk.NONE;
    InMemoryLogStore logs = new InMemoryLogStore();
    private final List<EventStore> running = new ArrayList<>();
    private final AtomicLong skipped = new AtomicLong();
    private final ThreadsAndTime scheduler = new ThreadsAndTime() {
        @Override
        public long nanoTime() {
            return super.nanoTime() + skipped.get();
        }
    };

    View<Prices.Priced, Map<String, Integer>> start() {
        EventStore replica = new EventStore(logs, database, disk, scheduler, new SimpleMeterRegistry());
        running.add(replica);
        return replica.startView("prices", prices, List.of(DOCUMENTS), revision -> true);
    }

    EventStore last() {
        return running.get(running.size() - 1);
    }

    Replayer replayer() {
        return new Replayer(last(), database, scheduler, new SimpleMeterRegistry());
    }

    /** Lets every wait and interval that has begun run out. */
    void skipTime() {
        skipped.addAndGet(Duration.ofMinutes(1).toNanos());
    }

    /** Gives the write's position. */
    static long raise(View<Prices.Priced, Map<String, Integer>> view, String item) {
        return new SubmissionWriter<>(view)
                .write(item, Author.named("clerk"), state -> {
                    int price = state.getOrDefault(item, 0);
                    return List.of(new SubmissionWriter.Change<>(item, price, new Prices.Priced(item, price + 1)));
                })
                .position();
    }

    Map<String, Integer> documents() {
        Map<String, Integer> stored = new HashMap<>();
        database.scan(
                PriceDocument.class, (id, document) -> document.ifPresent(found -> stored.put(id, found.price())));
        return stored;
    }

    void awaitSaved(long position) {
        await().atMost(WAIT_LIMIT)
                .until(() -> database.head("prices")
                        .filter(head -> head.complete() && head.position() == position)
                        .isPresent());
    }

    /** Changes a document behind the service's back, and leaves the fingerprint that it was stored with. */
    void alter(String item, int price) {
        long fingerprint = database.fingerprints(PriceDocument.class).get(item);
        database.put(
                PriceDocument.class, List.of(new ViewStore.Stored(item, fingerprint, new PriceDocument(item, price))));
    }

    void stop() {
        running.forEach(EventStore::stop);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        stop();
    }
}
