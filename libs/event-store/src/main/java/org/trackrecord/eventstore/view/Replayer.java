package org.trackrecord.eventstore.view;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.log.Worker;

/** Rebuilds all of a service's views from the logs, compares them with the documents, and mends those. It publishes nothing. */
@Startup
@Singleton
public final class Replayer {
    private static final Logger LOG = Logger.getLogger(Replayer.class);
    private static final int MAX_LISTED = 20;
    private static final int MAX_NAMED = 100;
    private static final int MAX_KEPT = 1000;
    private static final Duration REPORT_INTERVAL = Duration.ofMillis(200);

    private final EventStore events;
    private final ReplayStore store;
    private final ThreadsAndTime runtime;
    private final MeterRegistry meters;
    private @Nullable Replay running;
    private volatile long done;
    private volatile long total;

    Replayer(EventStore events, ReplayStore store, ThreadsAndTime runtime, MeterRegistry meters) {
        this.events = events;
        this.store = store;
        this.runtime = runtime;
        this.meters = meters;
        Gauge.builder("trackrecord.replay.offsets.read", () -> done).register(meters);
        Gauge.builder("trackrecord.replay.offsets.wanted", () -> total).register(meters);
    }

    /** Empty if a replay of this service is running already. */
    public synchronized Optional<Replay> start(String by, boolean dryRun) {
        if (running != null || recent().stream().anyMatch(r -> r.status().equals(Replay.RUNNING))) {
            return Optional.empty();
        }
        List<Rebuild<?, ?>> rebuilds = new ArrayList<>();
        events.views().forEach(view -> rebuilds.add(new Rebuild<>(view)));
        done = 0;
        total = rebuilds.stream().mapToLong(Rebuild::total).sum();
        Instant now = runtime.now();
        Replay replay =
                new Replay(runtime.newId(), Replay.RUNNING, dryRun, by, now, now, 0, total, null, List.of(), null);
        store.keepLatest(MAX_KEPT - 1);
        store.save(replay);
        running = replay;
        runtime.start("replay", () -> run(replay, rebuilds));
        return Optional.of(replay);
    }

    public Optional<Replay> find(String id) {
        return store.replay(id).map(replay -> replay.asOf(runtime.now()));
    }

    /** Newest first. */
    public List<Replay> recent() {
        return store.latest(MAX_LISTED).stream()
                .map(replay -> replay.asOf(runtime.now()))
                .toList();
    }

    private void run(Replay replay, List<Rebuild<?, ?>> rebuilds) {
        Worker reporter = new Worker("replay-progress", runtime, () -> {
            runtime.sleep(REPORT_INTERVAL);
            report(replay);
        });
        reporter.start();
        Replay outcome;
        try {
            List<String> differences = rebuild(rebuilds, replay.dryRun());
            outcome = replay.progressed(done, total, runtime.now())
                    .finished(
                            differences.size(),
                            differences.stream().limit(MAX_NAMED).toList());
            meters.counter("trackrecord.replay.differences").increment(differences.size());
        } catch (RuntimeException | Error e) {
            LOG.warn("The replay failed", e);
            outcome = replay.progressed(done, total, runtime.now()).failed(Worker.describe(e));
        }
        meters.timer("trackrecord.replay.duration", "status", outcome.status())
                .record(Duration.between(replay.startedAt(), runtime.now()));
        end(outcome, reporter);
    }

    private List<String> rebuild(List<Rebuild<?, ?>> rebuilds, boolean dryRun) {
        List<String> differences = new ArrayList<>();
        for (Rebuild<?, ?> rebuild : rebuilds) {
            long before = done;
            differences.addAll(rebuild.compare(read -> {
                done = before + read;
                total = Math.max(total, done);
            }));
        }
        if (!dryRun) {
            rebuilds.forEach(Rebuild::mend);
        }
        return differences;
    }

    private synchronized void report(Replay replay) {
        if (replay.equals(running)) {
            store.save(replay.progressed(done, total, runtime.now()));
        }
    }

    private synchronized void end(Replay outcome, Worker reporter) {
        reporter.stop();
        running = null;
        try {
            store.save(outcome);
        } catch (StoreUnavailable e) {
            LOG.warnf(
                    "The end of replay %s could not be recorded, so it will show as interrupted: %s", outcome.id(), e);
        }
    }
}
