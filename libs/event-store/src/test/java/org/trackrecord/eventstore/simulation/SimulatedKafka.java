package org.trackrecord.eventstore.simulation;

import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.trackrecord.eventstore.log.Batch;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.memory.InMemoryLogStore;

/** One replica's way to the logs, on which announcements are lost, answers go missing and records come twice. */
public final class SimulatedKafka implements LogStore {
    private final SimulatedWorld world;
    private final InMemoryLogStore logs;
    private final Random random;
    private final SimulatedScheduler.Process process;
    public boolean cutOff;
    public boolean elected;

    public SimulatedKafka(SimulatedWorld world, SimulatedScheduler.Process process) {
        this.world = world;
        this.logs = world.logs;
        this.random = world.scheduler.random;
        this.process = process;
    }

    @Override
    public String ensure(Log<?> log) {
        return call(() -> logs.ensure(log));
    }

    @Override
    public List<Long> ends(Log<?> log) {
        return call(() -> logs.ends(log));
    }

    @Override
    public long append(List<NewRecord> records) {
        return write(records, () -> {
            // A mirroring tool that starts again repeats the first parts of a submission, or the last.
            if (world.chance(15)) {
                logs.append(records.subList(0, random.nextInt(records.size())));
            }
            long offset = logs.append(records);
            if (world.chance(15)) {
                logs.append(records.subList(random.nextInt(records.size()), records.size()));
            }
            return offset;
        });
    }

    @Override
    public void abortLeftovers(Log<?> log) {}

    @Override
    public void listen(Log<?> log, Consumer<Batch> listener) {
        logs.listen(log, batch -> {
            if (!cutOff && !world.chance(25)) {
                listener.accept(batch);
            }
        });
    }

    @Override
    public Reader reader() {
        return (topic, partition, from) -> call(() -> {
            Batch all = logs.reader().read(topic, partition, from);
            long next = Math.min(all.next(), from + 1 + random.nextInt(30));
            return new Batch(
                    partition,
                    from,
                    next,
                    all.items().stream().filter(item -> item.offset() < next).toList());
        });
    }

    @Override
    public boolean elected() {
        return elected;
    }

    @Override
    public Writer takeOver(String id, List<Log<?>> written) {
        Writer writer = call(() -> logs.takeOver(id, written));
        return records -> write(records, () -> {
            long offset = writer.commit(records);
            world.published(records);
            return offset;
        });
    }

    private long write(List<NewRecord> records, Supplier<Long> append) {
        return call(() -> {
            if (world.chance(8)) {
                records.forEach(record -> logs.appendAborted(record.topic(), 0));
                throw StoreUnavailable.unconfirmed(null);
            }
            long offset = append.get();
            world.logsChanged();
            if (records.size() > 1) {
                records.stream().map(NewRecord::topic).distinct().forEach(topic -> logs.appendAborted(topic, 0));
            }
            if (world.chance(8)) {
                throw StoreUnavailable.unconfirmed(null);
            }
            return offset;
        });
    }

    private <T> T call(Supplier<T> operation) {
        reach();
        T answer = operation.get();
        reach();
        return answer;
    }

    private void reach() {
        process.step();
        if (cutOff) {
            throw new StoreUnavailable("Kafka is not available", null);
        }
    }
}
