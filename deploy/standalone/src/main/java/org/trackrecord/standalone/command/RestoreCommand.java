package org.trackrecord.standalone.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.BackupReader;
import org.trackrecord.standalone.backup.BackupToKafka;
import org.trackrecord.standalone.backup.KafkaCluster;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.process.TemporaryBroker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Restores a backup into a new data folder, ready for 'up', or into an empty Kafka cluster.",
        footer = {
            "%nIt refuses a damaged file, a folder in which an installation has run, and topics that hold events. It deletes nothing.",
            "%nA restore is one Kafka transaction. It must end within transaction.timeout.ms, which is 15 minutes unless --kafka-config changes it, and at most the brokers' transaction.max.timeout.ms. After one that was killed, nobody can read the topics until that time has passed or it is run again."
        })
final class RestoreCommand implements Callable<Integer> {

    /** What `token` or a copied key leaves in a folder that has never run. */
    private static final Set<String> HARMLESS = Set.of("signing-key.json", "installation-id", "lock", "setup.lock");

    @Parameters(paramLabel = "FILE", description = "A file that 'backup' wrote.")
    Path file = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    ClusterOptions clusterOptions = new ClusterOptions();

    @Option(
            names = "--replication",
            paramLabel = "N",
            defaultValue = "${env:TRACKRECORD_REPLICATION:-3}",
            description = "How many copies a new topic of a cluster has. Default: ${DEFAULT-VALUE}")
    short replication;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (replication < 1) {
            throw new CommandFailure("--replication must be 1 or more.");
        }
        Optional<KafkaCluster> cluster = clusterOptions.cluster();
        if (cluster.isPresent()) {
            restoreInto(cluster.get());
        } else {
            restoreInto(data.folder());
        }
        return 0;
    }

    private void restoreInto(KafkaCluster cluster) throws IOException, InterruptedException {
        BackupReader.Contents contents = BackupReader.verify(file);
        BackupToKafka.load(file, contents.header(), cluster, replication, true).forEach(System.err::println);
        System.out.printf(
                "Restored %d events, saved at %s. Start the services.%n",
                contents.events(), contents.header().created());
        if (contents.header().demo()) {
            System.out.println("The backup holds the demo's unofficial sample. Say so in TRACKRECORD_NOTICE.");
        }
    }

    private void restoreInto(DataFolder folder) throws IOException, InterruptedException {
        BackupReader.Contents contents = restore(file, folder);
        System.out.printf(
                "Restored %d events, saved at %s. Start it with: trackrecord up %s%n",
                contents.events(), contents.header().created(), folder.asOption());
    }

    /** The logs are built beside their place and then renamed. Until then `up` refuses the folder, and a restore takes it. */
    static BackupReader.Contents restore(Path file, DataFolder folder) throws IOException, InterruptedException {
        checkNew(folder);
        boolean existed = Files.exists(folder.root());
        Closeable lock = folder.lock();
        try (lock) {
            checkNew(folder);
            DataFolder draft = folder.restoring();
            boolean begunBefore = folder.hasUnfinishedRestore();
            Files.createDirectories(draft.root());
            BackupReader.Contents contents;
            try {
                contents = BackupReader.verify(file);
            } catch (CommandFailure refused) {
                if (!begunBefore) {
                    (existed ? draft : folder).delete();
                }
                throw refused;
            }
            // A folder of its own for each try, since the broker of a killed one may not have ended yet.
            DataFolder attempt = new DataFolder(Files.createTempDirectory(draft.root(), "try"));
            try (TemporaryBroker broker = new TemporaryBroker(attempt)) {
                BackupToKafka.load(
                        file, contents.header(), new KafkaCluster(broker.clientSettings()), (short) 1, false);
            }
            Files.deleteIfExists(folder.demo());
            if (contents.header().demo()) {
                DemoLoader.markLoaded(folder);
            }
            Files.move(attempt.kafka(), folder.kafka(), StandardCopyOption.ATOMIC_MOVE);
            folder.write(folder.kafkaMarker(), "");
            draft.delete();
            return contents;
        }
    }

    private static void checkNew(DataFolder folder) throws IOException {
        if (!Files.isDirectory(folder.root())) {
            return;
        }
        Set<Path> ofAnEarlierTry =
                folder.hasUnfinishedRestore() ? Set.of(folder.restoring().root(), folder.demo()) : Set.of();
        try (Stream<Path> files = Files.list(folder.root())) {
            if (files.anyMatch(
                    found -> !HARMLESS.contains(found.getFileName().toString()) && !ofAnEarlierTry.contains(found))) {
                String why = RunningInstallation.in(folder)
                        .map(running -> "is in use by " + running.url())
                        .orElse("is not empty");
                throw new CommandFailure(
                        folder.root() + " " + why + ". Restore into a new folder, with --data. Nothing was changed.");
            }
        }
    }
}
