package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.history.StudySummary;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Problem;

class StudyDecisionsTest {
    private static final LocalDate DAY = LocalDate.parse("2020-01-15");
    private static final StudyEvent.Revised WRITTEN = edit("author", "First");
    private static final StudyEvent SUBMITTED = new StudyEvent.Submitted("author");
    private static final StudyEvent.Validated VALIDATED = validation("expert", 1);
    private static final StudyEvent OPENED = new StudyEvent.Opened(DAY);

    private static StudyEvent.Revised edit(String actor, String name) {
        Study study = Examples.study("'name': '" + name + "'");
        return new StudyEvent.Revised(actor, StudySummary.of(study, StudyJson.write(study)), StudyJson.write(study));
    }

    private static StudyEvent.Validated validation(String actor, int revision) {
        return new StudyEvent.Validated(actor, revision, "Approved body", 1, null);
    }

    private static StudyEvent.Observed observed(LocalDate date) {
        return new StudyEvent.Observed(
                "A", new CrossingObservation(date, "Office", 1, 1.0, null, Map.of(), null, null));
    }

    private static StudyState given(StudyEvent... events) {
        StudyState state = StudyState.blank("line");
        for (StudyEvent event : events) {
            state = state.after(event, Author.named("someone"), Instant.EPOCH);
        }
        return state;
    }

    private static int refusal(Runnable when) {
        return Problem.of(catchThrowableOfType(Refusal.class, when::run)).status();
    }

    @Test
    void whatIsAlreadySoWritesNothing() {
        assertThat(StudyDecisions.revise(given(WRITTEN, SUBMITTED, VALIDATED), edit("colleague", "First")))
                .isEmpty();
        assertThat(StudyDecisions.submit(given(WRITTEN, SUBMITTED), "author")).isEmpty();
        assertThat(StudyDecisions.validate(given(WRITTEN, SUBMITTED, VALIDATED), VALIDATED, List.of()))
                .isEmpty();
        assertThat(StudyDecisions.open(given(WRITTEN, SUBMITTED, VALIDATED, OPENED), DAY))
                .isEmpty();
        assertThat(StudyDecisions.observe(given(WRITTEN, SUBMITTED, VALIDATED, OPENED, observed(DAY)), observed(DAY)))
                .isEmpty();
    }

    @Test
    void aReturnCanBeRetriedAfterABehaviourStudy() {
        StudyEvent.Returned returned = new StudyEvent.Returned("expert", "No");
        StudyState state = given(
                WRITTEN, SUBMITTED, VALIDATED, OPENED, edit("author", "Second"), SUBMITTED, returned, observed(DAY));

        assertThat(StudyDecisions.returnToAuthors(state, returned)).isEmpty();
        assertThat(refusal(() -> StudyDecisions.returnToAuthors(state, new StudyEvent.Returned("expert", "A"))))
                .isEqualTo(409);
    }

    @Test
    void nobodyWhoEverWroteOrSubmittedAStudyMayValidateIt() {
        StudyState state = given(edit("early", "Sketch"), WRITTEN, new StudyEvent.Submitted("sender"));
        assertThat(Stream.of("early", "author", "sender")
                        .map(actor -> refusal(() -> StudyDecisions.validate(state, validation(actor, 2), List.of()))))
                .containsOnly(403);
        assertThat(StudyDecisions.validate(state, validation("expert", 2), List.of()))
                .contains(validation("expert", 2));
    }

    @Test
    void aValidationOfContentThatWasSinceEditedIsRefused() {
        StudyState state = given(WRITTEN, SUBMITTED, edit("author", "Second"), SUBMITTED);
        assertThat(refusal(() -> StudyDecisions.validate(state, VALIDATED, List.of())))
                .isEqualTo(412);
    }

    @Test
    void stepsOutOfOrderAreRefused() {
        assertThat(Stream.<Runnable>of(
                                () -> StudyDecisions.validate(given(WRITTEN), VALIDATED, List.of()),
                                () -> StudyDecisions.validate(
                                        given(WRITTEN, SUBMITTED),
                                        VALIDATED,
                                        List.of(new Fact.NotCompliant().ofLine())),
                                () -> StudyDecisions.returnToAuthors(
                                        given(WRITTEN, SUBMITTED, VALIDATED), new StudyEvent.Returned("expert", "No")),
                                () -> StudyDecisions.submit(given(WRITTEN, SUBMITTED, VALIDATED), "author"),
                                () -> StudyDecisions.open(given(WRITTEN, SUBMITTED), DAY),
                                () -> StudyDecisions.open(
                                        given(WRITTEN, SUBMITTED, VALIDATED, OPENED, observed(DAY)), DAY.plusDays(1)),
                                () -> StudyDecisions.observe(given(WRITTEN, SUBMITTED, VALIDATED), observed(DAY)))
                        .map(StudyDecisionsTest::refusal))
                .containsOnly(409);
        assertThat(refusal(() -> StudyDecisions.observe(
                        given(WRITTEN, SUBMITTED, VALIDATED, OPENED), observed(DAY.minusDays(1)))))
                .isEqualTo(422);
    }

    @Test
    void anEditReopensAStudyAndItsLineStaysOpen() {
        StudyState edited = given(WRITTEN, SUBMITTED, VALIDATED, OPENED, edit("author", "Second"));
        assertThat(edited.status()).isEqualTo(StudyStatus.DRAFT);
        assertThat(edited.validation()).isNull();
        assertThat(edited.lastValidation().studyRevision()).isEqualTo(1);
        assertThat(edited.after(SUBMITTED, Author.named(""), Instant.EPOCH)
                        .after(validation("expert", 5), Author.named(""), Instant.EPOCH)
                        .status())
                .isEqualTo(StudyStatus.IN_SERVICE);
    }
}
