package org.trackrecord.standalone.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trackrecord.eventstore.disk.ProgressFolder;
import org.trackrecord.standalone.CommandFailure;

/** Everything that one installation keeps on disk. */
public record DataFolder(Path root) {
    private static final long START_MEGABYTES = 10;

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path kafka() {
        return root.resolve("kafka");
    }

    /** Stands beside Kafka's folder once that has been made, so that its loss is not taken for a first start. */
    public Path kafkaMarker() {
        return root.resolve("kafka-created");
    }

    /** How far each log reached when the services last answered from it. */
    public Path progress() {
        return root.resolve("progress");
    }

    /** The address and the secret of the running broker, as Kafka's clients take them. */
    public Path kafkaClient() {
        return root.resolve("kafka-client.properties");
    }

    /** Its date is that of the last backup. */
    public Path lastBackup() {
        return root.resolve("last-backup");
    }

    /** Where a restore builds the logs. */
    public DataFolder restoring() {
        return new DataFolder(root.resolve("restoring"));
    }

    public boolean hasUnfinishedRestore() {
        return Files.exists(restoring().root()) && !Files.exists(kafka());
    }

    /** The option that names this folder, quoted for a shell. */
    public String asOption() {
        return "--data '" + root.toString().replace("'", "'\\''") + "'";
    }

    /** Says how full its disk is, if no process could start on it. */
    public Optional<String> lackOfRoom() {
        return ProgressFolder.lackOfRoom(root, START_MEGABYTES);
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public Path log(String process) {
        return logs().resolve(process + ".log");
    }

    public Path signingKey() {
        return root.resolve("signing-key.json");
    }

    public Path demo() {
        return root.resolve("demo");
    }

    Path running() {
        return root.resolve("running.json");
    }

    /** Tells this installation from others on the same host, whose cookies a browser would mix up. */
    public String installationId() throws IOException {
        return readOrCreate(
                root.resolve("installation-id"),
                () -> UUID.randomUUID().toString().substring(0, 8));
    }

    /** Holds the folder until closed, or until this process ends in any way. */
    public Closeable lock() throws IOException {
        create();
        FileChannel channel = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            String user = RunningInstallation.in(this)
                    .map(running -> "the installation at " + running.url())
                    .orElse("another installation");
            throw new CommandFailure("The data folder " + root + " is in use by " + user
                    + ". Stop it, or choose another folder with --data.");
        }
        return channel;
    }

    /** The text of a file that is made once. Commands that start together all get the same text. */
    public String readOrCreate(Path file, Supplier<String> text) throws IOException {
        if (!Files.exists(file)) {
            create();
            try (FileChannel setup = FileChannel.open(root.resolve("setup.lock"), CREATE, WRITE)) {
                setup.lock();
                if (!Files.exists(file)) {
                    write(file, text.get());
                }
            }
        }
        return Files.readString(file).strip();
    }

    /** Replaces a file whole or not at all. It starts as a temporary file, which only its owner can read. */
    public void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(root, "draft", null);
        Files.writeString(draft, text + "\n", WRITE, SYNC);
        Files.move(draft, file, ATOMIC_MOVE);
    }

    public void delete() throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path found : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(found);
                }
            }
        }
    }

    private void create() throws IOException {
        if (Files.isDirectory(root)) {
            return;
        }
        if (Files.exists(root)) {
            throw new CommandFailure(root + " is a file, and --data needs a folder.");
        }
        Files.createDirectories(root);
        if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
