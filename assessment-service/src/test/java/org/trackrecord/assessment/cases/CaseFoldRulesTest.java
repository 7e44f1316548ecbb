package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.json.Author;

/** What the log of cases accepts. It is part of the stored format, so no expectation here may ever change. */
class CaseFoldRulesTest {
    private static final CaseId ID = new CaseId(2018, "HU", Category.EMPLOYEES);

    private final Fold<CaseLogEvent, CaseBook> fold = new Fold<>(new CaseFoldRules(), submission -> {});

    @Test
    void itAcceptsStatementsThatNoRequestCouldMakeToday() {
        take(
                "findings/" + ID,
                0,
                new CaseEvent.Found(ID, 7, "2011", Classification.POSSIBLE_DETERIORATION, null, null, null));
        take("cases/" + ID, 0, new CaseEvent.Stated(ID, 9, 1, Statement.CLOSURE, ""));
        for (int revision = 2; revision <= 150; revision++) {
            take(
                    "cases/" + ID,
                    revision - 1,
                    new CaseEvent.Stated(ID, 9, revision, Statement.OPINION, "Never asked for"));
        }

        assertThat(fold.state().find(ID).orElseThrow().revision()).isEqualTo(151);
        assertThat(fold.state().position()).isEqualTo(7);
    }

    @Test
    void itPassesOverAStatementOnNoCaseOrOnAnEarlierRevision() {
        take("cases/" + ID, 0, new CaseEvent.Stated(ID, 1, 0, Statement.EXPLANATION, "Too early"));
        take(
                "findings/" + ID,
                0,
                new CaseEvent.Found(ID, 7, "2011", Classification.POSSIBLE_DETERIORATION, null, null, null));
        take(
                "findings/" + ID,
                1,
                new CaseEvent.Found(ID, 8, "2011", Classification.PROBABLE_DETERIORATION, null, null, null));
        take("cases/" + ID, 0, new CaseEvent.Stated(ID, 7, 1, Statement.EXPLANATION, "Overtaken"));

        assertThat(fold.state().find(ID).orElseThrow().history())
                .map(step -> step.event().position())
                .containsExactly(7L, 8L);
    }

    private void take(String subject, int expected, CaseLogEvent data) {
        String id = "event-" + fold.next(0);
        fold.take(
                0,
                fold.next(0),
                CaseFoldRules.LOG
                        .codec()
                        .write(new Event<>(
                                id, subject, Instant.EPOCH, Author.named("anyone"), id, 1, 1, expected, data)));
    }
}
