package org.trackrecord.standalone.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import org.apache.commons.codec.digest.DigestUtils;
import org.trackrecord.standalone.CommandFailure;

/** What a new backup must pass before it takes its name. These checks need only the files, so they hold for a cluster too. */
public final class BackupChecks {
    private BackupChecks() {}

    /** Classification events name the position that caused them, so they show reports that are gone. */
    public static void requireTheReportsBehindItsResults(Path backup) throws IOException {
        AtomicLong submissions = new AtomicLong();
        AtomicLong answered = new AtomicLong();
        BackupReader.read(backup, event -> {
            if (event.topic().equals("trackrecord.reports")
                    && event.json().path("part").asInt() == 1) {
                submissions.incrementAndGet();
            } else if (event.topic().equals("trackrecord.assessments")) {
                answered.accumulateAndGet(event.json().at("/data/position").asLong(), Math::max);
            }
        });
        if (answered.get() > submissions.get()) {
            throw new CommandFailure("trackrecord.reports has lost events: it holds " + submissions
                    + " submissions, and results are out for position " + answered + ". Nothing was saved.");
        }
    }

    /** A log only grows, so a later backup of it starts with every event of an earlier one. */
    public static void requireAllOf(Path earlier, Path later) throws IOException {
        Map<String, Prefix> had = prefixes(earlier, partition -> Long.MAX_VALUE);
        Map<String, Prefix> has = prefixes(
                later, partition -> had.getOrDefault(partition, Prefix.EMPTY).events());
        had.forEach((partition, prefix) -> {
            if (!prefix.equals(has.get(partition))) {
                throw new CommandFailure(earlier + " holds events that " + partition
                        + " does not have now, so it is left alone and nothing was saved."
                        + " Either that log has lost events, or the file is of other logs and you need another name.");
            }
        });
    }

    /** The first events of a partition, and a hash of them in their order. */
    private record Prefix(long events, String hash) {
        static final Prefix EMPTY = new Prefix(0, "");

        Prefix and(SavedEvent event) {
            return new Prefix(events + 1, DigestUtils.sha256Hex(hash + event.value()));
        }
    }

    private static Map<String, Prefix> prefixes(Path backup, ToLongFunction<String> length) throws IOException {
        Map<String, Prefix> prefixes = new TreeMap<>();
        BackupReader.read(backup, event -> {
            String partition = event.topic() + " partition " + event.partition();
            Prefix before = prefixes.getOrDefault(partition, Prefix.EMPTY);
            if (before.events() < length.applyAsLong(partition)) {
                prefixes.put(partition, before.and(event));
            }
        });
        return prefixes;
    }
}
