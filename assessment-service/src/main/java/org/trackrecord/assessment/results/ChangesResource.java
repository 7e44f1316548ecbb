package org.trackrecord.assessment.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Costly;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.StreamedPage;

@Path("/api/assessments/changes")
@Tag(name = "Results")
public class ChangesResource {
    private static final int MAX_SUBMISSIONS = 5000;

    /** The causes are the last 20 submissions that changed the result, oldest first. */
    public record Change(@JsonUnwrapped ResultDifference difference, List<ResultCauses.Submission> causes) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Comparison(
            long from,
            long to,
            List<Change> items,
            @Nullable String next) {}

    private final AssessorProvider assessors;

    ChangesResource(AssessorProvider assessors) {
        this.assessors = assessors;
    }

    @GET
    @Costly
    @Operation(
            operationId = "listChanges",
            summary = "Which results differ between two moments, and which submissions changed them",
            description = """
            `from` and `to` are positions, instants or dates, up to 5,000 submissions apart. Without `to`, it compares with \
            now. Each result has its last 20 `causes`.""")
    public Comparison compare(
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String minPosition,
            @BeanParam ResultFilter filter,
            UriInfo request) {
        String start = Params.optional(from).orElseThrow(() -> Refusal.badParameter("from", Message.of("required")));
        Assessor now = assessors.now(minPosition);
        Assessor earlier = assessors.at("from", Moment.parse("from", start));
        Assessor later = Params.optional(to)
                .map(end -> assessors.at("to", Moment.parse("to", end)))
                .orElse(now);
        long first = earlier.ledger().position();
        long last = later.ledger().position();
        if (last < first) {
            throw Refusal.badParameter(
                    "from", Message.of("after-the-end").with("from", first).with("to", last));
        }
        if (last - first > MAX_SUBMISSIONS) {
            throw Refusal.tooLarge(Message.of("comparison-too-long").with("most", MAX_SUBMISSIONS));
        }
        ListPage<ResultDifference> page = StreamedPage.of(
                        ResultDifference.between(earlier, later, filter.orAll(later)), request)
                .withNext("to", last);
        var causes = ResultCauses.between(assessors, earlier, last, page.items());
        List<Change> changes = page.items().stream()
                .map(difference -> new Change(difference, causes.getOrDefault(difference.key(), List.of())))
                .toList();
        return new Comparison(first, last, changes, page.next());
    }
}
