package org.trackrecord.eventstore.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.eventstore.view.PriceReplicas.WAIT_LIMIT;
import static org.trackrecord.eventstore.view.PriceReplicas.raise;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.eventstore.log.Prices;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.view.PriceReplicas.PriceDocument;

class DocumentsTest {
    @RegisterExtension
    final PriceReplicas replicas = new PriceReplicas();

    private View<Prices.Priced, Map<String, Integer>> view;

    @BeforeEach
    void storeTwoPrices() {
        view = replicas.start();
        raise(view, "tea");
        raise(view, "rice");
        replicas.awaitSaved(2);
    }

    @Test
    void aHistoryComesFromTheDatabaseAndAReplayMendsIt() {
        raise(view, "tea");
        await().atMost(WAIT_LIMIT).until(() -> view.revisions.orElseThrow().saved() == 3);
        StoredRevision first = replicas.database.revisions(List.of("tea/1")).get(0);
        replicas.database.save(List.of(
                new StoredRevision(first.id(), 1, first.at(), first.event().replace("\"price\":1", "\"price\":9"))));

        assertThat(history()).containsExactly(9, 2);
        assertThat(replay(false).changed()).containsExactly("histories: tea/1 changed");
        assertThat(history()).containsExactly(1, 2);
    }

    @Test
    void revisionsThatWaitToBeStoredTakeABoundedPartOfTheHeap() {
        var saver = new RevisionSaver<>(view, revision -> true);
        var event =
                replicas.prices.log.codec().read(replicas.prices.first("tea", 1).json());
        var large = new Revision<>(event, "x".repeat(1_000_000), 0, 0, 1, Instant.EPOCH);

        IntStream.range(0, 100).forEach(round -> saver.accepted(List.of(large)));

        assertThat(saver.waitingChars()).isBetween(1_000_000L, 8_000_000L);
    }

    @Test
    void aHistoryThatTheDatabaseLostComesFromTheLogAndIsStoredAgain() {
        raise(view, "tea");
        await().atMost(WAIT_LIMIT).until(() -> view.revisions.orElseThrow().saved() == 3);
        replicas.database.restoreDocuments(new InMemoryViewStore());
        assertThat(history()).containsExactly(1, 2);

        replicas.database.restoreHeads(new InMemoryViewStore());
        await().atMost(WAIT_LIMIT)
                .until(() -> replicas.database
                                .revisions(List.of("tea/1", "tea/2", "rice/1"))
                                .size()
                        == 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"altered", "missing", "extra"})
    void aReplicaStartsFromTheLogAloneThoughADocumentIs(String damage) {
        replicas.stop();
        switch (damage) {
            case "altered" -> replicas.alter("tea", 9);
            case "missing" -> replicas.database.remove(PriceDocument.class, List.of("tea"));
            default ->
                replicas.database.put(
                        PriceDocument.class, List.of(new ViewStore.Stored("milk", 0, new PriceDocument("milk", 1))));
        }

        assertThat(replicas.start().latest().state()).isEqualTo(Map.of("tea", 1, "rice", 1));
    }

    @Test
    void aDatabaseThatGotItsHeadBackButNotItsDocumentsIsFilledAgain() {
        InMemoryViewStore dump = replicas.database.copy();
        replicas.database.restoreDocuments(new InMemoryViewStore());
        replicas.database.restoreHeads(dump);
        replicas.skipTime();

        assertThat(view.current().state()).isEqualTo(Map.of("tea", 1, "rice", 1));
        await().atMost(WAIT_LIMIT).until(replicas::documents, Map.of("tea", 1, "rice", 1)::equals);
    }

    @Test
    void aDryRunNamesWhatIsDamagedAndAReplayMendsIt() {
        replicas.alter("rice", 9);

        assertThat(replay(true).changed()).containsExactly("prices: rice changed");
        assertThat(replicas.documents()).containsEntry("rice", 9);
        assertThat(replay(false).differences()).isEqualTo(1);
        assertThat(replicas.documents()).containsEntry("rice", 1);
        assertThat(replay(true).differences()).isZero();
    }

    @Test
    void aReplayThatFindsTheReplicasThemselvesWrongHasThemAllFoldAgain() {
        var other = replicas.start();
        Stream.of(view, other).forEach(replica -> replica.latest().state().put("tea", 7));
        raise(view, "rice");
        replicas.awaitSaved(3);
        assertThat(replicas.documents()).containsEntry("tea", 7);

        assertThat(replay(false).changed()).containsExactly("prices: tea changed");

        await().atMost(WAIT_LIMIT).until(() -> view.current().state().get("tea") == 1);
        assertThat(other.current().state()).containsEntry("tea", 1);
        assertThat(replicas.documents()).containsEntry("tea", 1);
    }

    private List<Integer> history() {
        return view.history().revisions("tea", 1, 2, revision -> revision.data().price());
    }

    private Replay replay(boolean dryRun) {
        Replayer replayer = replicas.replayer();
        String id = replayer.start("operator", dryRun).orElseThrow().id();
        return await().atMost(WAIT_LIMIT)
                .until(
                        () -> replayer.find(id).orElseThrow(),
                        replay -> replay.status().equals("done"));
    }
}
