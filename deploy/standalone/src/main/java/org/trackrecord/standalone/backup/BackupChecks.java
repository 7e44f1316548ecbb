package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.logfiles.KafkaFolder;

/** What a new backup must pass before it takes its name. These checks need only its events, so they hold for a cluster too. */
public final class BackupChecks {
    /** The first events of a partition, and a hash of them in their order. */
    private static final class Prefix {
        private final MessageDigest hash = DigestUtils.getSha256Digest();
        private long events;

        void add(SavedEvent event) {
            byte[] value = String.valueOf(event.value()).getBytes(StandardCharsets.UTF_8);
            hash.update(ByteBuffer.allocate(Integer.BYTES).putInt(value.length).array());
            hash.update(value);
            events++;
        }
    }

    private final Path target;
    private final Map<String, Prefix> earlier = new TreeMap<>();
    private final Map<String, Prefix> later = new HashMap<>();
    private long submissions;
    private long answered;

    /** Refuses a target that holds anything but a whole backup. */
    public BackupChecks(Path target) throws IOException {
        this.target = target;
        try {
            if (Files.exists(target) && Files.size(target) > 0) {
                BackupReader.read(target, event -> prefix(earlier, event).add(event));
            }
        } catch (CommandFailure e) {
            throw new CommandFailure(
                    target + " exists and is not a whole backup, so it is left alone. Choose another name.", e);
        }
    }

    /** Takes each event of the new backup. */
    public void take(SavedEvent event) {
        if (prefix(later, event).events < prefix(earlier, event).events) {
            prefix(later, event).add(event);
        }
        if (event.topic().equals(KafkaFolder.REPORTS)
                && event.json().path("part").asInt() == 1) {
            submissions++;
        } else if (event.topic().equals(KafkaFolder.ASSESSMENTS)) {
            answered = Math.max(answered, event.json().at("/data/position").asLong());
        }
    }

    /** Call it once, after the last event. */
    public void finish() {
        // Classification events name the position that caused them, so they show reports that are gone.
        if (answered > submissions) {
            throw new CommandFailure("trackrecord.reports has lost events: it holds " + submissions
                    + " submissions, and results are out for position " + answered + ". Nothing was saved.");
        }
        // A log only grows, so a later backup of it starts with every event of an earlier one.
        earlier.forEach((partition, had) -> {
            if (!Arrays.equals(
                    had.hash.digest(),
                    later.getOrDefault(partition, new Prefix()).hash.digest())) {
                throw new CommandFailure(target + " holds events that " + partition
                        + " does not have now, so it is left alone and nothing was saved."
                        + " Either that log has lost events, or the file is of other logs and you need another name.");
            }
        });
    }

    private static Prefix prefix(Map<String, Prefix> all, SavedEvent event) {
        return all.computeIfAbsent(event.topic() + " partition " + event.partition(), any -> new Prefix());
    }
}
