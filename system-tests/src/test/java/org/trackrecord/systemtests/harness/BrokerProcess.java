package org.trackrecord.systemtests.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.trackrecord.gateway.Replica;
import org.trackrecord.standalone.process.KafkaBroker;
import org.trackrecord.standalone.process.StoreSecret;

/** Starts a Kafka broker of a test's own. It ends when the test's JVM does. */
public final class BrokerProcess {
    private BrokerProcess() {}

    /** Its data and its broker.log go into the folder. The settings are name=value, and override the launcher's. */
    public static Process start(Path folder, int port, int controllerPort, List<String> settings) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                KafkaBroker.class.getName(),
                folder.resolve("kafka").toString(),
                "" + port,
                "" + controllerPort));
        command.addAll(List.of(
                "listeners=PLAINTEXT://%s:%d,CONTROLLER://%s:%d"
                        .formatted(Replica.HOST, port, Replica.HOST, controllerPort),
                "listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name=PLAINTEXT"));
        command.addAll(settings);
        ProcessBuilder broker = new ProcessBuilder(command);
        broker.environment().put(StoreSecret.VARIABLE, UUID.randomUUID().toString());
        return broker.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("broker.log").toFile())
                .start();
    }
}
