package org.trackrecord.assessment.queries;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.Draft;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Preconditions;

/** What the Agency can ask a state, and how a query ends. */
public final class Asking {
    private static final int MOST_PER_STATE = 2000;

    /** @param draft the key of the draft that it is about */
    public record Question(
            String state,
            String text,
            LocalDate due,
            @Nullable Integer year,
            @Nullable Category category,
            @Nullable String draft) {}

    private Asking() {}

    public static void checkDue(JsonBody field, Clock clock) {
        field.as(LocalDate.class)
                .filter(due -> due.isBefore(LocalDate.now(clock)))
                .ifPresent(due -> field.fault(Message.of("date-has-passed").with("date", due)));
    }

    /** The same question while it is open, so that a retry asks nothing twice. */
    static Optional<Query> asked(CaseBook book, Question question) {
        return book.all(Query.class)
                .filter(query -> query.status() == Query.Status.OPEN
                        && question.equals(new Question(
                                query.state(),
                                query.question().text(),
                                query.due(),
                                query.year(),
                                query.category(),
                                query.draft())))
                .findFirst();
    }

    public static Query ask(CaseBook book, Question question, Query.Step step) {
        long earlier = book.all(Query.class)
                .filter(query -> query.state().equals(question.state()))
                .count();
        if (earlier >= MOST_PER_STATE) {
            throw Refusal.tooLarge(Message.of("too-many-queries").with("most", MOST_PER_STATE));
        }
        return new Query(
                question.state() + "-" + (earlier + 1),
                1,
                question.state(),
                question.due(),
                question.year(),
                question.category(),
                question.draft(),
                step,
                null,
                null);
    }

    /** A new draft or an edition ends the invitations to comment on the drafts before it. */
    public static List<Query> overtaken(CaseBook book, String set, int year, Query.Step step) {
        return book.all(Query.class)
                .filter(query -> query.status() == Query.Status.OPEN
                        && query.draft() != null
                        && query.draft().startsWith(Draft.keysOf(set, year)))
                .map(query -> query.withdrawn(step))
                .toList();
    }

    static List<Query> answer(Query query, Query.Step step, Preconditions conditions) {
        if (query.answer() != null && query.answer().text().equals(step.text())) {
            return List.of();
        }
        conditions.checkPart(query.revision(), query.answer() != null);
        if (query.status() == Query.Status.WITHDRAWN) {
            throw Refusal.conflict(Message.of("query-withdrawn").with("id", query.id()));
        }
        return List.of(query.answered(step));
    }

    static List<Query> withdraw(Query query, Query.Step step, Preconditions conditions) {
        if (query.status() == Query.Status.WITHDRAWN) {
            return List.of();
        }
        conditions.check(query.revision(), true);
        if (query.status() == Query.Status.ANSWERED) {
            throw Refusal.conflict(Message.of("query-answered").with("id", query.id()));
        }
        return List.of(query.withdrawn(step));
    }
}
