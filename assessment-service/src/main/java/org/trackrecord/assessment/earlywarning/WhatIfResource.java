package org.trackrecord.assessment.earlywarning;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.assessment.results.ResultFilter;
import org.trackrecord.reports.Ledger;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Costly;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.StreamedPage;

@Path("/api/what-if")
@Tag(name = "Early warning")
public class WhatIfResource {
    private final AssessorProvider assessors;

    private final Clock clock;

    WhatIfResource(AssessorProvider assessors, Clock clock) {
        this.clock = clock;
        this.assessors = assessors;
    }

    @POST
    @StoresNothing
    @Costly
    @Operation(
            operationId = "askWhatIf",
            summary =
                    "Advisory: the results that other figures, an accident, a declaration, a withdrawal, other NRVs or another set would change. Nothing is stored",
            description = """
            Figures are laid over the report on record, where null removes one. A year may lie 20 years ahead.""")
    @RequestBody(ref = "WhatIf")
    public AdvisoryAnswer<ListPage<ResultDifference>> suppose(
            @BeanParam ResultFilter filter, @BeanParam AsOfParams when, UriInfo request, InputStream body) {
        Assessor real = assessors.at(when);
        Ledger ledger = real.ledger();
        Assessor supposed = real.next(WhatIfInput.supposed(Bodies.checked(body), ledger, clock));
        ListPage<ResultDifference> page =
                StreamedPage.of(ResultDifference.between(real, supposed, filter.orAll(supposed)), request);
        return AdvisoryAnswer.of(real, page.withNext("asOf", ledger.position()));
    }
}
