package org.trackrecord.standalone.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.KafkaCluster;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which backup and restore name a Kafka cluster, in place of a data folder. */
final class ClusterOptions {
    private static final String HOST_AND_PORT = "[^\\s,/]+:\\d{1,5}";

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT,...",
            description = "Uses this Kafka cluster, not a data folder.")
    @Nullable
    String address;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description =
                    "A properties file of Kafka client settings, such as those for TLS and SASL. Those that a whole copy rests on, such as acks and isolation.level, cannot be changed.")
    @Nullable
    Path settingsFile;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    static void checkAddress(String address) {
        if (!address.matches(HOST_AND_PORT + "(," + HOST_AND_PORT + ")*")) {
            throw new CommandFailure("--kafka takes HOST:PORT, or several of them with commas between.");
        }
    }

    Optional<KafkaCluster> cluster() throws IOException {
        if (address == null && settingsFile == null) {
            return Optional.empty();
        }
        Map<String, String> settings = settingsFile == null ? new HashMap<>() : KafkaCluster.read(settingsFile);
        if (address != null) {
            checkAddress(address);
            settings.put(KafkaCluster.ADDRESS, address);
        }
        if (!settings.containsKey(KafkaCluster.ADDRESS)) {
            throw new CommandFailure(settingsFile + " has no " + KafkaCluster.ADDRESS + ". Add it, or give --kafka.");
        }
        if (command != null && command.commandLine().getParseResult().hasMatchedOption("--data")) {
            throw new CommandFailure("Name a data folder with --data, or a Kafka cluster, but not both.");
        }
        return Optional.of(new KafkaCluster(settings));
    }
}
