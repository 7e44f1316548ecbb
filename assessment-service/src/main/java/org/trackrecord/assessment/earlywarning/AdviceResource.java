package org.trackrecord.assessment.earlywarning;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.assessment.results.ResultFilter;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.checks.Anomaly;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Costly;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;

@Path("/api")
@Tag(name = "Early warning")
public class AdviceResource {
    private static final int MAX_TRIALS = 200_000;

    private final AssessorProvider assessors;

    AdviceResource(AssessorProvider assessors) {
        this.assessors = assessors;
    }

    @GET
    @Path("advice")
    @Costly
    @Operation(
            operationId = "listAdvice",
            summary = "Advisory: the second opinion and the sensitivity of each assessable result",
            description = "With flagged=true, only where the second opinion disagrees or the class rests on a reading.")
    public AdvisoryAnswer<ListPage<Advice>> list(
            @BeanParam ResultFilter filter,
            @RestQuery @Nullable String flagged,
            @BeanParam AsOfParams when,
            UriInfo request) {
        boolean onlyFlagged = Params.flag("flagged", flagged);
        Assessor assessor = assessors.at(when);
        List<Advice> advice = assessor.assessments(filter.orBinding(assessor))
                .filter(assessment -> assessment.result().classification() != Classification.NOT_ASSESSABLE)
                .map(assessment -> Advice.of(assessor, assessment))
                .filter(each -> each.flagged() || !onlyFlagged)
                .toList();
        return AdvisoryAnswer.of(
                assessor,
                ListPage.of(advice, request).withNext("asOf", assessor.ledger().position()));
    }

    @GET
    @Path("advice/{year}/{state}/{category}")
    @Operation(
            operationId = "readAdvice",
            summary = "Advisory: a result's second opinion and sensitivity",
            description = """
            `secondOpinion` is the exact conditional rate-ratio test of the latest accident count against the set's Poisson \
            baseline, one-sided at its confidence, with a Clopper–Pearson interval. `sensitivity` tries confidences of 0.90 and 0.99.""")
    public AdvisoryAnswer<Advice> read(
            String year, String state, String category, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        Assessor assessor = assessors.at(when);
        return AdvisoryAnswer.of(
                assessor, Advice.of(assessor, Requested.assessment(assessor, set, year, state, category)));
    }

    @GET
    @Path("advice/{year}/{state}/{category}/chance")
    @Costly
    @Operation(
            operationId = "simulateChance",
            summary = "Advisory: the simulated probability of each class at the target risk, and at twice that")
    public AdvisoryAnswer<ChanceOfClass> chance(
            String year,
            String state,
            String category,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String seed,
            @RestQuery @Nullable String trials,
            @BeanParam AsOfParams when) {
        long count = Params.optionalNumber("trials", trials).orElse((long) ChanceOfClass.DEFAULT_TRIALS);
        if (count < 1 || count > MAX_TRIALS) {
            throw Refusal.badParameter(
                    "trials", Message.of("trials-out-of-range").with("most", MAX_TRIALS));
        }
        Assessor assessor = assessors.at(when);
        Assessment assessment = Requested.assessment(assessor, set, year, state, category);
        return ChanceOfClass.of(
                        assessment, Params.optionalNumber("seed", seed).orElse(ChanceOfClass.DEFAULT_SEED), (int) count)
                .map(chance -> AdvisoryAnswer.of(assessor, chance))
                .orElseThrow(() -> Refusal.conflict(Message.of("nothing-to-simulate")));
    }

    @GET
    @Path("data-quality")
    @Operation(
            operationId = "listAnomalies",
            summary = "Advisory: figures that look wrong, and gaps in the series",
            description = """
            | `rule` | Finds |
            |---|---|
            | `jump` | A scaling base 1.5 times that of the year before or more, or the other way round |
            | `total-exceeds-parts`, `parts-exceed-total` | A total that differs from its parts |
            | `gap` | A figure that a year lacks, after the first year that has it |
            | `zero-scaling-base` | A scaling base of 0 |
            | `accident-exceeds-year` | A single accident larger than its year |
            | `sources-differ` | A count that differs between the two sources, or a distance by over 5 % |""")
    public AdvisoryAnswer<ListPage<Anomaly>> dataQuality(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String rule,
            @BeanParam AsOfParams when,
            UriInfo request) {

        Optional<Integer> onlyYear = Params.optionalYear(year);
        Optional<Anomaly.Rule> onlyRule = Params.optionalChoice("rule", rule, Anomaly.Rule.class);
        Assessor assessor = assessors.at(when);
        List<Anomaly> found = StateInput.selected(state, assessor.ledger())
                .flatMap(code -> DataQuality.of(assessor.ledger(), code).stream())
                .filter(anomaly -> onlyYear.orElse(anomaly.year()) == anomaly.year()
                        && onlyRule.orElse(anomaly.rule()) == anomaly.rule())
                .toList();
        return AdvisoryAnswer.of(assessor, ListPage.of(found, request));
    }
}
