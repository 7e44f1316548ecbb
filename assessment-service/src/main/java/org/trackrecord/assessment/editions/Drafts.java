package org.trackrecord.assessment.editions;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Draft;
import org.trackrecord.assessment.cases.Entry;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.cases.Supplement;
import org.trackrecord.assessment.downloads.AnnualReport;
import org.trackrecord.assessment.downloads.DocumentScope;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.queries.Asking;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.ThisService;

/** Puts a year's results to the states before they are issued. Each state is asked by a query. */
@Singleton
public class Drafts {
    private static final int MOST_DRAFTS = 20;

    /**
     * A draft, and where its consultation stands now.
     *
     * @param answered the states that have commented; {@code awaited} are the others
     * @param provisional the live results that are still provisional
     */
    public record Consultation(
            String set,
            int year,
            int number,
            long position,
            String issuer,
            LocalDate commentsDue,
            Instant issuedAt,
            List<String> answered,
            List<String> awaited,
            List<ResultDifference> changedSince,
            List<Result> provisional) {}

    record DraftRequest(String issuer, LocalDate commentsDue) {}

    private final CaseStore log;
    private final AssessorProvider assessors;
    private final Editions editions;
    private final @Nullable String notice;
    private final Clock clock;

    Drafts(CaseStore log, AssessorProvider assessors, Editions editions, ThisService self, Clock clock) {
        this.log = log;
        this.assessors = assessors;
        this.editions = editions;
        this.notice = self.notice();
        this.clock = clock;
    }

    /** From the first. */
    public List<Draft> all(String set, int year) {
        return log.book().drafts(set, year);
    }

    public Consultation consultation(Draft draft) {
        return consultation(draft, log.book());
    }

    byte[] report(Draft draft) {
        return AnnualReport.pdf(scope(then(draft), draft.set(), draft.year()), List.of(), draft, draft.supplement());
    }

    Consultation issue(String set, int year, DraftRequest asked, Author author, Preconditions conditions) {
        CaseBook after = log.revise(
                Draft.keysOf(set, year),
                author,
                conditions.dryRun(),
                book -> decide(book, scope(assessors.now(null), set, year), asked, author, conditions));
        List<Draft> drafts = after.drafts(set, year);
        return consultation(drafts.get(drafts.size() - 1), after);
    }

    /** Putting to the states what the latest draft already says changes nothing, so a retry is safe. */
    private List<Entry> decide(
            CaseBook book, DocumentScope scope, DraftRequest asked, Author author, Preconditions conditions) {
        String set = scope.set().id();
        List<Draft> earlier = book.drafts(set, scope.year());
        List<Result> results = EditionRules.results(scope);
        Draft draft = new Draft(
                set,
                scope.year(),
                earlier.size() + 1,
                scope.position(),
                asked.issuer(),
                asked.commentsDue(),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                Supplement.of(
                        log.reflecting(scope.assessor()).withEntries(List.of(book.commentary(set, scope.year()))),
                        set,
                        scope.year(),
                        results));
        if (!earlier.isEmpty() && repeats(draft, earlier.get(earlier.size() - 1), scope)) {
            return List.of();
        }
        conditions.check(earlier.size(), !earlier.isEmpty());
        if (earlier.size() >= MOST_DRAFTS) {
            throw Refusal.tooLarge(Message.of("too-many-drafts").with("most", MOST_DRAFTS));
        }
        Function<String, Query.Step> step =
                text -> new Query.Step(text, author.name(), draft.issuedAt(), draft.position());
        List<Entry> entries = new ArrayList<>(List.of(draft));
        entries.addAll(Asking.overtaken(book, set, draft.year(), step.apply("A new draft has replaced this one.")));
        String text = "Please comment on draft %d of the assessment of %d.".formatted(draft.number(), draft.year());
        results.stream()
                .map(Result::state)
                .distinct()
                .forEach(state -> entries.add(Asking.ask(
                        book,
                        new Asking.Question(state, text, draft.commentsDue(), draft.year(), null, draft.key()),
                        step.apply(text))));
        return entries;
    }

    private boolean repeats(Draft next, Draft last, DocumentScope scope) {
        return next.issuer().equals(last.issuer())
                && next.commentsDue().equals(last.commentsDue())
                && next.supplement().hasTheWordsOf(last.supplement())
                && changes(last, scope.assessor()).isEmpty();
    }

    private Consultation consultation(Draft draft, CaseBook book) {
        Map<Boolean, List<String>> states = book.all(Query.class)
                .filter(query -> draft.key().equals(query.draft()))
                .collect(Collectors.partitioningBy(
                        query -> query.answer() != null, Collectors.mapping(Query::state, Collectors.toList())));
        Assessor now = judging(assessors.now(Long.toString(draft.position())), draft.set(), draft.year());
        return new Consultation(
                draft.set(),
                draft.year(),
                draft.number(),
                draft.position(),
                draft.issuer(),
                draft.commentsDue(),
                draft.issuedAt(),
                states.getOrDefault(true, List.of()),
                states.getOrDefault(false, List.of()),
                changes(draft, now),
                now.assessments(Requested.set(now, draft.set()), draft.year()).stream()
                        .map(Assessment::result)
                        .filter(result -> !result.provisional().isEmpty())
                        .toList());
    }

    private List<ResultDifference> changes(Draft draft, Assessor now) {
        return ResultDifference.between(
                        judging(then(draft), draft.set(), draft.year()),
                        now,
                        key -> key.set().equals(draft.set()) && key.year() == draft.year())
                .toList();
    }

    private Assessor then(Draft draft) {
        return assessors.at("number", new Moment.AtPosition(draft.position()));
    }

    private DocumentScope scope(Assessor assessor, String set, int year) {
        return DocumentScope.of(judging(assessor, set, year), set, year, notice);
    }

    private Assessor judging(Assessor assessor, String set, int year) {
        return editions.judging(assessor, set, year, log.known().versions(set, year));
    }
}
