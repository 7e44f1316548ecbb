package org.trackrecord.assessment.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.cases.CaseEvent;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.cases.CaseLogEvent;
import org.trackrecord.assessment.events.Reassessment.Cause;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

/** Four submissions: the sample; Hungary's 2016 deaths corrected to none; that undone; and the set ended in 2017. */
class ClassificationChangesTest {
    private static final ResultKey HUNGARY = new ResultKey("2011", 2018, "HU", Category.EMPLOYEES);

    private final List<Ledger> ledgers = new ArrayList<>();

    private record Out(List<Event<ClassificationEvent>> classified, List<Event<CaseLogEvent>> findings) {}

    ClassificationChangesTest() throws IOException {
        Ledger sample = Sample.ledger();
        Report real = sample.report("HU", 2016, Source.CSI).orElseThrow();
        Map<Figure, Double> none = new EnumMap<>(real.figures());
        none.put(Figure.EMPLOYEES_KILLED, 0.0);
        ReferenceSet s = sample.set("2011").orElseThrow();
        ledgers.add(sample);
        ledgers.add(sample.plus(List.of(new Report("HU", 2016, Source.CSI, none))));
        ledgers.add(ledgers.get(1).plus(List.of(real)));
        ledgers.add(ledgers.get(2)
                .plus(List.of(new ReferenceSet(
                        s.id(),
                        s.baseFrom(),
                        s.baseTo(),
                        s.appliesFrom(),
                        2017,
                        true,
                        s.memberStates(),
                        s.prevailingSource(),
                        s.poissonConfidence(),
                        null,
                        s.nrvs(),
                        s.csts(),
                        null,
                        null,
                        null,
                        null))));
    }

    @Test
    void aResultIsAnnouncedAtEachChangeAndItsCaseFollows() {
        Out out = publish(new Out(List.of(), List.of()), 4);

        assertThat(out.classified().stream()
                        .map(Event::data)
                        .filter(data -> data.result().key().equals(HUNGARY)))
                .map(data -> data.position() + ": " + data.previousClassification() + " to "
                        + data.result().classification())
                .containsExactly(
                        "1: null to possible-deterioration", "2: possible-deterioration to acceptable",
                        "3: acceptable to possible-deterioration", "4: possible-deterioration to not-assessable");
        assertThat(CaseFile.of(
                                fold(new CaseFoldRules(), out.findings())
                                        .cases()
                                        .get("2018-HU-employees"),
                                Assessor.of(ledgers.get(3)),
                                (id, from, to) -> List.of())
                        .history())
                .map(CaseFile.Item::kind)
                .containsExactly("opened", "withdrawn", "reopened");
    }

    @Test
    void aPublisherThatStartsAfterAnySubmissionPublishesExactlyWhatIsStillOwed() {
        Out nothing = new Out(List.of(), List.of());
        Out whole = publish(nothing, 4);
        for (int crashAfter = 1; crashAfter <= 4; crashAfter++) {
            assertThat(publish(publish(nothing, crashAfter), 4)).isEqualTo(whole);
        }
    }

    @Test
    void findingsThatAreAheadOfTheClassificationsInABackupAreNotRepeated() {
        Out nothing = new Out(List.of(), List.of());
        Out uneven =
                new Out(publish(nothing, 1).classified(), publish(nothing, 3).findings());

        assertThat(publish(uneven, 4)).isEqualTo(publish(nothing, 4));
    }

