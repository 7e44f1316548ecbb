package org.trackrecord.eventstore.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackrecord.eventstore.view.PriceReplicas.raise;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ViewTest {
    @RegisterExtension
    final PriceReplicas replicas = new PriceReplicas();

    @Test
    void racingWritersOnTwoReplicasLoseNoUpdate() {
        List<CompletableFuture<Void>> races = Stream.of(replicas.start(), replicas.start())
                .map(view -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 20).forEach(round -> raise(view, "tea")),
                        task -> new Thread(task).start()))
                .toList();
        races.forEach(CompletableFuture::join);

        assertThat(replicas.start().latest().state()).isEqualTo(Map.of("tea", 40));
    }

    @Test
    void aReadOnAnyReplicaSeesAWriteThatAnotherAcknowledged() {
        var reader = replicas.start();
        var writer = replicas.start();

        for (int price = 1; price <= 20; price++) {
            assertThat(raise(writer, "tea")).isEqualTo(price);
            assertThat(reader.current().state()).containsEntry("tea", price);
        }
    }

    @Test
    void aHistoryHasOnlyWhatWasAcceptedAndTheDocumentsOnlyTheLatest() {
        var view = replicas.start();
        raise(view, "tea");
        replicas.logs.append(List.of(replicas.prices.first("tea", 99)));
        IntStream.range(0, 4).forEach(round -> raise(view, "tea"));
        replicas.awaitSaved(5);

        assertThat(view.history()
                        .revisions("tea", 1, 3, revision -> revision.data().price()))
                .containsExactly(1, 2, 3);
        assertThat(view.history().event("tea", 2, 2).data().price()).isEqualTo(2);
        assertThatThrownBy(() -> view.history().event("tea", 2, 3))
                .hasMessageContaining("does not hold revision 2 of tea");
        assertThat(replicas.documents()).isEqualTo(Map.of("tea", 5));
    }
}
