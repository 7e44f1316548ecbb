package org.trackrecord.eventstore.log;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one loop that follows a log, for views, replays and the publisher alike. It folds new events as they are
 * announced. Twice a second, and whenever it has missed some, it reads the log itself up to its end.
 */
public final class LogFollower {
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(500);
    private static final Duration IDLE_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    private final String name;
    private final Log<?> log;
    private final LogStore logs;
    private final LogStore.Reader reader;
    private final Supplier<Optional<Sink>> open;
    private final ThreadsAndTime runtime;
    private final LiveBatches live;
    private final Worker worker;
    private @Nullable Sink sink;
    private long nextCheck;
    private boolean interrupted;
    private volatile boolean catchingUp = true;
    private volatile long position;
    private volatile long lag;
    private volatile long lastMoved;

    /** @param open gives a sink to start with, or none while this replica has nothing to do */
    public LogFollower(String name, Log<?> log, LogStore logs, ThreadsAndTime runtime, Supplier<Optional<Sink>> open) {
        this.name = name;
        this.log = log;
        this.logs = logs;
        this.reader = logs.reader();
        this.open = open;
        this.runtime = runtime;
        this.lastMoved = runtime.nanoTime();
        this.live = new LiveBatches(runtime);
        this.worker = new Worker(name, runtime, this::step);
        logs.listen(log, live::offer);
    }

    /**
     * Feeds a sink up to these offsets, on the caller's thread, and tells how many offsets are left.
     *
     * @return false if the sink wanted no more
     */
    public static boolean read(LogStore.Reader reader, Sink sink, List<Long> ends, LongConsumer left) {
        Fold<?, ?> fold = sink.fold();
        for (int partition = 0; partition < ends.size(); partition++) {
            long end = ends.get(partition);
            while (fold.next(partition) < end) {
                left.accept(Checkpoint.behind(fold.checkpoints(), ends));
                if (!feed(sink, reader.read(fold.log().topic(), partition, fold.next(partition)), end)) {
                    return false;
                }
            }
        }
        boolean goOn = sink.flush();
        left.accept(0);
        return goOn;
    }

    public Worker worker() {
        return worker;
    }

    /** Has the log read now, for a caller who waits for an event that has not been announced. */
    public void wake() {
        live.wake();
    }

    public ConsumerStatus status() {
        Duration silence = runtime.since(lastMoved);
        String trouble = silence.compareTo(LONGEST_SILENCE) > 0
                ? "It has made no progress for " + silence.toSeconds() + " s"
                : worker.trouble().orElse(catchingUp ? "It is catching up with the log" : null);
        return new ConsumerStatus(name, log.topic(), position, lag, trouble);
    }

    /** One round of the worker. */
    void step() {
        lastMoved = runtime.nanoTime();
        if (sink == null) {
            sink = open.get().orElse(null);
            catchingUp = sink != null;
        }
        Sink current = sink;
        if (current == null) {
            lag = 0;
            runtime.sleep(IDLE_PAUSE);
            return;
        }
        try {
            if (!follow(current)) {
                drop(current);
            }
        } catch (RuntimeException | Error e) {
            interrupted = true;
            if (current.fold().intact()) {
                current.failed(e);
            } else {
                drop(current);
            }
            throw e;
        }
    }

    private void drop(Sink current) {
        sink = null;
        catchingUp = true;
        current.close();
        // Whatever was announced or fetched ahead may be of a log that is gone.
        live.await(Duration.ZERO);
        reader.close();
    }

    private boolean follow(Sink current) {
        Duration untilCheck = Duration.ofNanos(nextCheck - runtime.nanoTime());
        try {
            return (catchingUp || interrupted || untilCheck.compareTo(Duration.ZERO) <= 0)
                    ? catchUp(current)
                    : takeLive(current, untilCheck);
        } catch (UnreadableEvent e) {
            // Whatever came before it still counts.
            if (!flush(current)) {
                return false;
            }
            lag = Checkpoint.behind(current.fold().checkpoints(), logs.ends(log));
            throw e;
        }
    }

    private boolean takeLive(Sink current, Duration timeout) {
        for (Batch batch : live.await(timeout)) {
            if (current.fold().next(batch.partition()) < batch.from()) {
                return catchUp(current);
            }
            if (!feed(current, batch, batch.next())) {
                return false;
            }
        }
        return flush(current);
    }

    private boolean catchUp(Sink current) {
        if (!current.valid()) {
            return false;
        }
        List<Long> ends = logs.ends(log);
        List<Checkpoint> checkpoints = current.fold().checkpoints();
        // While nobody looked, the log may have been replaced by one that has grown as long.
        if (Checkpoint.past(checkpoints, ends) || ((catchingUp || interrupted) && !stillHolds(checkpoints))) {
            current.logReplaced();
            return false;
        }
        if (!read(reader, current, ends, this::behindBy)) {
            return false;
        }
        position = current.fold().position();
        current.caughtUp();
        catchingUp = false;
        interrupted = false;
        nextCheck = runtime.nanoTime() + CHECK_INTERVAL.toNanos();
        return true;
    }

    private void behindBy(long offsets) {
        lag = offsets;
        lastMoved = runtime.nanoTime();
    }

    private boolean flush(Sink current) {
        boolean goOn = current.flush();
        position = goOn ? current.fold().position() : position;
        return goOn;
    }

    /** Whether each partition still ends, at its checkpoint, with the event that the fold read last. */
    private boolean stillHolds(List<Checkpoint> checkpoints) {
        for (int partition = 0; partition < checkpoints.size(); partition++) {
            Checkpoint checkpoint = checkpoints.get(partition);
            Checkpoint.LastRead found = Checkpoint.START.lastRead();
            for (long next = Math.max(0, checkpoint.lastRead().offset()); next < checkpoint.offset(); ) {
                Batch batch = reader.read(log.topic(), partition, next);
                for (Batch.Item item : batch.items()) {
                    if (item.offset() < checkpoint.offset()) {
                        found = new Checkpoint.LastRead(item.offset(), EventCodec.idOf(item.json()));
                    }
                }
                next = batch.next();
            }
            if (!found.equals(checkpoint.lastRead())) {
                return false;
            }
        }
        return true;
    }

    private static boolean feed(Sink sink, Batch batch, long end) {
        for (Batch.Item item : batch.items()) {
            if (item.offset() < end) {
                sink.fold().take(batch.partition(), item.offset(), item.json());
                if (sink.full() && !sink.flush()) {
                    return false;
                }
            }
        }
        sink.fold().skipTo(batch.partition(), Math.min(end, batch.next()));
        return true;
    }
}
