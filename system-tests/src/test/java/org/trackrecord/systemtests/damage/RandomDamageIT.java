package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.systemtests.damage.StoppedFolders.copy;
import static org.trackrecord.systemtests.damage.StoppedFolders.cut;
import static org.trackrecord.systemtests.damage.StoppedFolders.flip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.gateway.Replica;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.BackupReader;
import org.trackrecord.standalone.backup.KafkaCluster;
import org.trackrecord.standalone.backup.KafkaToBackup;
import org.trackrecord.standalone.backup.SavedEvent;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.logfiles.KafkaFolder;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.systemtests.harness.BrokerProcess;
import org.trackrecord.testsupport.Waits;

/**
 * Damages one file of a stopped folder at random, and starts it as `up` does, but with no services. A damaged file that
 * the check removes, as it does from a whole folder, needs no broker of its own: the start of the whole folder stands for it.
 */
@Tag("slow")
class RandomDamageIT {
    private static final int DAMAGES = Integer.getInteger("damage.count", 20);
    private static final long SEED = Long.getLong("damage.seed", 2009);

    @TempDir
    Path scratch;

    @Test
    void everyStartHasEveryAcknowledgedWriteOrRefuses() throws Exception {
        StoppedFolders folders = StoppedFolders.get();
        List<SavedEvent> acknowledged = eventsOf(folders.backup());
        List<Path> originals = List.of(folders.crashed(), folders.stopped());
        List<DataFolder> prepared = new ArrayList<>();
        for (Path original : originals) {
            DataFolder whole = new DataFolder(copy(original, scratch.resolve("prepared-" + prepared.size())));
            new KafkaFolder(whole).prepareForABroker();
            prepared.add(whole);
            assertThat(served(copy(whole.root(), scratch.resolve("whole-" + prepared.size()))))
                    .contains(acknowledged);
        }

        Random random = new Random(SEED);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int round = 0; round < DAMAGES; round++) {
            int which = random.nextInt(originals.size());
            DataFolder data = new DataFolder(copy(originals.get(which), scratch.resolve("damaged")));
            Path file = victim(data, random);
            String damage = "Seed %d, round %d: %s of %s %s"
                    .formatted(
                            SEED,
                            round,
                            data.root().relativize(file),
                            originals.get(which).getFileName(),
                            damage(file, random));
            String outcome;
            try {
                new KafkaFolder(data).prepareForABroker();
                boolean rebuilt = !Files.exists(file)
                        && !Files.exists(
                                prepared.get(which).root().resolve(data.root().relativize(file)));
                Optional<List<SavedEvent>> served = rebuilt ? Optional.empty() : served(data.root());
                served.ifPresent(events ->
                        assertThat(events.equals(acknowledged)).as(damage).isTrue());
                outcome = rebuilt ? "rebuilt" : served.isPresent() ? "whole" : "refused by the broker";
            } catch (CommandFailure refusal) {
                assertThat(refusal).as(damage).hasMessageContaining("is damaged");
                outcome = "refused by the check";
            }
            System.out.println(damage + ": " + outcome);
            outcomes.merge(outcome, 1, Integer::sum);
            data.delete();
        }
        System.out.println(outcomes);
        assertThat(outcomes).containsKey("refused by the check");
    }

    /** Half of the time a log itself, and otherwise any file of Kafka's or a record of progress. */
    private static Path victim(DataFolder data, Random random) throws IOException {
        String ending = random.nextBoolean() ? ".log" : "";
        try (Stream<Path> files = Files.walk(data.root())) {
            List<Path> all = files.filter(file -> file.startsWith(data.kafka()) || file.startsWith(data.progress()))
                    .filter(file -> Files.isRegularFile(file)
                            && file.toFile().length() > 0
                            && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            return all.get(random.nextInt(all.size()));
        }
    }

    private static String damage(Path file, Random random) throws IOException {
        long size = Files.size(file);
        // Often near an edge: no checksum covers a batch's first bytes, and a short cut looks like a torn write.
        long place = random.nextLong(random.nextInt(3) == 0 ? Math.min(size, 21) : size);
        int bit = random.nextInt(8);
        switch (random.nextInt(3)) {
            case 0 -> {
                flip(file, place, bit);
                return "has bit " + bit + " of byte " + place + " flipped";
            }
            case 1 -> {
                cut(file, place + 1);
                return "is cut by " + (place + 1) + " bytes";
            }
            default -> {
                Files.delete(file);
                return "is missing";
            }
        }
    }

    /** Every committed event that a real broker gives from a folder. Empty if the broker ends by itself. */
    private Optional<List<SavedEvent>> served(Path data) throws Exception {
        try (PortReservations ports = new PortReservations()) {
            int port = ports.reserve();
            Process broker = BrokerProcess.start(data, port, ports.reserve(), List.of());
            try {
                await().atMost(Waits.LIMIT)
                        .until(() -> !broker.isAlive()
                                || Files.readString(data.resolve("broker.log")).contains("Kafka Server started"));
                if (!broker.isAlive()) {
                    return Optional.empty();
                }
                Path read = scratch.resolve("served");
                try (OutputStream out = Files.newOutputStream(read)) {
                    KafkaToBackup.save(
                            new KafkaCluster(Map.of(KafkaCluster.ADDRESS, Replica.HOST + ":" + port)),
                            false,
                            topic -> List.of(),
                            out,
                            event -> {});
                } catch (CommandFailure unread) {
                    assertThat(broker.isAlive())
                            .as("The broker runs, and %s", unread.getMessage())
                            .isFalse();
                    return Optional.empty();
                }
                return Optional.of(eventsOf(read));
            } finally {
                broker.destroyForcibly().waitFor();
            }
        }
    }

    private static List<SavedEvent> eventsOf(Path backup) throws IOException {
        List<SavedEvent> events = new ArrayList<>();
        BackupReader.read(backup, events::add);
        events.sort(Comparator.comparing(SavedEvent::topic).thenComparing(SavedEvent::partition));
        return events;
    }
}
