package org.trackrecord.systemtests.bench;

import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;

/** What a service's heap holds after a full collection. Resident memory would mostly show garbage. */
final class LiveHeap implements AutoCloseable {
    /** For the services: a collection leaves no garbage behind, and the connection stays on loopback. */
    static final String OPTIONS = "-XX:MarkSweepDeadRatio=0 -Djava.rmi.server.hostname=127.0.0.1";

    private static final int SAMPLES = 20;

    private final JMXConnector connection;
    private final MemoryMXBean heap;

    LiveHeap(long pid) throws Exception {
        VirtualMachine service = VirtualMachine.attach("" + pid);
        try {
            connection = JMXConnectorFactory.connect(new JMXServiceURL(service.startLocalManagementAgent()));
        } finally {
            service.detach();
        }
        heap = ManagementFactory.getPlatformMXBean(connection.getMBeanServerConnection(), MemoryMXBean.class);
    }

    /** The most megabytes that work adds. Collections stop the service, so its usual time is given, to spread them over it. */
    double peakDuring(Timings.Task work, double usualMillis) throws Exception {
        long before = now();
        long peak = before;
        FutureTask<?> running = new FutureTask<>(() -> {
            work.run();
            return null;
        });
        new Thread(running).start();
        while (!running.isDone()) {
            TimeUnit.MICROSECONDS.sleep((long) (usualMillis * 1000 / SAMPLES));
            peak = Math.max(peak, now());
        }
        running.get();
        return (peak - before) / 1e6;
    }

    private long now() {
        heap.gc();
        return heap.getHeapMemoryUsage().getUsed();
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }
}
