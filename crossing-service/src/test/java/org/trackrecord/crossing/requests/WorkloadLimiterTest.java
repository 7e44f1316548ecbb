package org.trackrecord.crossing.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Problem;

class WorkloadLimiterTest {
    @Test
    void twoSearchesRunFortyAreAdmittedAndTheNextIsToldToComeBack() throws Exception {
        WorkloadLimiter workload = new WorkloadLimiter(Clock.systemUTC());
        Study study = Examples.study("");
        CompletableFuture<String> gate = new CompletableFuture<>();
        CountDownLatch running = new CountDownLatch(3);
        ExecutorService threads = Executors.newCachedThreadPool();
        ExecutorCompletionService<String> answers = new ExecutorCompletionService<>(threads);
        try {
            for (int i = 0; i < 41; i++) {
                answers.submit(() -> workload.optimising(study, () -> {
                    running.countDown();
                    return gate.join();
                }));
            }
            assertThatThrownBy(answers.take()::get)
                    .cause()
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            problem -> assertThat(Problem.of(problem).status()).isEqualTo(503));
            assertThat(running.getCount()).isPositive();
            assertThat(workload.withSize(1_000_000, () -> "other work")).isEqualTo("other work");
            gate.complete("plan");
            for (int i = 0; i < 40; i++) {
                assertThat(answers.take().get()).isEqualTo("plan");
            }
        } finally {
            gate.complete("plan");
            threads.shutdown();
        }
    }
}
