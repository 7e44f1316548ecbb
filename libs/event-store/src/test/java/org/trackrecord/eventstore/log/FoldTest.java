package org.trackrecord.eventstore.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.eventstore.log.Prices.Priced;
import org.trackrecord.json.Author;

class FoldTest {
    private final Prices rules = new Prices(1);
    private final List<List<Revision<Priced>>> accepted = new ArrayList<>();
    private Fold<Priced, Map<String, Integer>> fold = new Fold<>(rules, accepted::add);
    private Instant clock = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void ofTwoWritesThatExpectTheSameRevisionTheFirstInTheLogWins() {
        take(event("a", 1, 1, 0, "tea", 1));
        take(event("b", 1, 1, 0, "tea", 2));

        assertThat(fold.state()).isEqualTo(Map.of("tea", 1));
        assertThat(fold.checkpoints())
                .containsExactly(
                        new Checkpoint(2, 1, clock.toEpochMilli(), "a", new Checkpoint.LastRead(1, "b1"), List.of()));
    }

    @Test
    void aWriteMustExpectTheVeryRevisionThatItsSubjectHas() {
        take(event("a", 1, 1, 0, "tea", 1));
        take(event("ahead", 1, 1, 2, "tea", 2));
        take(event("next", 1, 1, 1, "tea", 3));

        assertThat(accepted).map(submission -> submission.get(0).number()).containsExactly(1, 2);
        assertThat(fold.state()).isEqualTo(Map.of("tea", 3));
    }

    @Test
    void anEventThatIsSentTwiceOrDeliveredTwiceTakesEffectOnce() {
        String first = event("a", 1, 1, 0, "tea", 1);
        fold.take(0, 0, first);
        fold.take(0, 0, first);
        fold.take(0, 1, first);

        assertThat(accepted).hasSize(1);
    }

    @Test
    void aPartThatIsDeliveredTwiceDoesNotCompleteItsSubmission() {
        fold.take(0, 0, event("import", 1, 2, 0, "tea", 1));
        fold.take(0, 0, event("import", 1, 2, 0, "tea", 1));

        assertThat(accepted).isEmpty();
    }

    /** As a mirroring tool delivers them when it starts again from an earlier offset. */
    @ParameterizedTest
    @ValueSource(strings = {"121234", "122334", "123434", "12341234", "1234121234", "2143"})
    void partsThatComeAgainGiveTheWholeSubmissionOnce(String order) {
        order.chars()
                .map(Character::getNumericValue)
                .forEach(part -> take(event("import", part, 4, 0, "item " + part, part)));

        assertThat(fold.state()).containsOnlyKeys("item 1", "item 2", "item 3", "item 4");
        assertThat(accepted)
                .singleElement()
                .satisfies(parts -> assertThat(parts).hasSize(4));
        assertThat(fold.settled()).isTrue();
    }

    @Test
    void theRepeatedEndOfASubmissionLeavesNothingUnfinished() {
        take(event("won", 1, 2, 0, "tea", 1));
        take(event("won", 2, 2, 0, "rice", 1));

        take(event("won", 2, 2, 0, "rice", 1));
        take(event("lost", 1, 2, 0, "tea", 2));
        take(event("lost", 2, 2, 0, "milk", 2));
        take(event("lost", 2, 2, 0, "milk", 2));

        assertThat(fold.settled()).isTrue();
        assertThat(fold.state()).isEqualTo(Map.of("tea", 1, "rice", 1));
    }

    @Test
    void aSubmissionWhoseStartIsMissingStaysUnfinished() {
        take(event("import", 2, 2, 0, "rice", 1));

        assertThat(fold.settled()).isFalse();
    }

    @Test
    void nothingOfASubmissionShowsUntilItsLastPartEvenWithOthersInBetween() {
        take(event("import", 1, 2, 0, "tea", 1));
        take(event("single", 1, 1, 0, "milk", 3));
        assertThat(fold.state()).containsOnlyKeys("milk");
        assertThat(fold.settled()).isFalse();

        take(event("import", 2, 2, 0, "rice", 2));

        assertThat(fold.state()).containsOnlyKeys("milk", "rice", "tea");
        assertThat(accepted.get(1)).map(Revision::position).containsExactly(2L, 2L);
        assertThat(fold.settled()).isTrue();
    }

