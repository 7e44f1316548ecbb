package org.trackrecord.eventstore.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackrecord.eventstore.view.PriceReplicas.raise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.log.Prices;
import org.trackrecord.eventstore.memory.InMemoryLogStore;
import org.trackrecord.json.Author;

class RefusedSubmissionTest {
    @RegisterExtension
    final PriceReplicas replicas = new PriceReplicas();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWriteThatItsAuthorWasRefusedIsNotAcceptedWhenItComesAgain(boolean restarted) {
        List<NewRecord> sent = new ArrayList<>();
        replicas.logs = new InMemoryLogStore(sent::add);
        var view = replicas.start();
        assertThatThrownBy(() -> new SubmissionWriter<>(view).write("rice", Author.named("clerk"), prices -> {
                    if (prices.containsValue(100)) {
                        throw new IllegalStateException("Another item costs 100");
                    }
                    replicas.logs.append(List.of(replicas.prices.first("tea", 100)));
                    return List.of(new SubmissionWriter.Change<>("rice", 0, new Prices.Priced("rice", 100)));
                }))
                .hasMessage("Another item costs 100");
        new SubmissionWriter<>(view)
                .write(
                        "tea",
                        Author.named("clerk"),
                        prices -> List.of(new SubmissionWriter.Change<>("tea", 1, new Prices.Priced("tea", 2))));
        replicas.awaitSaved(2);
        var reader = restarted ? replicas.start() : view;
        reader.latest();

        replicas.logs.append(List.of(sent.get(1)));

        assertThat(reader.latest().state()).isEqualTo(Map.of("tea", 2));
        assertThat(raise(reader, "rice")).isEqualTo(3);
    }
}
