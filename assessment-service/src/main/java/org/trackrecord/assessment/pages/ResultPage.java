package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.findings.StepOutcome;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Explanation;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;

/** One result, with its working. */
@Path("/assessments/{year}/{state}/{category}")
public class ResultPage {
    record OneResult(
            Result result,
            Explanation why,
            List<StepOutcome> steps,

            EarlyWarningPanel earlyWarning,
            @Nullable CaseFile file,
            @Nullable Edition edition,
            ShownPosition shownAt)
            implements TemplateInstance {}

    private final AssessorProvider assessors;
    private final CaseStore cases;
    private final Editions editions;

    ResultPage(AssessorProvider assessors, CaseStore cases, Editions editions) {
        this.editions = editions;
        this.assessors = assessors;
        this.cases = cases;
    }

    @GET
    public TemplateInstance page(
            String year, String state, String category, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        Assessment assessment = Requested.assessment(assessor, set, year, state, category);
        Result result = assessment.result();
        Explanation why = assessment.explanation();
        Optional<CaseFile> file = why.binding()
                ? cases.files(when, known -> known.id().equals(CaseId.of(result.key()))).stream()
                        .findFirst()
                : Optional.empty();
        return new OneResult(
                result,
                why,
                StepOutcome.of(result),
                EarlyWarningPanel.of(assessor, Requested.set(assessor, result.set()), assessment),
                file.orElse(null),
                editions.latest(result.set(), result.year(), when).orElse(null),
                ShownPosition.of(assessor, when));
    }
}
