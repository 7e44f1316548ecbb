package org.trackrecord.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

class TurnsTest {
    private final CompletableFuture<String> release = new CompletableFuture<>();

    @AfterEach
    void letGo() {
        release.complete("done");
    }

    @Test
    void whoeverFindsTheLineFullIsRefusedAndPlacesComeBack() throws Exception {
        Turns turns = new Turns(1, 0, Duration.ofHours(1), Message.of("too-many-files"));
        Future<String> first = occupy(turns);

        assertThatThrownBy(() -> turns.take(() -> {}, () -> "second")).isInstanceOf(Refusal.class);

        release.complete("done");
        assertThat(first.get()).isEqualTo("done");
        assertThat(turns.take(() -> {}, () -> "third")).isEqualTo("third");
    }

    @Test
    void nobodyWaitsLongerThanTheLimit() throws Exception {
        Turns turns = new Turns(1, 1, Duration.ofMillis(1), Message.of("too-many-files"));
        occupy(turns);

        assertThatThrownBy(() -> turns.take(() -> {}, () -> "second")).isInstanceOf(Refusal.class);
    }

    @Test
    void aClientThatLeavesLeavesTheLine() throws Exception {
        Turns turns = new Turns(1, 1, Duration.ofHours(1), Message.of("too-many-files"));
        occupy(turns);
        Runnable left = () -> {
            throw new IllegalStateException("left");
        };

        assertThatThrownBy(() -> turns.take(left, () -> "second")).hasMessage("left");
        assertThatThrownBy(() -> turns.take(left, () -> "third")).hasMessage("left");
    }

    private Future<String> occupy(Turns turns) throws InterruptedException {
        CountDownLatch atWork = new CountDownLatch(1);
        FutureTask<String> task = new FutureTask<>(() -> turns.take(() -> {}, () -> {
            atWork.countDown();
            return release.get();
        }));
        new Thread(task).start();
        atWork.await();
        return task;
    }
}
