package org.trackrecord.testsupport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import org.trackrecord.eventstore.log.Checkpoint;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.Rebuild;
import org.trackrecord.eventstore.view.ViewStore;

/** What a service under test has stored of its views. */
public final class SavedViews {
    private SavedViews() {}

    /** A copy of the database, once a view's documents have caught up with its log. */
    public static ViewStore upToDate(String view, Log<?> log) {
        List<Long> ends = CDI.current().select(LogStore.class).get().ends(log);
        InMemoryViewStore live =
                (InMemoryViewStore) CDI.current().select(ViewStore.class).get();
        return await().atMost(Waits.LIMIT)
                .until(
                        live::copy,
                        copy -> copy.head(view)
                                .filter(head -> head.complete() && Checkpoint.behind(head.checkpoints(), ends) == 0)
                                .isPresent());
    }

    /** The documents that the service has stored can be read back, and are those of a fresh fold of its log. */
    public static void assertEqualToTheLog(Log<?> log) {
        assertThat(new Rebuild<>(CDI.current()
                                .select(EventStore.class)
                                .get()
                                .viewOf(log)
                                .orElseThrow())
                        .compare(read -> {}))
                .isEmpty();
    }
}
