package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Findings;
import org.trackrecord.assessment.earlywarning.WhatIfInput;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Costly;
import org.trackrecord.web.StoresNothing;

/** The part of a page that shows, before a change is saved, which classes and cases it would change. */
@Path("/consequences")
public class ConsequencesPage {
    /** @param grave the changes into, out of or between deteriorations; {@code others} are the rest */
    record Consequences(
            List<Change> grave,
            List<Change> others,
            int unlisted,
            List<Findings.Effect> opened,
            List<Findings.Effect> moved,
            int changed)
            implements TemplateInstance {}

    public record Change(ResultKey key, Classification before, Classification after) {
        boolean isGrave() {
            return before.deteriorates() || after.deteriorates();
        }
    }

    private static final int MOST_OTHERS = 500;

    private final AssessorProvider assessors;
    private final CaseStore cases;
    private final Clock clock;

    ConsequencesPage(AssessorProvider assessors, CaseStore cases, Clock clock) {
        this.assessors = assessors;
        this.cases = cases;
        this.clock = clock;
    }

    /** Takes the body of a what-if. */
    @POST
    @StoresNothing
    @Costly
    @RequestBody(ref = "WhatIf")
    public TemplateInstance part(InputStream body) {
        AsOfParams now = new AsOfParams();
        Assessor real = assessors.at(now);
        Assessor supposed = real.next(WhatIfInput.filedNow(Bodies.checked(body), real.ledger(), clock));
        List<Change> changes = ResultDifference.between(real, supposed, key -> true)
                .filter(ResultDifference::reclassified)
                .map(each -> new Change(
                        each.key(), ResultDifference.classOf(each.before()), ResultDifference.classOf(each.after())))
                .toList();
        List<Change> others =
                changes.stream().filter(change -> !change.isGrave()).toList();
        Map<Boolean, List<Findings.Effect>> opened = Findings.foreseen(cases.all(now), real, supposed).stream()
                .collect(Collectors.partitioningBy(Findings.Effect::opens));
        return new Consequences(
                changes.stream().filter(Change::isGrave).toList(),
                others.stream().limit(MOST_OTHERS).toList(),
                Math.max(0, others.size() - MOST_OTHERS),
                opened.getOrDefault(true, List.of()),
                opened.getOrDefault(false, List.of()),
                changes.size());
    }
}
