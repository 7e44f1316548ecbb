package org.trackrecord.assessment.reconciliation;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.Upload;

@Path("/api/reconciliations")
@Tag(name = "Results")
public class ReconciliationResource {
    private final AssessorProvider assessors;

    ReconciliationResource(AssessorProvider assessors) {
        this.assessors = assessors;
    }

    @POST
    @StoresNothing
    @Operation(
            operationId = "reconcile",
            summary = "Compare somebody else's verdicts with ours, and find the reading of step 4 that agrees best",
            description = """
            The table has the columns year, state, category and class, and at most 20,000 rows. A class or a category may be \
            in the API's words, or in the Decision's English, French, Portuguese or Swedish. A verdict that we cannot assess \
            counts as a difference.""")
    @RequestBody(ref = "File")
    public Reconciliation reconcile(
            @RestQuery @Nullable String set, @BeanParam AsOfParams when, @BeanParam Upload upload, InputStream body) {
        Assessor assessor = assessors.at(when);
        Optional<ReferenceSet> named = Requested.namedSet(assessor, set);
        return upload.read(
                body,
                file -> Reconciliation.of(
                        VerdictTable.read(file), assessor, named, file.notes().warnings()));
    }
}
