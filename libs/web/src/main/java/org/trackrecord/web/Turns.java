package org.trackrecord.web;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** A few at work, a few in line, and an answer at once for the rest. */
final class Turns {
    private static final long LOOK_UP_MILLIS = 200;

    private final Semaphore working;
    private final Semaphore admitted;
    private final Duration longestWait;

    Turns(int atWork, int inLine, Duration longestWait) {
        working = new Semaphore(atWork, true);
        admitted = new Semaphore(atWork + inLine);
        this.longestWait = longestWait;
    }

    /** @param stopCheck throws when the work is no longer wanted */
    <T> T take(Runnable stopCheck, Callable<T> work) throws Exception {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        try {
            long deadline = System.nanoTime() + longestWait.toNanos();
            while (!working.tryAcquire(LOOK_UP_MILLIS, TimeUnit.MILLISECONDS)) {
                stopCheck.run();
                if (System.nanoTime() - deadline > 0) {
                    throw busy();
                }
            }
            try {
                stopCheck.run();
                return work.call();
            } finally {
                working.release();
            }
        } finally {
            admitted.release();
        }
    }

    private static Refusal busy() {
        return Refusal.busy(Message.of("too-many-large-requests"));
    }
}
