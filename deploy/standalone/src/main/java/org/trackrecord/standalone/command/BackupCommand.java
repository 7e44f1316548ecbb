package org.trackrecord.standalone.command;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.BackupChecks;
import org.trackrecord.standalone.backup.KafkaCluster;
import org.trackrecord.standalone.backup.KafkaToBackup;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.logfiles.KafkaFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Saves every event log of a running installation, or of a Kafka cluster, to one checksummed file.",
        footer = {
            "%nIt fails, and replaces nothing, if a log is damaged, has lost its start or its end, or lacks the reports behind its results.",
            "%nThe file is gzipped JSON, one object to a line. The first has format (trackrecord-backup), version (1), created, demo, and topics with their numbers of partitions. Then each event has topic, partition, key, and its value as text, in the order of its partition. The last has the number of events, and the sha256 of all the unzipped bytes before it."
        })
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "An earlier backup there is replaced only by a whole one that holds all its events.")
    Path file = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    ClusterOptions clusterOptions = new ClusterOptions();

    @Override
    public Integer call() throws IOException {
        DataFolder folder = data.folder();
        Optional<KafkaCluster> cluster = clusterOptions.cluster();
        KafkaCluster kafka = cluster.isPresent() ? cluster.get() : KafkaCluster.of(folder);
        Path target = file.toAbsolutePath();
        if (target.getParent() == null || !Files.isDirectory(target.getParent()) || Files.isDirectory(target)) {
            throw new CommandFailure(target + " must be a file in a folder that exists.");
        }
        BackupChecks checks = new BackupChecks(target);
        Path draft = Files.createTempFile(target.getParent(), ".backup", null);
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            long events = KafkaToBackup.save(
                    kafka,
                    cluster.isEmpty() && Files.exists(folder.demo()),
                    topic -> cluster.isEmpty() ? new KafkaFolder(folder).recorded(topic) : List.of(),
                    out,
                    checks::take);
            out.getFD().sync();
            checks.finish();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            System.out.println("Saved " + events + " events to " + target);
        } finally {
            Files.deleteIfExists(draft);
        }
        if (cluster.isEmpty()) {
            noteIn(folder, target);
        }
        return 0;
    }

    /** The backup is good even if the data folder is too full for the note. */
    private static void noteIn(DataFolder folder, Path backup) {
        try {
            folder.write(folder.lastBackup(), backup.toString());
        } catch (IOException e) {
            System.err.println("trackrecord: The metrics will not show this backup: " + e.getMessage());
        }
    }
}
