package org.trackrecord.eventstore.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.eventstore.log.Prices.Priced;
import org.trackrecord.eventstore.memory.InMemoryLogStore;

/** The test takes the follower's steps itself, so nothing here depends on a thread. */
class LogFollowerTest {
    private final Prices prices = new Prices(1);
    private final InMemoryLogStore logs = new InMemoryLogStore();
    private final List<Recorder> opened = new ArrayList<>();
    private boolean wanted = true;
    private volatile boolean outOfMemory;
    private final LogFollower follower = new LogFollower("test", prices.log, logs, new ThreadsAndTime(), () -> {
        if (!wanted) {
            return Optional.empty();
        }
        opened.add(new Recorder());
        return Optional.of(sink());
    });

    private final class Recorder implements Sink {
        private final List<String> waiting = new ArrayList<>();
        private final Fold<Priced, ?> fold = new Fold<>(prices, submission -> {
            if (outOfMemory) {
                throw new OutOfMemoryError("Java heap space");
            }
            waiting.add(submission.get(0).key());
        });
        private final List<String> flushed = new ArrayList<>();
        private final List<String> told = new ArrayList<>();
        private int room = Integer.MAX_VALUE;
        private boolean valid = true;

        @Override
        public Fold<?, ?> fold() {
            return fold;
        }

        @Override
        public boolean full() {
            return waiting.size() >= room;
        }

        @Override
        public boolean flush() {
            if (!waiting.isEmpty()) {
                flushed.add(String.join(" ", waiting));
            }
            waiting.clear();
            return true;
        }

        @Override
        public boolean valid() {
            return valid;
        }

        @Override
        public void failed(Throwable cause) {
            told.add("failed");
        }

        @Override
        public void close() {
            told.add("closed");
        }
    }

    @Test
    void itCatchesUpAndThenTakesEachNewEventOnce() {
        append("tea", "rice");
        assertThat(follower.status().trouble()).contains("catching up");
        follower.step();
        append("milk");
        follower.step();

        assertThat(sink().flushed).containsExactly("tea rice", "milk");
        assertThat(follower.status()).isEqualTo(new ConsumerStatus("test", "prices", 3, 0, null));
    }

    @Test
    void eventsThatItWasTooSlowToHearOfAreReadFromTheLog() {
        follower.step();
        append(IntStream.range(0, 100).mapToObj(Integer::toString).toArray(String[]::new));
        follower.step();
        append("last");
        follower.step();

        assertThat(String.join(" ", sink().flushed).split(" "))
                .hasSize(101)
                .doesNotHaveDuplicates()
                .endsWith("99", "last");
    }

    @Test
    void aFullSinkIsFlushedBeforeTheNextEventAndAReadStopsAtItsEnd() {
        append("a", "b", "c", "d");
        Recorder small = new Recorder();
        small.room = 2;
        List<Long> left = new ArrayList<>();

        LogFollower.read(logs.reader(), small, List.of(3L), left::add);

        assertThat(small.flushed).containsExactly("a b", "c");
        assertThat(left).containsExactly(3L, 0L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itFlushesWhatCameBeforeAnUnreadableEventAndNeverPassesIt(boolean hadCaughtUp) {
        if (hadCaughtUp) {
            follower.step();
        }
        append("tea");
        logs.append(List.of(new NewRecord("prices", 0, "key", "{")));
        append("rice");

        assertThatThrownBy(follower::step).hasMessageContaining("offset 1");
        assertThat(follower.status().lag()).isEqualTo(2);
        assertThatThrownBy(follower::step).hasMessageContaining("offset 1");
        assertThat(sink().flushed).containsExactly("tea");
        assertThat(sink().told).containsExactly("failed", "failed");
    }

    @Test
    void aSinkThatIsNoLongerValidIsClosedAndANewOneStartsAgain() {
        append("tea");
        follower.step();
        sink().valid = false;
        follower.wake();
        follower.step();
        assertThat(sink().told).containsExactly("closed");
        assertThat(follower.status().trouble()).contains("catching up");

        follower.step();

        assertThat(opened).hasSize(2);
        assertThat(sink().flushed).containsExactly("tea");
    }

    @Test
    void anErrorShowsInTheStatusAndTheEventThatItCutShortIsFoldedAgain() {
        append("tea");
        outOfMemory = true;
        follower.worker().start();
        try {
            await().until(() -> "java.lang.OutOfMemoryError: Java heap space"
                    .equals(follower.status().trouble()));
            outOfMemory = false;
            await().until(() -> follower.status().trouble() == null);
        } finally {
            follower.worker().stop();
        }

        assertThat(sink().flushed).containsExactly("tea");
    }

    @Test
    void aReplicaWithNothingToDoIsHealthy() {
        wanted = false;
        follower.step();

        assertThat(follower.status().trouble()).isNull();
    }

    private Recorder sink() {
        return opened.get(opened.size() - 1);
    }

    private void append(String... items) {
        List.of(items).forEach(item -> logs.append(List.of(prices.first(item, 1))));
    }
}
