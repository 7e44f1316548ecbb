package org.trackrecord.standalone.process;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.logfiles.KafkaFolder;

/** Starts the processes of a plan, restarts those that die, and stops them in order. */
public final class Supervisor {
    /** A process that ends by itself sooner than this has failed at start. */
    private static final Duration START_PERIOD = Duration.ofSeconds(30);

    private static final int MOST_FAILED_STARTS = 3;
    private static final Duration RESTART_DELAY = Duration.ofMillis(500);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    /** The exit statuses after SIGINT, SIGKILL and SIGTERM, which are no fault of the process. */
    private static final Set<Integer> SIGNALLED = Set.of(130, 137, 143);

    private final DataFolder folder;
    private final List<JavaProgram> stores;
    private final List<JavaProgram> services;

    private final CompletableFuture<Exception> firstFailure = new CompletableFuture<>();
    private final Map<String, Process> processes = new HashMap<>();
    private RunningInstallation running;
    private volatile boolean stopping;

    public Supervisor(DataFolder folder, ProcessPlan plan, String url) {
        this.folder = folder;
        this.stores = plan.stores();
        this.services = plan.services();

        this.running = new RunningInstallation(
                url, plan.kafka(), plan.mongodb(), ProcessHandle.current().pid(), Map.of());
    }

    /** Work that ends the whole installation if it fails. */
    public interface Task {
        void run() throws Exception;
    }

    /** Runs until a signal ends the JVM or a task fails. All start at once, and the services wait for the stores. */
    public void run(Task startup) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        Stream.concat(stores.stream(), services.stream())
                .forEach(program -> inBackground(program.name(), () -> keepAlive(program)));
        inBackground("startup", startup);
        Exception failure = firstFailure.join();
        stop();
        throw failure;
    }

    /** The services first, so that they can still finish their writes. */
    private synchronized void stop() {
        if (stopping) {
            return;
        }
        stopping = true;
        try {
            end(services);
            end(stores);
            RunningInstallation.erase(folder);
        } catch (IOException | InterruptedException e) {
            System.err.println("trackrecord: Stopping was cut short: " + e);
        }
    }

    private void inBackground(String name, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (Exception e) {
                        firstFailure.complete(e);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    private void keepAlive(JavaProgram program) throws IOException, InterruptedException {
        int failures = 0;
        for (Process process = launch(program); process != null; process = launchAgain(program)) {
            long started = System.nanoTime();
            int status = process.waitFor();
            boolean failedAtStart = !SIGNALLED.contains(status)
                    && folder.lackOfRoom().isEmpty()
                    && System.nanoTime() - started < START_PERIOD.toNanos();
            failures = failedAtStart ? failures + 1 : 0;
            // Ctrl-C reaches every process at once: the pause also lets the launcher learn that it is stopping.
            Thread.sleep(RESTART_DELAY.toMillis());
            if (failures == MOST_FAILED_STARTS) {
                throw new CommandFailure(program.name() + " failed to start " + MOST_FAILED_STARTS
                        + " times in a row. The cause is in " + folder.log(program.name()));
            }
            if (!stopping) {
                System.out.println(program.name() + " ended with status " + status + ": restarting it. Its log is "
                        + folder.log(program.name()));
            }
        }
    }

    /** A full disk is waited out. A broker that died may have died of damage, which a new one would cut away. */
    private @Nullable Process launchAgain(JavaProgram program) throws IOException, InterruptedException {
        folder.lackOfRoom()
                .ifPresent(why -> System.out.println(why + " " + program.name() + " starts again once there is room."));
        while (!stopping && folder.lackOfRoom().isPresent()) {
            Thread.sleep(RESTART_DELAY.toMillis());
        }
        if (!stopping && program.name().equals(KafkaBroker.NAME)) {
            new KafkaFolder(folder).prepareForABroker();
        }
        return launch(program);
    }

    private synchronized @Nullable Process launch(JavaProgram program) throws IOException {
        if (stopping) {
            return null;
        }
        Process process = program.start(folder);
        processes.put(program.name(), process);
        running = running.with(program.name(), process.pid());
        running.save(folder);
        return process;
    }

    private void end(List<JavaProgram> programs) throws InterruptedException {
        List<Process> started = programs.stream()
                .map(program -> processes.get(program.name()))
                .filter(Objects::nonNull)
                .toList();
        // Through the handle, because Process.destroy also closes standard input, and a server then halts at once.
        started.forEach(process -> process.toHandle().destroy());
        long deadline = System.nanoTime() + STOP_TIMEOUT.toNanos();
        for (Process process : started) {
            if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                process.destroyForcibly().waitFor();
            }
        }
    }
}
