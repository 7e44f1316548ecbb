package org.trackrecord.assessment.editions;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseLogEvent;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.EditionIssued;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.cases.Supplement;
import org.trackrecord.assessment.downloads.DocumentScope;
import org.trackrecord.assessment.editions.Editions.EditionFile;
import org.trackrecord.assessment.editions.Editions.EditionVersion;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.queries.Asking;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.ThisService;

/** Issues a year's results as an edition, or as its next version. */
@Singleton
class EditionIssuer {
    record Issue(String issuer, @Nullable String reason) {
        Issue {
            reason = reason == null || reason.isBlank() ? null : reason;
        }
    }

    /** @param expect a position. The edition is refused if the year's results are no longer as they were then */
    record Request(Issue asked, @Nullable Long expect, Preconditions conditions) {}

    private final Editions editions;
    private final CaseStore log;
    private final AssessorProvider assessors;
    private final @Nullable String notice;
    private final Clock clock;

    EditionIssuer(Editions editions, CaseStore log, AssessorProvider assessors, ThisService self, Clock clock) {
        this.editions = editions;
        this.log = log;
        this.assessors = assessors;
        this.notice = self.notice();
        this.clock = clock;
    }

    EditionFile issue(String set, int year, Request request, Author author) {
        AsOfParams now = new AsOfParams();
        Optional<EditionIssued> next = log
                .write(
                        Edition.keyOf(set, year),
                        author,
                        request.conditions().dryRun(),
                        book -> decide(book, set, year, request, author))
                .changes()
                .stream()
                .map(change -> (EditionIssued) change.event())
                .findFirst();
        List<CaseBook.Issued> versions = editions.versions(set, year, now);
        if (next.isPresent() && request.conditions().dryRun()) {
            return new EditionFile(
                    next.get().edition(),
                    author,
                    versions.stream().map(EditionVersion::of).toList(),
                    next.get().items(),
                    List.of());
        }
        return editions.read(
                versions.get(next.map(issued -> issued.edition().version()).orElse(versions.size()) - 1), now);
    }

    /** Issuing what the latest version already says changes nothing, so a retry is safe. */
    private List<CaseLogEvent> decide(CaseBook book, String set, int year, Request request, Author author) {
        Assessor assessor = assessors.now(null);
        // An edition is a step of its cases, so they must have been opened first.
        CaseBook withFindings = log.reflecting(assessor);
        List<CaseBook.Issued> versions = book.versions(set, year);
        DocumentScope scope = DocumentScope.of(editions.judging(assessor, set, year, versions), set, year, notice);
        Supplement supplement = Supplement.of(
                withFindings.withEntries(List.of(book.commentary(set, year))), set, year, EditionRules.results(scope));
        if (!versions.isEmpty()
                && repeats(editions.content(versions.get(versions.size() - 1)), scope, supplement, request)) {
            return List.of();
        }
        request.conditions().check(versions.size(), !versions.isEmpty());
        checkExpected(scope, versions, request.expect());
        List<Edition> earlier = versions.stream().map(CaseBook.Issued::edition).toList();
        EditionIssued next = EditionRules.next(scope, earlier, request.asked(), supplement, clock);
        Query.Step ending = new Query.Step(
                "The edition has been issued.", author.name(), next.edition().issuedAt(), scope.position());
        return Stream.<CaseLogEvent>concat(Stream.of(next), Asking.overtaken(book, set, year, ending).stream())
                .toList();
    }

    private static boolean repeats(EditionIssued last, DocumentScope scope, Supplement supplement, Request request) {
        return supplement.hasTheWordsOf(last.supplement())
                && last.edition().issuer().equals(request.asked().issuer())
                && Objects.equals(last.edition().reason(), request.asked().reason())
                && last.edition().binding() == scope.set().binding()
                && last.items().equals(EditionRules.results(scope));
    }

    private void checkExpected(DocumentScope scope, List<CaseBook.Issued> versions, @Nullable Long position) {
        if (position == null) {
            return;
        }
        Assessor seen = editions.judging(
                assessors.at("expect", new Moment.AtPosition(position)),
                scope.set().id(),
                scope.year(),
                versions);
        Predicate<ResultKey> ofTheYear = key -> key.set().equals(scope.set().id()) && key.year() == scope.year();
        if (ResultDifference.between(seen, scope.assessor(), ofTheYear)
                .findAny()
                .isPresent()) {
            throw Refusal.stale(
                    Message.of("results-changed").with("year", scope.year()).with("position", position));
        }
    }
}