    @Test
    void aResultThatANewMethodChangesIsPublishedAsACorrectionWithItsVersion() {
        PublishedVerdicts out = fold(
                new PublishedVerdicts.Rules(),
                publish(new Out(List.of(), List.of()), 1).classified());
        Map<ResultKey, PublishedVerdicts.Last> byOldMethod = new HashMap<>(out.last());
        byOldMethod.put(
                HUNGARY,
                new PublishedVerdicts.Last(
                        1, new ClassificationEvent.Verdict(Classification.ACCEPTABLE, List.of(), List.of())));
        ClassificationChanges classifications =
                new ClassificationChanges(new PublishedVerdicts(1, 1, byOldMethod), 2, 1, Clock.systemUTC());

        assertThat(classifications.after(
                        classifications.reassess(cause(1), () -> ledgers.get(0)).orElseThrow()))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.data().result().key()).isEqualTo(HUNGARY);
                    assertThat(event.data().correction()).isTrue();
                    assertThat(event.data().methodVersion()).isEqualTo(2);
                    assertThat(event.expectedRevision()).isEqualTo(1);
                });
    }

    /** The old method had seen the second submission, and announced nothing. The third comes after the upgrade. */
    @Test
    void whatOnlyANewMethodMakesOfAnEarlierSubmissionNamesTheMethodAndNotItsAuthor() {
        Out old = publish(new Out(List.of(), List.of()), 1);
        ClassificationChanges classifications = new ClassificationChanges(
                fold(new PublishedVerdicts.Rules(), old.classified()), 2, 2, Clock.systemUTC());

        assertThat(ledgers.subList(0, 3))
                .flatMap(ledger -> classifications.after(classifications
                        .reassess(cause(ledger.position()), () -> ledger)
                        .orElseThrow()))
                .filteredOn(event -> event.data().result().key().equals(HUNGARY))
                .map(event -> event.author().name() + " " + event.data().correction())
                .containsExactly("method version 2 true", "agency false");
    }

    @Test
    void aCaseThatTheFirstReleaseWithdrewForWantOfFiguresGetsNoNewFinding() {
        CaseId id = CaseId.of(HUNGARY);
        List<CaseEvent.Found> released = List.of(
                new CaseEvent.Found(id, 1, "2011", Classification.POSSIBLE_DETERIORATION, null, null, null),
                new CaseEvent.Found(id, 2, "2011", Classification.NOT_ASSESSABLE, null, null, null));
        List<Event<CaseLogEvent>> log = new ArrayList<>();
        released.forEach(found -> log.add(new Event<>(
                "e" + log.size(),
                found.subject(),
                Instant.EPOCH,
                Author.named("HU"),
                "e" + log.size(),
                1,
                1,
                log.size(),
                found)));
        Assessor emptied = Assessor.of(ledgers.get(0).plus(List.of(new Report("HU", 2016, Source.CSI, Map.of()))));
        Reassessment again = Reassessment.of(cause(2), emptied, List.of(HUNGARY), true);

        assertThat(new CaseChanges(fold(new CaseFoldRules(), log)).after(again)).isEmpty();
        assertThat(new CaseChanges(fold(new CaseFoldRules(), log.subList(0, 1))).after(again))
                .hasSize(1);
    }

    /**
     * A new publisher, which learns what is out from the events as they stand in the log, and goes up to a position.
     */
    private Out publish(Out before, int upTo) {
        ClassificationChanges classifications = new ClassificationChanges(
                fold(new PublishedVerdicts.Rules(), before.classified()), 1, upTo, Clock.systemUTC());
        CaseChanges finder = new CaseChanges(fold(new CaseFoldRules(), before.findings()));
        Out after = new Out(new ArrayList<>(before.classified()), new ArrayList<>(before.findings()));
        for (Ledger ledger : ledgers.subList(0, upTo)) {
            classifications.reassess(cause(ledger.position()), () -> ledger).ifPresent(reassessment -> {
                after.classified().addAll(classifications.after(reassessment));
                after.findings().addAll(finder.after(reassessment));
            });
        }
        return after;
    }

    private static Cause cause(long position) {
        return new Cause(
                position,
                "submission " + position,
                Instant.EPOCH.plusSeconds(position),
                Author.named("agency"),
                List.of());
    }

    private static <E, S> S fold(FoldRules<E, S> model, List<Event<E>> events) {
        Fold<E, S> fold = new Fold<>(model, accepted -> {});
        events.forEach(event -> fold.take(0, fold.next(0), model.log.codec().write(event)));
        return fold.state();
    }

    @Test
    void anotherSubmissionAtTheSamePositionAfterARestoreGivesEventsWithOtherIds() {
        List<Set<String>> ids = Stream.of("lost", "new")
                .map(submission -> {
                    ClassificationChanges classifications =
                            new ClassificationChanges(PublishedVerdicts.NOTHING, 2, 0, Clock.systemUTC());
                    Reassessment first = classifications
                            .reassess(
                                    new Cause(1, submission, Instant.EPOCH, Author.named("agency"), List.of()),
                                    () -> ledgers.get(0))
                            .orElseThrow();
                    return Stream.concat(
                                    classifications.after(first).stream(),
                                    new CaseChanges(fold(new CaseFoldRules(), List.of())).after(first).stream())
                            .map(Event::id)
                            .collect(Collectors.toSet());
                })
                .toList();

        assertThat(ids.get(0)).isNotEmpty().doesNotContainAnyElementsOf(ids.get(1));
    }
}
