package org.trackrecord.web;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** A few at work, a few in line, and a refusal for the rest. */
public final class Turns {
    private static final long LOOK_UP_MILLIS = 200;

    public interface Work<T, X extends Exception> {
        T run() throws X;
    }

    private final Semaphore working;
    private final Semaphore admitted;
    private final Duration longestWait;
    private final Message busy;

    /** With a line of any length. */
    public Turns(int atWork, Duration longestWait, Message busy) {
        this(atWork, Integer.MAX_VALUE - atWork, longestWait, busy);
    }

    Turns(int atWork, int inLine, Duration longestWait, Message busy) {
        working = new Semaphore(atWork, true);
        admitted = new Semaphore(atWork + inLine);
        this.longestWait = longestWait;
        this.busy = busy;
    }

    public <T, X extends Exception> T take(Work<T, X> work) throws X {
        return take(() -> {}, work);
    }

    /** @param stopCheck throws when the work is no longer wanted */
    <T, X extends Exception> T take(Runnable stopCheck, Work<T, X> work) throws X {
        if (!admitted.tryAcquire()) {
            throw Refusal.busy(busy);
        }
        try {
            await(stopCheck);
            try {
                stopCheck.run();
                return work.run();
            } finally {
                working.release();
            }
        } finally {
            admitted.release();
        }
    }

    private void await(Runnable stopCheck) {
        long deadline = System.nanoTime() + longestWait.toNanos();
        try {
            while (!working.tryAcquire(LOOK_UP_MILLIS, TimeUnit.MILLISECONDS)) {
                stopCheck.run();
                if (System.nanoTime() - deadline > 0) {
                    throw Refusal.busy(busy);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.busy(Message.of("stopping"));
        }
    }
}
