package org.trackrecord.assessment.obligations;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;

@Path("/api/completeness")
@Tag(name = "Obligations")
public class CompletenessResource {
    private final AssessorProvider assessors;
    private final Clock clock;

    CompletenessResource(AssessorProvider assessors, Clock clock) {
        this.assessors = assessors;
        this.clock = clock;
    }

    @GET
    @Operation(
            operationId = "listCompleteness",
            summary = "The figures that each state lacks for an assessment, and how many results they block",
            description = "Without a year, it is the one that falls due next.")
    public ListPage<Completeness> list(
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String set,
            @BeanParam AsOfParams when,
            UriInfo request) {
        int assessed = Params.optionalYear(year).orElse(Edition.nextYear(LocalDate.now(clock)));
        Assessor assessor = assessors.at(when);
        return ListPage.of(Completeness.of(assessor, Requested.setFor(assessor, set, assessed), assessed), request);
    }
}
