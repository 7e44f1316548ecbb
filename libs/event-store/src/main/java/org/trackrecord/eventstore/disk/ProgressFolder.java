package org.trackrecord.eventstore.disk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackrecord.eventstore.log.StoreUnavailable;

/**
 * Where a standalone installation notes how far each log reaches, before it answers from there. With one broker and a
 * database that forgets, nothing else would show that a log has become shorter. Each replica has a file for each log.
 */
public record ProgressFolder(Path folder, String replica) implements Disk {
    /** Kafka stops when it cannot write, so writes are refused while the largest of them would still fit. */
    private static final long RESERVE_MEGABYTES = 100;

    @Override
    public List<LogEnd> ends(String topic) {
        List<LogEnd> furthest = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return furthest;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, topic + "@*")) {
            for (Path file : files) {
                List<LogEnd> ends = LogEnd.read(Files.readAllBytes(file))
                        .orElseThrow(() -> new StoreUnavailable(
                                file + " is damaged, so it cannot show that " + topic
                                        + " is whole. Delete it to go on without it.",
                                null));
                for (int partition = 0; partition < ends.size(); partition++) {
                    if (partition == furthest.size()) {
                        furthest.add(LogEnd.NONE);
                    }
                    furthest.set(partition, furthest.get(partition).max(ends.get(partition)));
                }
            }
        } catch (IOException e) {
            throw new StoreUnavailable("The data folder cannot be read: " + e, e);
        }
        return furthest;
    }

    /** In place, once the file is there, so that it takes one flush and no room. */
    @Override
    public void record(String topic, List<LogEnd> ends) {
        Path file = folder.resolve(topic + "@" + replica);
        try {
            if (Files.exists(file)) {
                overwrite(file, ends);
                return;
            }
            Path draft = Files.createDirectories(folder).resolve("." + file.getFileName());
            overwrite(draft, ends);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        } catch (IOException e) {
            throw new StoreUnavailable("The data folder cannot be written: " + e.getMessage(), e);
        }
    }

    @Override
    public void requireRoom() {
        lackOfRoom(folder, RESERVE_MEGABYTES).ifPresent(why -> {
            throw new StoreUnavailable(why + " Nothing can be written until there is room again.", null);
        });
    }

    /** Says how full the disk of a folder is, if it is too full. */
    public static Optional<String> lackOfRoom(Path folder, long neededMegabytes) {
        long free = folder.toFile().getUsableSpace() >> 20;
        return free < neededMegabytes && Files.exists(folder)
                ? Optional.of("The disk of the data folder is full: it has " + free + " MB free, and needs "
                        + neededMegabytes + " MB.")
                : Optional.empty();
    }

    private static void overwrite(Path file, List<LogEnd> ends) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rwd")) {
            out.write(LogEnd.write(ends));
        }
    }
}
