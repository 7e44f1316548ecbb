package org.trackrecord.eventstore.kafka;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A question that many threads ask at once. Those that come while it is being answered share the next answer, so each
 * still gets one that was sought after it asked.
 */
final class SharedCall<T> {

    private final Supplier<T> call;
    private @Nullable CompletableFuture<T> running;
    private @Nullable CompletableFuture<T> next;

    SharedCall(Supplier<T> call) {
        this.call = call;
    }

    T get() {
        CompletableFuture<T> answer;
        CompletableFuture<T> before;
        boolean asks;
        synchronized (this) {
            asks = next == null;
            answer = next == null ? new CompletableFuture<>() : next;
            next = answer;
            before = running;
        }
        if (asks) {
            ask(before, answer);
        }
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void ask(@Nullable CompletableFuture<T> before, CompletableFuture<T> answer) {
        if (before != null) {
            before.handle((any, failure) -> true).join();
        }
        synchronized (this) {
            running = answer;
            next = null;
        }
        try {
            answer.complete(call.get());
        } catch (RuntimeException | Error e) {
            answer.completeExceptionally(e);
        }
    }
}
