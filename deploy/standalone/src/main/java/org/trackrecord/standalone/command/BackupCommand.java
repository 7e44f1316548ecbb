package org.trackrecord.standalone.command;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.BackupChecks;
import org.trackrecord.standalone.backup.BackupReader;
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
                "Saves every event log of a running installation, or of a Kafka cluster, to one checksummed file.")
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
        checkTarget(target);
        Path draft = Files.createTempFile(Objects.requireNonNull(target.getParent()), ".backup", null);
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            long events = KafkaToBackup.save(
                    kafka,
                    cluster.isEmpty() && Files.exists(folder.demo()),
                    topic -> cluster.isEmpty() ? new KafkaFolder(folder).recorded(topic) : List.of(),
                    out);
            out.getFD().sync();
            BackupChecks.requireTheReportsBehindItsResults(draft);
            if (holdsAnything(target)) {
                BackupChecks.requireAllOf(target, draft);
            }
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

    private static void checkTarget(Path target) throws IOException {
        if (target.getParent() == null || !Files.isDirectory(target.getParent()) || Files.isDirectory(target)) {
            throw new CommandFailure(target + " must be a file in a folder that exists.");
        }
        try {
            if (holdsAnything(target)) {
                BackupReader.verify(target);
            }
        } catch (CommandFailure e) {
            throw new CommandFailure(
                    target + " exists and is not a whole backup, so it is left alone. Choose another name.", e);
        }
    }

    private static boolean holdsAnything(Path file) throws IOException {
        return Files.exists(file) && Files.size(file) > 0;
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
