package org.trackrecord.eventstore.log;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Threads, waits, time and random ids: all that makes two runs differ. A simulation puts its own in their place. */
@Singleton
public class ThreadsAndTime {
    private final Clock clock;

    public ThreadsAndTime() {
        this(Clock.systemUTC());
    }

    @Inject
    ThreadsAndTime(Clock clock) {
        this.clock = clock;
    }

    /** Runs the body on a thread of its own. Gives what interrupts it. */
    public Runnable start(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
        return thread::interrupt;
    }

    /** Waits for a condition, which is tested whenever the monitor is notified. False at the timeout or an interrupt. */
    public boolean await(Object monitor, BooleanSupplier condition, Duration timeout) {
        long deadline = nanoTime() + timeout.toNanos();
        synchronized (monitor) {
            while (!condition.getAsBoolean()) {
                long left = deadline - nanoTime();
                if (left <= 0) {
                    return false;
                }
                try {
                    TimeUnit.NANOSECONDS.timedWait(monitor, left);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    return false;
                }
            }
            return true;
        }
    }

    public final void sleep(Duration pause) {
        await(new Object(), () -> false, pause);
    }

    public long nanoTime() {
        return System.nanoTime();
    }

    /** The time since a reading of {@link #nanoTime}. */
    public final Duration since(long start) {
        return Duration.ofNanos(nanoTime() - start);
    }

    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public String newId() {
        return UUID.randomUUID().toString();
    }
}
