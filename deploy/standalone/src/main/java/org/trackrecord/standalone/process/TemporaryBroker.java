package org.trackrecord.standalone.process;

import java.io.IOException;
import java.util.Map;
import org.trackrecord.gateway.Replica;
import org.trackrecord.standalone.folder.DataFolder;

/** A data folder's broker, with no services around it. */
public final class TemporaryBroker implements AutoCloseable {
    private final PortReservations ports = new PortReservations();
    private final StoreSecret secret = StoreSecret.random();
    private final int port;
    private final Process process;

    /** Returns at once: Kafka's clients wait for it by themselves. */
    public TemporaryBroker(DataFolder folder) throws IOException {
        port = ports.reserve();
        process = KafkaBroker.program(folder, secret, port, ports.reserve()).start(folder);
    }

    public Map<String, String> clientSettings() {
        return secret.kafkaClient(Replica.HOST + ":" + port);
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().join();
        ports.close();
    }
}
