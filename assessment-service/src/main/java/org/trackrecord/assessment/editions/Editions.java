package org.trackrecord.assessment.editions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Base64;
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
import org.trackrecord.assessment.downloads.EditionSite;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.queries.Asking;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.assessment.results.ResultCauses;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.ThisService;

/** Issues editions, and reads them back beside what has changed since. */
@Singleton
public class Editions {
    /** One version of an edition, and the user who issued it. */
    public record EditionVersion(
            @Flattened Edition edition, @Flattened Author by) {
        public static EditionVersion of(CaseBook.Issued issued) {
            return new EditionVersion(issued.edition(), issued.by());
        }
    }

    /**
     * One version with its results, which never change.
     *
     * @param versions every version so far, from the first
     */
    public record EditionFile(
            @Flattened Edition edition,
            @Flattened Author by,
            List<EditionVersion> versions,
            List<Result> items,
            List<ChangeSinceEdition> changedSince) {}

    record Issue(String issuer, @Nullable String reason) {
        Issue {
            reason = reason == null || reason.isBlank() ? null : reason;
        }
    }

    /** @param expect a position. The edition is refused if the year's results are no longer as they were then */
    record Request(Issue asked, @Nullable Long expect, Preconditions conditions) {}

    private final Clock clock;
    private final CaseStore log;
    private final AssessorProvider assessors;
    private final @Nullable String notice;
    private final Cache<CaseBook.Issued, EditionIssued> contents =
            Caffeine.newBuilder().maximumSize(8).build();

    Editions(CaseStore log, AssessorProvider assessors, ThisService self, Clock clock) {
        this.clock = clock;
        this.log = log;
        this.assessors = assessors;
        this.notice = self.notice();
    }

    public List<CaseBook.Issued> all(AsOfParams when) {
        return log.editions(when);
    }

    /** From the first. */
    public List<CaseBook.Issued> versions(String set, int year, AsOfParams when) {
        return all(when).stream()
                .filter(issued -> issued.edition().key().equals(Edition.keyOf(set, year)))
                .toList();
    }

    public Optional<Edition> latest(String set, int year, AsOfParams when) {
        return versions(set, year, when).stream().map(CaseBook.Issued::edition).reduce((earlier, later) -> later);
    }

