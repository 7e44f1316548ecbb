package org.trackrecord.eventstore.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.trackrecord.eventstore.log.Prices.Priced;
import org.trackrecord.json.Author;

/** Random logs, in which many writes lose their race. */
class FoldPropertiesTest {
    private static final Prices RULES = new Prices(1);

    record Write(Set<String> items, int expectedRevision, int price) {}

    @Provide
    Arbitrary<List<Write>> logs() {
        return Combinators.combine(
                        Arbitraries.of("tea", "rice", "milk").set().ofMinSize(1),
                        Arbitraries.integers().between(0, 2),
                        Arbitraries.of(1, 2, 3, 100))
                .as(Write::new)
                .list()
                .ofMaxSize(30);
    }

    @Property(tries = 200)
    void everyResourceCountsItsRevisionsWithoutAGapEvenIfEachWriteIsSentTwice(@ForAll("logs") List<Write> writes) {
        List<Revision<Priced>> accepted = new ArrayList<>();
        Fold<Priced, Map<String, Integer>> fold = new Fold<>(RULES, accepted::addAll);
        for (int number = 0; number < 2 * writes.size(); number++) {
            take(fold, writes.get(number / 2), "write-" + number / 2);
        }

        assertThat(accepted).map(revision -> revision.event().id()).doesNotHaveDuplicates();
        accepted.stream()
                .collect(Collectors.groupingBy(Revision::key))
                .forEach((key, revisions) -> assertThat(revisions)
                        .map(Revision::number)
                        .isEqualTo(IntStream.rangeClosed(1, revisions.size())
                                .boxed()
                                .toList()));
    }

    @Property(tries = 200, seed = "2009")
    void aCopyOfASubmissionChangesNothingHoweverLateItComes(@ForAll("logs") List<Write> writes) {
        Fold<Priced, Map<String, Integer>> once = new Fold<>(RULES, submission -> {});
        Fold<Priced, Map<String, Integer>> repeated = new Fold<>(RULES, submission -> {});
        for (int number = 0; number < writes.size(); number++) {
            take(once, writes.get(number), "write-" + number);
            for (int earlier = number; earlier >= 0; earlier--) {
                take(repeated, writes.get(earlier), "write-" + earlier);
            }
        }

        assertThat(repeated.position()).isEqualTo(once.position());
        assertThat(repeated.state()).isEqualTo(once.state());
    }

    private static void take(Fold<Priced, ?> fold, Write write, String id) {
        int part = 0;
        for (String item : write.items()) {
            Event<Priced> event = new Event<>(
                    id + item,
                    item,
                    Instant.EPOCH,
                    Author.named("clerk"),
                    id,
                    ++part,
                    write.items().size(),
                    write.expectedRevision(),
                    true,
                    new Priced(item, write.price()));
            fold.take(0, fold.next(0), RULES.log.codec().write(event));
        }
    }
}
