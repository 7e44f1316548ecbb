package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.assessment.method.Classification.ACCEPTABLE;
import static org.trackrecord.assessment.method.Classification.POSSIBLE_DETERIORATION;
import static org.trackrecord.assessment.method.Classification.PROBABLE_DETERIORATION;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.events.ClassificationEvent;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.json.Author;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Ledger;
import org.trackrecord.testsupport.StoredEvents;

/** The findings and editions here are of the method's first version, whose stored histories must stay as they were. */
class CaseTest {
    private static final CaseId ID = new CaseId(2018, "HU", Category.EMPLOYEES);

    @Test
    void aProbableDeteriorationStaysOpenUntilItHasBothAnExplanationAndAWordOnThePlan() {
        Case explained = given(found(PROBABLE_DETERIORATION), stated(Statement.EXPLANATION));

        assertThat(explained.owed()).containsExactly(EnforcementAction.ENHANCEMENT_PLAN);
        assertThat(explained.status()).isEqualTo(CaseStatus.OPEN);
        assertThat(explained.evolve(step(stated(Statement.NO_PLAN))).status()).isEqualTo(CaseStatus.ANSWERED);
    }

    @Test
    void aMilderClassLeavesAClosedCaseClosed() {
        assertThat(given(found(PROBABLE_DETERIORATION), stated(Statement.CLOSURE), found(POSSIBLE_DETERIORATION))
                        .status())
                .isEqualTo(CaseStatus.CLOSED);
    }

    @Test
    void aCaseThatComesBackAfterItsWithdrawalKeepsItsAnswerButNotItsClosure() {
        Case back = given(
                found(POSSIBLE_DETERIORATION),
                stated(Statement.EXPLANATION),
                stated(Statement.CLOSURE),
                found(ACCEPTABLE),
                found(POSSIBLE_DETERIORATION));

        assertThat(back.status()).isEqualTo(CaseStatus.ANSWERED);
    }

    /** Each starts with a possible deterioration. The last column is the kind of the last step. */
    @ParameterizedTest
    @CsvSource({
        "gap, suspended, suspended",
        "explanation gap possible, answered, resumed",
        "closure gap possible, closed, resumed",
        "closure gap probable, open, resumed",
        "gap closure, closed, closure",
        "gap fine, withdrawn, withdrawn",
        "fine gap, withdrawn, corrected",
        "released-gap, withdrawn, withdrawn",
        "released-gap possible, open, reopened",
        "edition:possible fine, open, corrected",
        "edition:possible explanation fine, answered, corrected",
        "edition:possible gap fine, open, corrected",
        "edition:possible fine gap, suspended, suspended",
        "edition:possible fine closure, closed, closure",
        "edition:possible fine edition:fine, withdrawn, withdrawn",
        "edition:possible edition:fine fine, withdrawn, withdrawn",
        "edition:possible gap edition:gap, suspended, reported",
        "fine edition:possible, open, reopened",
        "fine gap edition:possible, suspended, reopened"
    })
    void whatBecomesOfACaseDependsOnTheLatestEdition(String steps, String status, String lastKind) {
        Case known = given(
                found(POSSIBLE_DETERIORATION),
                Stream.of(steps.split(" ")).map(CaseTest::event).toArray(CaseEvent[]::new));

        assertThat(known.status()).hasToString(status);
        assertThat(CaseFile.of(known, Assessor.of(Ledger.EMPTY), (id, from, to) -> List.of())
                        .history())
                .last()
                .extracting(CaseFile.Item::kind)
                .isEqualTo(lastKind);
    }

    @ParameterizedTest
    @CsvSource({
        "edition:possible fine, true",
        "edition:possible fine closure, false",
        "gap closure, false",
        "gap, false",
        "fine, false"
    })
    void onlyACaseThatIsUnderWayGoesOnByAnEditionAlone(String steps, boolean corrected) {
        Case known = given(
                found(POSSIBLE_DETERIORATION),
                Stream.of(steps.split(" ")).map(CaseTest::event).toArray(CaseEvent[]::new));

        assertThat(CaseFile.of(known, Assessor.of(Ledger.EMPTY), (id, from, to) -> List.of())
                        .corrected())
                .isEqualTo(corrected);
    }