    /** The set that a request names. Otherwise that of the year's latest binding edition, even if another binds now. */
    public String setOf(@Nullable String named, int year, AsOfParams when) {
        Assessor assessor = assessors.at(when);
        return all(when).stream()
                .map(CaseBook.Issued::edition)
                .filter(edition -> Params.optional(named).isEmpty() && edition.binding() && edition.year() == year)
                .map(Edition::set)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> Requested.setFor(assessor, named, year).id());
    }

    /** The set that a request names. Otherwise the one that binds in the year now, or else that of its latest edition. */
    String setToIssue(@Nullable String named, int year, @Nullable String minPosition) {
        return assessors
                .now(minPosition)
                .bindingSet(year)
                .filter(binding -> Params.optional(named).isEmpty())
                .map(ReferenceSet::id)
                .orElseGet(() -> setOf(named, year, new AsOfParams()));
    }

    /** The version that a request names, or else the latest. */
    public CaseBook.Issued find(String set, int year, @Nullable String version, AsOfParams when) {
        List<CaseBook.Issued> versions = versions(set, year, when);
        long wanted = Params.optionalNumber("version", version).orElse((long) versions.size());
        if (wanted < 1 || wanted > versions.size()) {
            throw Refusal.notFound(
                    versions.isEmpty()
                            ? Message.of("no-edition").with("year", year).with("set", set)
                            : Message.of("no-such-version").with("year", year).with("last", versions.size()));
        }
        return versions.get((int) wanted - 1);
    }

    public EditionFile read(CaseBook.Issued issued, AsOfParams when) {
        Edition edition = issued.edition();
        EditionIssued content = content(issued);
        // Another replica may have issued it on figures that this one has yet to see.
        assessors.now(Long.toString(edition.position()));
        return new EditionFile(
                edition,
                issued.by(),
                versions(edition.set(), edition.year(), when).stream()
                        .map(EditionVersion::of)
                        .toList(),
                content.items(),
                changes(content, judging(assessors.at(when), edition.set(), edition.year(), List.of(issued))));
    }

    public List<AgencyTask> tasks(AsOfParams when) {
        return AgencyTask.all(assessors.at(when), log.all(when), all(when), LocalDate.now(clock));
    }

    /** The edition as a static site, in a zip file. */
    byte[] site(CaseBook.Issued issued) {
        Edition edition = issued.edition();
        return EditionSite.zip(
                content(issued),
                Requested.set(assessors.at("version", new Moment.AtPosition(edition.position())), edition.set()),
                notice);
    }

    byte[] report(CaseBook.Issued issued) {
        return Base64.getDecoder().decode(content(issued).pdfBase64());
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
        List<CaseBook.Issued> versions = versions(set, year, now);
        if (next.isPresent() && request.conditions().dryRun()) {
            return new EditionFile(
                    next.get().edition(),
                    author,
                    versions.stream().map(EditionVersion::of).toList(),
                    next.get().items(),
                    List.of());
        }
        return read(versions.get(next.map(issued -> issued.edition().version()).orElse(versions.size()) - 1), now);
    }

    /** Issuing what the latest version already says changes nothing, so a retry is safe. */
    private List<CaseLogEvent> decide(CaseBook book, String set, int year, Request request, Author author) {
        Assessor assessor = assessors.now(null);
        // An edition is a step of its cases, so they must have been opened first.
        CaseBook withFindings = log.reflecting(assessor);
        List<CaseBook.Issued> versions = book.versions(set, year);
        DocumentScope scope = DocumentScope.of(judging(assessor, set, year, versions), set, year, notice);
        Supplement supplement = Supplement.of(
                withFindings.withEntries(List.of(book.commentary(set, year))), set, year, EditionRules.results(scope));
        if (!versions.isEmpty() && repeats(content(versions.get(versions.size() - 1)), scope, supplement, request)) {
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
        Assessor seen = judging(
                assessors.at("expect", new Moment.AtPosition(position)),
                scope.set().id(),
                scope.year(),
                versions);
        Predicate<ResultKey> ofTheYear = key -> key.set().equals(scope.set().id()) && key.year() == scope.year();
        if (!ResultDifference.between(seen, scope.assessor(), ofTheYear).isEmpty()) {
            throw Refusal.stale(
                    Message.of("results-changed").with("year", scope.year()).with("position", position));
        }
    }

    private List<ChangeSinceEdition> changes(EditionIssued content, Assessor now) {
        List<ResultDifference> differences = ChangeSinceEdition.differences(content, now);
        if (differences.isEmpty()) {
            return List.of();
        }
        Assessor then =
                assessors.at("version", new Moment.AtPosition(content.edition().position()));
        var causes = ResultCauses.between(assessors, then, now.ledger().position(), differences);
        return differences.stream()
                .map(difference ->
                        ChangeSinceEdition.of(difference, then, causes.getOrDefault(difference.key(), List.of())))
                .toList();
    }

    EditionIssued content(CaseBook.Issued issued) {
        return contents.get(issued, log::content);
    }

    /**
     * The method as it applies to a year's edition. One that was issued can be compared and reissued after its set has
     * ended, and stays binding unless another set has taken the year over.
     */
    public Assessor judging(Assessor assessor, String set, int year, List<CaseBook.Issued> versions) {
        ReferenceSet judge = Requested.set(assessor, set);
        boolean binds = !versions.isEmpty()
                && versions.get(versions.size() - 1).edition().binding()
                && assessor.bindingSet(year).isEmpty();
        return binds || (!versions.isEmpty() && !judge.judges(year))
                ? assessor.with(judge.judging(year, binds))
                : assessor;
    }
}
