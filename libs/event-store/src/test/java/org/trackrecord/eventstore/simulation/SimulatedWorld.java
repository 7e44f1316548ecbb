package org.trackrecord.eventstore.simulation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.memory.InMemoryLogStore;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.view.ViewStore;

/** What the replicas of one schedule share. A simulation adds its users, its faults and the promises that it checks. */
public abstract class SimulatedWorld {

    public final SimulatedScheduler scheduler;
    public final InMemoryLogStore logs = new InMemoryLogStore();
    public final InMemoryViewStore database = new InMemoryViewStore();

    /** Once it is calm, nothing fails any more. */
    public boolean calm;

    public int busyUsers;

    protected SimulatedWorld(long seed) {
        scheduler = new SimulatedScheduler(seed);
    }

    protected void logsChanged() {}

    protected void published(List<NewRecord> records) {}

    protected void databaseChanged() {}

    public boolean chance(int percent) {
        return !calm && scheduler.random.nextInt(100) < percent;
    }

    /** A user who makes a request again and again, until it is calm. */
    public void repeat(SimulatedScheduler.Process process, String name, int longestPauseMs, Runnable request) {
        busyUsers++;
        process.start(name, () -> {
            try {
                while (!process.await(this, () -> calm, Duration.ofMillis(scheduler.random.nextInt(longestPauseMs)))) {
                    try {
                        request.run();
                    } catch (StoreUnavailable e) {
                        // A 503 breaks no promise.
                    }
                }
            } finally {
                busyUsers--;
            }
        });
    }

    /** One replica's way to the database. Any call can be overtaken or fail, before its effect or after. */
    public ViewStore databaseOf(SimulatedScheduler.Process process, BooleanSupplier cutOff) {
        Runnable reach = () -> {
            process.step();
            if (cutOff.getAsBoolean()) {
                throw new StoreUnavailable("The database is not available", null);
            }
        };
        return (ViewStore) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ViewStore.class}, (proxy, method, arguments) -> {
                    reach.run();
                    Object answer;
                    try {
                        answer = method.invoke(database, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                    if (Set.of("put", "remove", "replaceHead").contains(method.getName())) {
                        databaseChanged();
                    }
                    reach.run();
                    return answer;
                });
    }
}
