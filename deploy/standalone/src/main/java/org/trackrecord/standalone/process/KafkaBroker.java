package org.trackrecord.standalone.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.trackrecord.gateway.Replica;
import org.trackrecord.standalone.folder.DataFolder;

/**
 * The process of a one-node Apache Kafka cluster. Arguments: its folder, its port, its controller's port, and any
 * number of name=value settings, with which it can be one node of several.
 */
public final class KafkaBroker {
    static final String NAME = "kafka";

    private static final int HEAP_MEGABYTES = 512;

    private KafkaBroker() {}

    static JavaProgram program(DataFolder folder, StoreSecret secret, int port, int controllerPort) {
        return JavaProgram.server(
                NAME,
                HEAP_MEGABYTES,
                secret,
                KafkaBroker.class,
                folder.kafka().toString(),
                Integer.toString(port),
                Integer.toString(controllerPort));
    }

    public static void main(String[] arguments) throws Exception {
        LauncherWatchdog.start();
        Path folder = Path.of(arguments[0]);
        Properties settings = settings(folder, Replica.HOST + ":" + arguments[1], Replica.HOST + ":" + arguments[2]);
        for (String setting : List.of(arguments).subList(3, arguments.length)) {
            settings.load(new StringReader(setting));
        }
        if (!Files.exists(folder)) {
            format(folder, settings);
        }
        Files.writeString(new DataFolder(folder.resolveSibling(".")).kafkaMarker(), "");
        // Kafka's threads would keep a broker that failed to start alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("The broker could not start: " + failure);
            Runtime.getRuntime().halt(1);
        });
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.startup();
        server.awaitShutdown();
    }

    /** Formats beside the folder and then renames, so that a crash leaves no half-made cluster. */
    private static void format(Path folder, Properties settings) throws Exception {
        Path draft = Files.createTempDirectory(folder.getParent(), "draft");
        new Formatter()
                .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                .setClusterId(
                        settings.getProperty("cluster.id", Uuid.randomUuid().toString()))
                .setControllerListenerName("CONTROLLER")
                .setMetadataLogDirectory(draft.toString())
                .addDirectory(draft.toString())
                .run();
        Files.move(draft, folder);
    }

    private static Properties settings(Path folder, String broker, String controller) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = Objects.requireNonNull(KafkaBroker.class.getResourceAsStream("/broker.properties"))) {
            settings.load(fixed);
        }
        // Relative to the data folder, where this process runs: Kafka would split a full path at its commas.
        settings.setProperty("log.dirs", folder.getFileName().toString());
        settings.setProperty("listeners", "CLIENTS://" + broker + ",CONTROLLER://" + controller);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        String login = new StoreSecret().kafkaLogin();
        for (String listener : List.of("clients", "controller")) {
            String prefix = "listener.name." + listener + ".scram-sha-256.";
            settings.setProperty(prefix + "sasl.jaas.config", login);
            settings.setProperty(prefix + "sasl.server.callback.handler.class", StoreSecret.class.getName());
        }
        return settings;
    }
}