    @Test
    void aCaseHoldsOnlyTheTextsThatStandAndEveryStretchOfItsFileHasThemAll() {
        Random random = new Random(26);
        for (int round = 0; round < 100; round++) {
            List<CaseEvent> events = new ArrayList<>(List.of(found(PROBABLE_DETERIORATION)));
            List<String> said = new ArrayList<>();
            for (int step = 0; step < 20; step++) {
                if (random.nextInt(4) == 0) {
                    events.add(found(random.nextBoolean() ? POSSIBLE_DETERIORATION : PROBABLE_DETERIORATION));
                }
                said.add("Text " + step);
                events.add(new CaseEvent.Stated(
                        ID, 1, events.size(), Statement.values()[random.nextInt(6)], said.get(step)));
            }
            Case known = given(events.get(0), events.stream().skip(1).toArray(CaseEvent[]::new));
            int from = 1 + random.nextInt(events.size());
            int to = from + random.nextInt(events.size() - from + 1);

            assertThat(known.history())
                    .filteredOn(step -> step.event() instanceof CaseEvent.Stated stated
                            && !stated.text().isEmpty())
                    .containsExactlyInAnyOrderElementsOf(known.current().values());
            assertThat(known.steps(from, to, (id, first, last) -> said.subList(first - 1, last)))
                    .map(Case.Step::event)
                    .isEqualTo(events.subList(from - 1, to));
        }
    }

    @Test
    void aSecondQuestionNeedsASecondOpinion() {
        assertThat(given(
                                found(POSSIBLE_DETERIORATION),
                                stated(Statement.EXPLANATION),
                                stated(Statement.OPINION_REQUEST),
                                stated(Statement.OPINION),
                                stated(Statement.OPINION_REQUEST))
                        .status())
                .isEqualTo(CaseStatus.OPINION_REQUESTED);
    }

    @Test
    void aStatementThatAFindingOvertookInTheLogIsPassedOver() {
        CaseBook book = new CaseBook(1, new TreeMap<>(), List.of(), new TreeMap<>(), List.of());
        book.cases().put(ID.toString(), given(found(POSSIBLE_DETERIORATION), found(PROBABLE_DETERIORATION)));

        assertThat(new CaseFoldRules().admits(() -> book, new CaseEvent.Stated(ID, 1, 1, Statement.CLOSURE, "Fine")))
                .isFalse();
        assertThat(new CaseFoldRules().admits(() -> book, new CaseEvent.Stated(ID, 1, 2, Statement.CLOSURE, "Fine")))
                .isTrue();
    }

    @Test
    void everyStoredEventOfTheServicesLogsIsRead() throws IOException {
        StoredEvents.assertAllAreReadAndNoTypeLacksOne(CaseFoldRules.LOG, ClassificationEvent.LOG);
    }

    private static Case given(CaseEvent first, CaseEvent... later) {
        Case known = Case.opened(step(first));
        for (CaseEvent event : later) {
            known = known.evolve(step(event));
        }
        return known;
    }

    private static Case.Step step(CaseEvent event) {
        return new Case.Step(event, Author.named("someone"), Instant.EPOCH);
    }

    private static CaseEvent found(Classification classification) {
        return new CaseEvent.Found(
                ID, 1, "2011", classification, classification == Classification.NOT_ASSESSABLE, List.of(), null);
    }

    /** A word of the table above. */
    private static CaseEvent event(String word) {
        Map<String, Classification> classes = Map.of(
                "possible",
                POSSIBLE_DETERIORATION,
                "probable",
                PROBABLE_DETERIORATION,
                "fine",
                ACCEPTABLE,
                "gap",
                Classification.NOT_ASSESSABLE);
        if (word.equals("released-gap")) {
            return new CaseEvent.Found(ID, 1, "2011", Classification.NOT_ASSESSABLE, null, null, null);
        }
        if (word.startsWith("edition:")) {
            return new CaseEvent.Reported(ID, 1, "2011", 1, classes.get(word.substring("edition:".length())), null);
        }
        return classes.containsKey(word)
                ? found(classes.get(word))
                : stated(Labels.find(Statement.class, word).orElseThrow());
    }

    private static CaseEvent stated(Statement statement) {
        return new CaseEvent.Stated(ID, 1, 1, statement, "Text");
    }
}
