package org.trackrecord.eventstore.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SharedCallTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void thoseWhoAskDuringACallShareTheNextAnswerAndNeverGetThatOne() throws Exception {
        Semaphore answers = new Semaphore(0);
        SharedCall<Integer> shared = new SharedCall<>(() -> {
            int call = calls.incrementAndGet();
            answers.acquireUninterruptibly();
            return call;
        });
        List<FutureTask<Integer>> askers = new ArrayList<>();
        for (int asker = 0; asker < 4; asker++) {
            askers.add(new FutureTask<>(shared::get));
            Thread thread = new Thread(askers.get(asker));
            thread.start();
            while (thread.getState() != Thread.State.WAITING || calls.get() == 0) {
                Thread.sleep(1);
            }
        }

        answers.release(4);

        List<Integer> got = new ArrayList<>();
        for (FutureTask<Integer> asker : askers) {
            got.add(asker.get());
        }
        assertThat(got).containsExactly(1, 2, 2, 2);
    }

    @Test
    void aFailureReachesItsCallerAsItIsAndNoLaterOne() {
        SharedCall<Integer> shared = new SharedCall<>(() -> {
            if (calls.incrementAndGet() == 1) {
                throw new IllegalStateException("away");
            }
            return calls.get();
        });

        assertThatThrownBy(shared::get)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("away");
        assertThat(shared.get()).isEqualTo(2);
    }
}
