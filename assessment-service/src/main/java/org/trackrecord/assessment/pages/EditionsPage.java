package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Commentary;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.downloads.DocumentScope;
import org.trackrecord.assessment.editions.Drafts;
import org.trackrecord.assessment.editions.EditionRules;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.Params;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** The editions that have been issued, one of them whole, and the Agency's form for the next. */
@Path("/editions")
public class EditionsPage {
    record AllEditions(List<Editions.EditionVersion> latest) implements TemplateInstance {}

    /**
     * @param file null until the first version is issued. The table then has the live results
     * @param notAdopted what keeps the Agency from issuing
     */
    record OneEdition(
            ResultTable europe,
            Editions.@Nullable EditionFile file,
            ShownPosition shownAt,
            long livePosition,
            LocalDate due,
            boolean mayIssue,
            ResultTable live,
            List<Fault> notAdopted,
            Drafts.@Nullable Consultation draft,
            Commentary commentary,
            LocalDate today)
            implements TemplateInstance {}

    record Reconcile(List<ReferenceSet> sets) implements TemplateInstance {}

    private final Editions editions;
    private final AssessorProvider assessors;
    private final Drafts drafts;
    private final CaseStore log;
    private final Caller caller;
    private final Clock clock;

    EditionsPage(
            Editions editions, AssessorProvider assessors, Drafts drafts, CaseStore log, Caller caller, Clock clock) {
        this.drafts = drafts;
        this.log = log;
        this.clock = clock;
        this.editions = editions;
        this.assessors = assessors;
        this.caller = caller;
    }

    @GET
    public TemplateInstance list() {
        Map<String, Editions.EditionVersion> latest = new TreeMap<>();
        editions.all(new AsOfParams())
                .forEach(issued -> latest.put(issued.edition().key(), Editions.EditionVersion.of(issued)));
        return new AllEditions(latest.values().stream()
                .sorted(Comparator.comparingInt(version -> -version.edition().year()))
                .toList());
    }

    @GET
    @Path("reconcile")
    public TemplateInstance reconcile() {
        return new Reconcile(assessors.now(null).ledger().sets());
    }

    @GET
    @Path("{year}")
    public TemplateInstance one(String year, @RestQuery @Nullable String set, @RestQuery @Nullable String version) {
        int assessed = Params.year(year);
        AsOfParams now = new AsOfParams();
        String id = editions.setOf(set, assessed, now);
        Assessor live = editions.judging(assessors.at(now), id, assessed, editions.versions(id, assessed, now));
        ReferenceSet judge = Requested.set(live, id);
        Editions.EditionFile file = Params.optional(version).isEmpty()
                        && editions.latest(judge.id(), assessed, now).isEmpty()
                ? null
                : editions.read(editions.find(judge.id(), assessed, version, now), now);
        boolean mayIssue = caller.has(Roles.AGENCY) && live.years(judge).contains(assessed);
        ResultTable liveResults = ResultTable.of(live, judge, assessed);
        long position = live.ledger().position();
        return new OneEdition(
                file == null ? liveResults : ResultTable.of(judge, assessed, file.items()),
                file,
                file == null
                        ? new ShownPosition(position, false)
                        : new ShownPosition(file.edition().position(), true),
                position,
                Edition.dueFor(assessed),
                mayIssue,
                liveResults,
                mayIssue ? EditionRules.notAdopted(new DocumentScope(live, judge, assessed, null)) : List.of(),
                drafts.all(id, assessed).stream()
                        .filter(any -> mayIssue)
                        .reduce((earlier, later) -> later)
                        .map(drafts::consultation)
                        .orElse(null),
                log.book().commentary(id, assessed),
                LocalDate.now(clock));
    }
}
