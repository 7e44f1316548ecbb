package org.trackrecord.eventstore.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.eventstore.view.PriceReplicas.WAIT_LIMIT;
import static org.trackrecord.eventstore.view.PriceReplicas.raise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.eventstore.disk.Disk;
import org.trackrecord.eventstore.disk.LogEnd;
import org.trackrecord.eventstore.disk.ProgressFolder;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.memory.InMemoryViewStore;

/** A standalone installation: one copy of the log, and a database that forgets. */
class OnlyCopyTest {
    @RegisterExtension
    final PriceReplicas replicas = new PriceReplicas();

    @TempDir
    Path folder;

    @Test
    void aLogThatLostAnAcknowledgedWriteIsNoticedWithAnEmptyDatabase() {
        replicas.disk = new ProgressFolder(folder, "first");
        var view = replicas.start();
        raise(view, "tea");
        raise(view, "tea");
        assertThat(replicas.disk.ends("prices")).containsExactly(new LogEnd(2, 2));
        replicas.stop();

        replicas.logs.truncate("prices", 0, 1);
        replicas.database = new InMemoryViewStore();
        replicas.disk = new ProgressFolder(folder, "second");
        var restarted = replicas.start();

        String loss =
                "Stopped because prices has lost events: partition 0 ends at position 1, and the view has seen position 2";
        await().atMost(WAIT_LIMIT).until(() -> restarted.status().trouble(), loss::equals);
        assertThatThrownBy(() -> raise(restarted, "tea")).hasMessage(loss);
        assertThat(replicas.disk.ends("prices")).containsExactly(new LogEnd(2, 2));
    }

    @Test
    void nothingIsShownThatTheDiskHasNotRecorded() {
        AtomicBoolean broken = new AtomicBoolean();
        replicas.disk = new Disk() {
            @Override
            public void record(String topic, List<LogEnd> ends) {
                if (broken.get()) {
                    throw new StoreUnavailable("It is broken", null);
                }
            }
        };
        var view = replicas.start();
        view.latest();

        broken.set(true);
        replicas.logs.append(List.of(replicas.prices.first("tea", 1)));
        await().atMost(WAIT_LIMIT).until(() -> view.status().trouble(), "It is broken"::equals);
        assertThat(view.snapshot().state()).isEmpty();

        broken.set(false);
        assertThat(view.await(now -> now.position() == 1, WAIT_LIMIT).state()).containsOnlyKeys("tea");
    }

    @Test
    void everyFlippedBitOfARecordOfProgressIsNoticed() throws IOException {
        Disk disk = new ProgressFolder(folder, "first");
        disk.record("prices", List.of(new LogEnd(7, 5), new LogEnd(0, 0)));
        Path file = folder.resolve("prices@first");
        byte[] whole = Files.readAllBytes(file);

        for (int bit = 0; bit < 8 * whole.length; bit++) {
            byte[] flipped = whole.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            Files.write(file, flipped);
            assertThatThrownBy(() -> disk.ends("prices")).hasMessageContaining("is damaged");
        }
    }
}
