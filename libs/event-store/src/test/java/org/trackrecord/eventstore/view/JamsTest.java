package org.trackrecord.eventstore.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.eventstore.view.PriceReplicas.WAIT_LIMIT;
import static org.trackrecord.eventstore.view.PriceReplicas.raise;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.trackrecord.eventstore.log.Fold;

/** Work that is stuck must show, and must not take every thread. */
class JamsTest {
    @RegisterExtension
    final PriceReplicas replicas = new PriceReplicas();

    private final CompletableFuture<Boolean> release = new CompletableFuture<>();

    @Test
    void aConsumerThatMakesNoProgressSaysSoUntilItMovesAgain() {
        var view = replicas.start();
        CompletableFuture<Boolean> stuck = new CompletableFuture<>();
        var fold = new Fold<>(replicas.prices, submission -> {
            stuck.complete(true);
            release.join();
        });
        replicas.last().follow("publisher", replicas.prices.log, () -> Optional.of(() -> fold));
        await().atMost(WAIT_LIMIT).until(() -> publishersTrouble() == null);
        raise(view, "tea");
        stuck.join();

        replicas.skipTime();
        assertThat(publishersTrouble()).startsWith("It has made no progress for");

        release.complete(true);
        await().atMost(WAIT_LIMIT).until(() -> publishersTrouble() == null);
    }

    @Test
    void onlyAHundredRequestsWaitForAPosition() {
        var view = replicas.start();
        view.latest();
        var waits = atOnce(101, () -> view.await(now -> now.position() == 1, WAIT_LIMIT.multipliedBy(2)));
        await().atMost(WAIT_LIMIT).until(() -> waits.stream().anyMatch(CompletableFuture::isDone));

        raise(view, "tea");

        assertThat(refusals(waits)).singleElement().asString().contains("Too many requests are waiting");
    }

    @Test
    void onlySixtyFourRequestsReadThePast() {
        var view = replicas.start();
        raise(view, "tea");
        var reads = atOnce(65, () -> view.history().walk(0, submission -> release.join()));
        await().atMost(WAIT_LIMIT).until(() -> reads.stream().anyMatch(CompletableFuture::isDone));

        release.complete(true);

        assertThat(refusals(reads)).singleElement().asString().contains("Too many reads of the past");
    }

    private String publishersTrouble() {
        return replicas.last().consumers().get(1).trouble();
    }

    private static List<CompletableFuture<Void>> atOnce(int count, Runnable request) {
        return Stream.generate(() -> CompletableFuture.runAsync(request, task -> new Thread(task).start()))
                .limit(count)
                .toList();
    }

    private static List<Throwable> refusals(List<CompletableFuture<Void>> requests) {
        return requests.stream()
                .flatMap(request -> Stream.ofNullable(
                        request.handle((done, failure) -> failure).join()))
                .toList();
    }
}
