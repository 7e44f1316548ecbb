package org.trackrecord.assessment.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.trackrecord.assessment.events.ClassificationEvent;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.simulation.SimulatedWorld;

/** One schedule: replicas and their users under a series of faults, then calm, in which everything must settle. */
final class World extends SimulatedWorld {
    private static final int FAULTS = 14;
    private static final Duration SETTLING_TIME = Duration.ofMinutes(2);

    final Promises promises = new Promises(this);
    final List<String> story = new ArrayList<>();

    private final Random random;
    private final List<Replica> replicas = new ArrayList<>();
    private InMemoryViewStore dump = new InMemoryViewStore();

    World(long seed) {
        super(seed);
        random = scheduler.random;
    }

    @Override
    protected void logsChanged() {
        promises.logsChanged();
    }

    @Override
    protected void published(List<NewRecord> records) {
        promises.published(records);
    }

    @Override
    protected void databaseChanged() {
        promises.databaseChanged();
    }

    void run() {
        try {
            IntStream.range(0, 2 + random.nextInt(2)).forEach(any -> replicas.add(start()));
            replicas.get(0).kafka.elected = true;
            // Some promises hold only while one store at a time fails, so each schedule has its own choice of faults.
            List<Integer> kinds = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
            Collections.shuffle(kinds, random);
            for (int fault = 0; fault < FAULTS; fault++) {
                scheduler.director.sleep(Duration.ofMillis(random.nextInt(1000)));
                strike(kinds.get(random.nextInt(4)), random.nextInt(replicas.size()));
                scheduler.throwFailure();
            }
            settle();
            if (random.nextInt(4) == 0 && promises.newestSeen() > 0) {
                loseTheEndOfTheLog();
            }
        } finally {
            scheduler.end();
        }
        scheduler.throwFailure();
    }

    private void strike(int kind, int victim) {
        Replica replica = replicas.get(victim);
        switch (kind) {
            case 0, 1 -> {
                tell("kill", victim);
                restart(victim);
            }
            case 2 -> {
                int seconds = random.nextInt(14);
                tell("freeze for " + seconds + " s", victim);
                replica.process.freeze(Duration.ofSeconds(seconds));
                promises.documentsMayBeWrong();
            }
            case 3 -> {
                replica.kafka.cutOff ^= true;
                tell(replica.kafka.cutOff ? "cut off from Kafka" : "reconnect to Kafka", victim);
                promises.kafkaFailed();
            }
            case 4 -> {
                replica.cutOffFromDatabase ^= true;
                tell(replica.cutOffFromDatabase ? "cut off from the database" : "reconnect to the database", victim);
                promises.databaseFailed();
            }
            case 5, 6 -> {
                replica.kafka.elected ^= true;
                tell(replica.kafka.elected ? "elect" : "depose", victim);
            }
            default -> damageDatabase();
        }
    }

    private void damageDatabase() {
        InMemoryViewStore before = database.copy();
        InMemoryViewStore source = random.nextBoolean() ? dump : new InMemoryViewStore();
        int parts = 1 + random.nextInt(3);
        if (parts != 2) {
            database.restoreHeads(source);
        }
        if (parts != 1) {
            database.restoreDocuments(source);
        }
        tell(
                (source == dump ? "restore older " : "lose the ")
                        + List.of("heads", "documents", "heads and documents").get(parts - 1),
                -1);
        dump = before;
        promises.databaseFailed();
        promises.documentsMayBeWrong();
    }

    private void settle() {
        calm = true;
        for (Replica replica : replicas) {
            replica.kafka.cutOff = false;
            replica.cutOffFromDatabase = false;
            replica.kafka.elected = replica == replicas.get(0);
        }
        assertThat(scheduler.director.await(this, () -> busyUsers == 0, SETTLING_TIME.multipliedBy(10)))
                .as("every request ends")
                .isTrue();
        eventually(() -> {
            replicas.forEach(replica -> assertThat(replica.troubles()).isEmpty());
            promises.assertSettled();
        });
        for (Replica replica : replicas) {
            as(
                    replica,
                    () -> promises.assertServes(
                            replica.reports.current(), replica.cases.current().state()));
        }
    }

    /** Promise 7. The log comes back from an older copy while Kafka is away, and may then grow again with other events. */
    private void loseTheEndOfTheLog() {
        tell("lose the end of the log", -1);
        replicas.forEach(replica -> replica.kafka.cutOff = true);
        eventually(
                () -> replicas.forEach(replica -> assertThat(replica.troubles()).hasSizeGreaterThan(2)));
        List<Long> published = logs.ends(ClassificationEvent.LOG);
        promises.cutLog(random.nextInt(3) * 5);
        replicas.forEach(replica -> replica.kafka.cutOff = false);
        restart(random.nextInt(replicas.size()));
        eventually(() -> replicas.forEach(
                replica -> assertThat(replica.troubles()).anyMatch(trouble -> trouble.contains("has lost events"))));
        for (Replica replica : replicas) {
            as(replica, () -> assertThatThrownBy(replica.reports::current).hasMessageContaining("has lost events"));
        }
        assertThat(logs.ends(ClassificationEvent.LOG))
                .as("nothing is published from it")
                .isEqualTo(published);
    }

    private void eventually(Runnable assertion) {
        long start = scheduler.director.nanoTime();
        while (true) {
            scheduler.director.sleep(Duration.ofSeconds(1));
            scheduler.throwFailure();
            try {
                assertion.run();
                return;
            } catch (AssertionError e) {
                if (scheduler.director.since(start).compareTo(SETTLING_TIME) > 0) {
                    throw e;
                }
            }
        }
    }

    private void as(Replica replica, Runnable request) {
        AtomicBoolean done = new AtomicBoolean();
        replica.process.start("check", () -> {
            try {
                request.run();
            } finally {
                done.set(true);
            }
        });
        assertThat(scheduler.director.await(this, done::get, SETTLING_TIME)).isTrue();
        scheduler.throwFailure();
    }

    private void restart(int victim) {
        Replica old = replicas.get(victim);
        old.process.kill();
        old.events.stop();
        replicas.set(victim, start());
        replicas.get(victim).kafka.elected = old.kafka.elected;
    }

    private Replica start() {
        Replica replica = new Replica(this);
        new Users(this, replica).start();
        return replica;
    }

    private void tell(String what, int replica) {
        story.add("%d ms: %s%s"
                .formatted(scheduler.director.nanoTime() / 1_000_000, what, replica < 0 ? "" : " replica " + replica));
    }
}
