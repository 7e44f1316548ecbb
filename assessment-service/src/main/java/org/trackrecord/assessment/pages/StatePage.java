package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.earlywarning.Outlook;
import org.trackrecord.assessment.earlywarning.YearSoFar;
import org.trackrecord.assessment.findings.Trend;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.obligations.Obligation;
import org.trackrecord.assessment.obligations.Obligations;
import org.trackrecord.assessment.obligations.ReportDeadline;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.assessment.wording.NumberWording;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.drawing.Drawing;

/** One state: what it owes, how it has done over the years, its cases and its reports. An authority starts here. */
@Path("/states/{state}")
public class StatePage {
    /** @param choices one binding set, which stands for them all, and every other */
    record OneState(
            String state,
            boolean own,
            ReportDeadline deadline,
            Owed owed,
            ReferenceSet set,
            List<ReferenceSet> choices,
            List<Trend> trends,
            List<Ahead> ahead,
            @Nullable String aheadSet,
            LocalDate today,
            Drawing key,
            List<CaseFile> files,
            List<Report> reports,
            ShownPosition shownAt)
            implements TemplateInstance {}

    public record Ahead(Outlook outlook, List<YearSoFar.Earlier> earlier) {}

    public record Owed(List<Obligation> all) {
        public List<Obligation> ofKind(String kind) {
            return all.stream()
                    .filter(owed -> owed.kind().equals(kind) && !endsASuspension(owed))
                    .toList();
        }

        /** For each category, the periods whose worst accident is wanted. */
        public Map<Category, String> accidents() {
            return ofKind("accident-details").stream()
                    .sorted(Comparator.comparing(owed -> owed.years().get(0)))
                    .collect(Collectors.groupingBy(
                            owed -> Objects.requireNonNull(owed.category()),
                            TreeMap::new,
                            Collectors.mapping(
                                    owed -> NumberWording.years(owed.years()), Collectors.joining(", and of "))));
        }

        public boolean onlyTheNextReport() {
            return all.stream().allMatch(owed -> owed.kind().equals("report"));
        }

        public List<Obligation> toResume() {
            return all.stream().filter(Owed::endsASuspension).toList();
        }

        private static boolean endsASuspension(Obligation owed) {
            return owed.caseId() != null && owed.action() == null;
        }
    }

    private final AssessorProvider assessors;
    private final DefaultSelection defaults;
    private final CaseStore cases;
    private final Obligations obligations;
    private final WriteAccess access;
    private final Clock clock;

    StatePage(
            AssessorProvider assessors,
            DefaultSelection defaults,
            CaseStore cases,
            Obligations obligations,
            WriteAccess access,
            Clock clock) {
        this.obligations = obligations;
        this.clock = clock;
        this.assessors = assessors;
        this.defaults = defaults;
        this.cases = cases;
        this.access = access;
    }

    @GET
    public TemplateInstance page(String state, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        String code = StateInput.parameter(state);
        Assessor assessor = assessors.at(when);
        Ledger ledger = assessor.ledger();
        ReferenceSet judge = defaults.set(assessor, set, Optional.empty());
        ReferenceSet latest = DefaultSelection.latestSet(ledger);

        LocalDate today = LocalDate.now(clock);
        Optional<ReferenceSet> chosen = Requested.namedSet(assessor, set).filter(named -> !named.binding());
        return new OneState(
                code,
                access.speaksFor(code),
                ReportDeadline.next(ledger, code, today),
                new Owed(obligations.of(code, when)),
                judge,
                ledger.sets().stream()
                        .filter(each -> !each.binding() || each.equals(latest))
                        .toList(),
                Trend.ofState(assessor, judge, code),
                Outlook.ofState(assessor, chosen, code).stream()
                        .map(outlook -> new Ahead(outlook, YearSoFar.earlier(ledger, outlook, today)))
                        .toList(),
                chosen.map(ReferenceSet::id).orElse(null),
                today,
                RateChart.key(false),
                cases.files(when, known -> known.id().state().equals(code)).stream()
                        .sorted(Comparator.comparing(CaseFile::status).thenComparingInt(file -> -file.year()))
                        .toList(),
                ledger.reports(code).stream()
                        .sorted(Comparator.comparingInt(report -> -report.year()))
                        .toList(),
                ShownPosition.of(assessor, when));
    }
}
