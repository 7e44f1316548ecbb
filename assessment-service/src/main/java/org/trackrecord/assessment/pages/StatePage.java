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
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Obligation;
import org.trackrecord.assessment.cases.ReportDeadline;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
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
            Drawing key,
            List<CaseFile> files,
            List<Report> reports,
            ShownPosition shownAt)
            implements TemplateInstance {}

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
    private final WriteAccess access;
    private final Clock clock;

    StatePage(AssessorProvider assessors, DefaultSelection defaults, CaseStore cases, WriteAccess access, Clock clock) {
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
        List<Case> own = cases.all(when).stream()
                .filter(known -> known.id().state().equals(code))
                .toList();
        return new OneState(
                code,
                access.speaksFor(code),
                ReportDeadline.next(ledger, code, LocalDate.now(clock)),
                new Owed(Obligation.of(code, assessor, own)),
                judge,
                ledger.sets().stream()
                        .filter(each -> !each.binding() || each.equals(latest))
                        .toList(),
                Trend.ofState(assessor, judge, code),
                RateChart.key(false),
                own.stream()
                        .map(known -> CaseFile.of(known, assessor))
                        .sorted(Comparator.comparing(CaseFile::status).thenComparingInt(file -> -file.year()))
                        .toList(),
                ledger.reports(code).stream()
                        .sorted(Comparator.comparingInt(report -> -report.year()))
                        .toList(),
                ShownPosition.of(assessor, when));
    }
}
