package org.trackrecord.eventstore.simulation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.trackrecord.eventstore.log.ThreadsAndTime;

/**
 * Runs the product's own threads one at a time, in an order that the seed alone decides, on a clock of its own. A thread
 * gives up its turn whenever it waits or calls a store.
 */
public final class SimulatedScheduler {
    private static final long MILLISECOND = 1_000_000;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    /** Unwinds a thread whose process has been killed. */
    static final class Killed extends RuntimeException {
        Killed() {
            super("killed", null, false, false);
        }
    }

    private static final class Task {
        final Process process;
        final Semaphore turn = new Semaphore(0);
        BooleanSupplier condition = () -> true;
        long deadline;

        Task(Process process) {
            this.process = process;
        }
    }

    public final Random random;
    /** The process of the test's own thread. */
    public final Process director = new Process();

    private final List<Task> tasks = new ArrayList<>();
    private final List<Throwable> failures = new ArrayList<>();
    private Task current = new Task(director);
    private long now;
    private int ids;

    public SimulatedScheduler(long seed) {
        // Neighbouring seeds would begin with much the same numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
        tasks.add(current);
    }

    /** The threads that are killed or frozen together. */
    public final class Process extends ThreadsAndTime {
        private boolean dead;
        private long frozenUntil;

        public void kill() {
            dead = true;
        }

        public void freeze(Duration time) {
            frozenUntil = now + time.toNanos();
        }

        /** A moment at which any other thread may run, or this one be killed. Now and then it lasts. */
        public void step() {
            int luck = random.nextInt(100);
            if (dead || luck < 30) {
                sleep(Duration.ofMillis(luck < 2 ? random.nextInt(400) : random.nextInt(3)));
            }
        }

        @Override
        public Runnable start(String name, Runnable body) {
            Task task = new Task(this);
            tasks.add(task);
            super.start(name, () -> run(task, body));
            return () -> {};
        }

        @Override
        public boolean await(Object monitor, BooleanSupplier condition, Duration timeout) {
            Task task = current;
            if (!dead) {
                task.condition = condition;
                task.deadline = now + timeout.toNanos();
                if (passTurn() != task) {
                    task.turn.acquireUninterruptibly();
                }
            }
            if (dead) {
                throw new Killed();
            }
            return condition.getAsBoolean();
        }

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public Instant now() {
            return START.plusMillis(now / MILLISECOND);
        }

        @Override
        public String newId() {
            return "id-" + ++ids;
        }
    }

    /** The product's workers outlive any failure, so a broken promise is kept here for the director. */
    public void check(Runnable assertion) {
        try {
            assertion.run();
        } catch (AssertionError e) {
            failures.add(e);
        }
    }

    public void throwFailure() {
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.get(0).toString(), failures.get(0));
        }
    }

    /** Kills every other process, and waits for its threads to end. */
    public void end() {
        tasks.stream().filter(task -> task.process != director).forEach(task -> task.process.kill());
        director.await(this, () -> tasks.size() == 1, Duration.ofMinutes(1));
    }

    private void run(Task task, Runnable body) {
        task.turn.acquireUninterruptibly();
        try {
            body.run();
        } catch (Killed e) {
            // As it should.
        } catch (RuntimeException | Error e) {
            failures.add(e);
        }
        tasks.remove(task);
        passTurn();
    }

    private Task passTurn() {
        List<Task> ready = ready();
        while (ready.isEmpty()) {
            now = tasks.stream()
                    .mapToLong(task -> task.process.frozenUntil > now ? task.process.frozenUntil : task.deadline)
                    .min()
                    .orElseThrow();
            ready = ready();
        }
        Task before = current;
        Task next = ready.get(random.nextInt(ready.size()));
        now += MILLISECOND / 10;
        current = next;
        if (next != before) {
            next.turn.release();
        }
        return next;
    }

    private List<Task> ready() {
        List<Task> ready = new ArrayList<>();
        for (Task task : tasks) {
            Process process = task.process;
            if (process.dead
                    || (process.frozenUntil <= now && (task.deadline <= now || task.condition.getAsBoolean()))) {
                ready.add(task);
            }
        }
        return ready;
    }
}
