package org.trackrecord.eventstore.log;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A thread that repeats a step until it is stopped. It outlives any failure, and says what the current one is. */
public final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(250);

    private final String name;
    private final ThreadsAndTime runtime;
    private final Runnable step;
    private volatile Runnable interrupt = () -> {};
    private volatile boolean running = true;
    private volatile @Nullable String trouble;

    public Worker(String name, Runnable step) {
        this(name, new ThreadsAndTime(), step);
    }

    public Worker(String name, ThreadsAndTime runtime, Runnable step) {
        this.name = name;
        this.runtime = runtime;
        this.step = step;
    }

    public void start() {
        interrupt = runtime.start(name, this::repeat);
    }

    public void stop() {
        running = false;
        interrupt.run();
    }

    /** Why the last step failed, if it did. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** A failure in words. The message of an error such as "Java heap space" says too little alone. */
    public static String describe(Throwable failure) {
        return failure instanceof Error
                ? failure.toString()
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private void repeat() {
        try {
            while (running) {
                // Only stop() ends a worker. A stray interrupt would make every wait return at once.
                if (!Thread.interrupted() && !attempt()) {
                    runtime.sleep(RETRY_PAUSE);
                }
            }
        } finally {
            if (running) {
                trouble = "Its thread has ended. Restart the service";
            }
        }
    }

    private boolean attempt() {
        try {
            step.run();
            if (trouble != null) {
                LOG.infof("%s has recovered", name);
                trouble = null;
            }
            return true;
        } catch (RuntimeException | Error e) {
            String before = trouble;
            trouble = describe(e);
            if (running && before == null) {
                LOG.warnf(e instanceof StoreUnavailable ? null : e, "%s: %s", name, trouble);
            }
            return false;
        }
    }
}