    @Test
    void aSubmissionThatLostOneRaceIsPassedOverWhole() {
        take(event("import", 1, 2, 0, "tea", 1));
        take(event("single", 1, 1, 0, "tea", 9));
        take(event("import", 2, 2, 0, "rice", 2));

        assertThat(fold.state()).isEqualTo(Map.of("tea", 9));
    }

    @Test
    void aRuleAcrossResourcesSeesEverythingAcceptedBefore() {
        take(event("a", 1, 1, 0, "tea", 100));
        take(event("b", 1, 1, 0, "rice", 100));

        assertThat(fold.state()).containsOnlyKeys("tea");
    }

    @Test
    void aLogOfAnEarlierReleaseStillAcceptsTheSecondCopyOfARefusedSubmission() {
        take(event("a", 1, 1, 0, "tea", 100));
        take(event("b", 1, 1, 0, "rice", 100));
        take(event("c", 1, 1, 1, "tea", 1));
        take(event("b", 1, 1, 0, "rice", 100));

        assertThat(fold.state()).isEqualTo(Map.of("tea", 1, "rice", 100));
    }

    @Test
    void timeNeverRunsBackwardsAlongTheLog() {
        take(event("a", 1, 1, 0, "tea", 1));
        clock = clock.minusSeconds(60);
        take(event("b", 1, 1, 0, "rice", 1));

        assertThat(accepted.get(1).get(0).at()).isEqualTo(accepted.get(0).get(0).at());
    }

    @Test
    void eachPartitionHasItsOwnOffsetsAndPositions() {
        fold = new Fold<>(new Prices(2), accepted::add);
        fold.take(0, 4, event("a", 1, 1, 0, "tea", 1));
        fold.take(1, 0, event("b", 1, 1, 0, "rice", 1));
        fold.skipTo(1, 3);
        fold.skipTo(0, 2);

        assertThat(fold.checkpoints()).map(Checkpoint::offset).containsExactly(5L, 3L);
        assertThat(accepted).map(submission -> submission.get(0).position()).containsExactly(1L, 1L);
        assertThat(fold.position()).isEqualTo(2);
        assertThat(Checkpoint.behind(fold.checkpoints(), List.of(4L, 10L))).isEqualTo(7);
    }

    @Test
    void itHoldsNoMoreEventsThanOneReadBeforeItAppliesThem() {
        List<Integer> applied = new ArrayList<>();
        Fold<Priced, Integer> counting = new Fold<>(
                new FoldRules<>(rules.log, 0) {
                    @Override
                    public Integer evolve(Integer count, List<Revision<Priced>> revisions) {
                        applied.add(revisions.size());
                        return count + revisions.size();
                    }
                },
                submission -> {});

        IntStream.range(0, 1001)
                .forEach(item ->
                        counting.take(0, item, rules.first("item " + item, 1).json()));

        assertThat(applied).containsExactly(1000);
        assertThat(counting.state()).isEqualTo(1001);
    }

    @Test
    void itStopsAtAnEventThatItCannotReadAndSaysWhere() {
        String good = event("a", 1, 1, 0, "tea", 1);
        for (String bad : new String[] {
            null,
            "null",
            "{",
            good.replace(".v1", ".v9"),
            good.replace("\"item\":\"tea\",", ""),
            good.replace("1}}", "null}}"),
            event("a", 0, 1, 0, "tea", 1),
            event("a", 2, 1, 0, "tea", 1)
        }) {
            assertThatThrownBy(() -> fold.take(0, 7, bad), "%s", bad)
                    .isInstanceOf(UnreadableEvent.class)
                    .hasMessageContaining("prices partition 0 offset 7");
        }
        assertThat(fold.next(0)).isZero();
    }

    private void take(String json) {
        fold.take(0, fold.next(0), json);
    }

    private String event(String submission, int part, int parts, int expected, String item, int price) {
        return rules.log
                .codec()
                .write(new Event<>(
                        submission + part,
                        item,
                        clock,
                        Author.named("clerk"),
                        submission,
                        part,
                        parts,
                        expected,
                        new Priced(item, price)));
    }
}
