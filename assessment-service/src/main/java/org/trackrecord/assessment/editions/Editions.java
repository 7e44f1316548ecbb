package org.trackrecord.assessment.editions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.EditionIssued;
import org.trackrecord.assessment.downloads.EditionSite;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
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
import org.trackrecord.web.ThisService;

/** Reads editions back, beside what has changed since. */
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
