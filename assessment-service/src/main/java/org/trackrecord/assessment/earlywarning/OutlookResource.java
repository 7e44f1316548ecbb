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
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;

@Path("/api/outlook")
@Tag(name = "Early warning")
public class OutlookResource {
    private final AssessorProvider assessors;

    OutlookResource(AssessorProvider assessors) {
        this.assessors = assessors;
    }

    @GET
    @Operation(operationId = "listOutlooks", summary = "Advisory: the outlook of every state and category")
    public AdvisoryAnswer<ListPage<Outlook>> list(
            @RestQuery @Nullable String set, @BeanParam AsOfParams when, UriInfo request) {
        Assessor assessor = assessors.at(when);
        Optional<ReferenceSet> named = Requested.namedSet(assessor, set);
        List<Outlook> outlooks = assessor.ledger().states().stream()
                .flatMap(state -> Outlook.ofState(assessor, named, state).stream())
                .toList();
        return AdvisoryAnswer.of(assessor, ListPage.of(outlooks, request));
    }

    @GET
    @Path("{state}/{category}")
    @Operation(
            operationId = "readOutlook",
            summary = "Advisory: how bad a state's next report could be and still pass step 1 or 2",
            description = """
            It is for the first assessment that will use that report, at the latest traffic. The allowance is the target \
            times that traffic. The headroom is the largest multiple of 0.1 such that every FWSI up to it passes. A larger one \
            can pass again, since a year far from the mean loses weight. `soFarFwsi` is the larger of that year's part-year \
            and its accidents on record, and null with neither.""")
    public AdvisoryAnswer<Outlook> read(
            String state, String category, @RestQuery @Nullable String set, @BeanParam AsOfParams when) {
        String code = StateInput.parameter(state);
        Category risk = Params.choice("category", category, Category.class);
        Assessor assessor = assessors.at(when);
        Optional<ReferenceSet> named = Requested.namedSet(assessor, set);
        return Outlook.ofState(assessor, named, code).stream()
                .filter(outlook -> outlook.category() == risk)
                .findFirst()
                .map(outlook -> AdvisoryAnswer.of(assessor, outlook))
                .orElseThrow(() -> Refusal.notFound(Message.of("no-outlook").with("state", code)));
    }
}
