package org.trackrecord.eventstore.view;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trackrecord.eventstore.disk.Disk;
import org.trackrecord.eventstore.disk.ProgressFolder;
import org.trackrecord.eventstore.log.ConsumerStatus;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogFollower;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.Sink;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.log.Worker;

/** Starts a service's views and other consumers, and knows them all, for health, metrics and replay. */
@Singleton
public final class EventStore {
    private final LogStore logs;
    private final ViewStore store;
    private final Disk disk;
    private final ThreadsAndTime runtime;
    private final MeterRegistry meters;
    private final List<View<?, ?>> views = new CopyOnWriteArrayList<>();
    private final List<Supplier<ConsumerStatus>> consumers = new CopyOnWriteArrayList<>();
    private final List<Worker> workers = new CopyOnWriteArrayList<>();

    @Inject
    EventStore(
            LogStore logs,
            ViewStore store,
            ThreadsAndTime runtime,
            MeterRegistry meters,
            @ConfigProperty(name = "trackrecord.progress-folder") Optional<String> folder,
            @ConfigProperty(name = "trackrecord.replica") String replica) {
        this(
                logs,
                store,
                folder.<Disk>map(path -> new ProgressFolder(Path.of(path), replica))
                        .orElse(Disk.NONE),
                runtime,
                meters);
    }

    public EventStore(LogStore logs, ViewStore store, ThreadsAndTime runtime, MeterRegistry meters) {
        this(logs, store, Disk.NONE, runtime, meters);
    }

    EventStore(LogStore logs, ViewStore store, Disk disk, ThreadsAndTime runtime, MeterRegistry meters) {
        this.disk = disk;
        this.logs = logs;
        this.store = store;
        this.runtime = runtime;
        this.meters = meters;
    }

    /** @param documents the collections in which the view keeps its current state, for its readers */
    public <E, S> View<E, S> startView(String name, FoldRules<E, S> rules, List<DocumentType<S, ?, ?>> documents) {
        return start(new View<>(name, rules, documents, null, logs, store, disk, runtime));
    }

    /** The same for a log of one partition, whose histories keep some of its revisions in the database. They must be small. */
    public <E, S> View<E, S> startView(
            String name,
            FoldRules<E, S> rules,
            List<DocumentType<S, ?, ?>> documents,
            Predicate<Revision<E>> inHistories) {
        return start(new View<>(name, rules, documents, inHistories, logs, store, disk, runtime));
    }

    private <E, S> View<E, S> start(View<E, S> view) {
        views.add(view);
        start(view::status, List.of(view.follower.worker(), view.saver));
        return view;
    }

    /** Starts another consumer that the service's health depends on. */
    public void follow(String name, Log<?> log, Supplier<Optional<Sink>> open) {
        LogFollower follower = new LogFollower(name, log, logs, runtime, open);
        start(follower::status, List.of(follower.worker()));
    }

    /** This replica's view of a log, once it has been started. */
    public Optional<View<?, ?>> viewOf(Log<?> log) {
        return views.stream().filter(view -> view.log.equals(log)).findFirst();
    }

    public List<ConsumerStatus> consumers() {
        return consumers.stream().map(Supplier::get).toList();
    }

    void onShutdown(@Observes ShutdownEvent event) {
        stop();
    }

    public void stop() {
        workers.forEach(Worker::stop);
    }

    List<View<?, ?>> views() {
        return views;
    }

    private void start(Supplier<ConsumerStatus> consumer, List<Worker> threads) {
        consumers.add(consumer);
        gauge("lag", "Kafka offsets that the consumer is behind", consumer, ConsumerStatus::lag);
        gauge("position", "Accepted submissions that it has taken", consumer, ConsumerStatus::position);
        gauge("stalled", "1 while it is not following its log", consumer, status -> status.trouble() == null ? 0 : 1);
        workers.addAll(threads);
        threads.forEach(Worker::start);
    }

    private void gauge(
            String what,
            String description,
            Supplier<ConsumerStatus> consumer,
            Function<ConsumerStatus, Number> value) {
        Gauge.builder("trackrecord.consumer." + what, () -> value.apply(consumer.get()))
                .description(description)
                .tag("consumer", consumer.get().name())
                .register(meters);
    }
}
