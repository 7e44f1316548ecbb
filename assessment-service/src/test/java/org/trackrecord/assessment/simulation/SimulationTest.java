package org.trackrecord.assessment.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The event store and the publisher under seeded faults. {@code -Dsimulation.seed=N -Dsimulation.schedules=1} repeats one. */
class SimulationTest {
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);
    private static final int SCHEDULES = Integer.getInteger("simulation.schedules", 200);
    private static final Logger STORE_LOG = Logger.getLogger("org.trackrecord.eventstore");

    @BeforeAll
    static void silenceExpectedFailures() {
        STORE_LOG.setLevel(Level.OFF);
    }

    @AfterAll
    static void hearFailuresAgain() {
        STORE_LOG.setLevel(null);
    }

    @Test
    void thePromisesHoldInEverySchedule() {
        AtomicLong writes = new AtomicLong();
        AtomicLong events = new AtomicLong();
        LongStream.range(FIRST_SEED, FIRST_SEED + SCHEDULES).parallel().forEach(seed -> {
            Promises kept = run(seed).promises;
            writes.addAndGet(kept.newestSeen());
            events.addAndGet(kept.published().size());
        });
        System.out.printf(
                "%d schedules: %d accepted writes, %d classification events%n", SCHEDULES, writes.get(), events.get());
        assertThat(Math.min(writes.get(), events.get()))
                .as("the schedules did some work")
                .isGreaterThanOrEqualTo(SCHEDULES / 2);
    }

    @Test
    void aSeedAlwaysGivesTheSameSchedule() {
        for (long seed = 1; seed <= 5; seed++) {
            assertThat(outcome(run(seed))).isEqualTo(outcome(run(seed)));
        }
    }

    private static List<Object> outcome(World world) {
        return List.of(
                world.story,
                world.promises.published(),
                world.database.head("reports"),
                world.scheduler.director.nanoTime());
    }

    private static World run(long seed) {
        World world = new World(seed);
        try {
            world.run();
            return world;
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed %d failed: %s%n%s".formatted(seed, e.getMessage(), String.join("\n", world.story)), e);
        }
    }
}
