package org.trackrecord.assessment.obligations;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.assessment.editions.AgencyTask;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.reports.States;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.ListPage;

@Path("/api/obligations")
@Tag(name = "Obligations")
public class ObligationResource {
    private static final String CALENDAR = "text/calendar";

    private final Obligations obligations;
    private final Editions editions;
    private final Clock clock;

    ObligationResource(Obligations obligations, Editions editions, Clock clock) {
        this.obligations = obligations;
        this.editions = editions;
        this.clock = clock;
    }

    @GET
    @Path("{state}")
    @Operation(
            operationId = "listObligations",
            summary = "What a state's authority owes: answers, accident details, missing figures and its next report")
    public ListPage<Obligation> list(String state, @BeanParam AsOfParams when, UriInfo request) {
        return ListPage.of(obligations.of(StateInput.parameter(state), when), request);
    }

    @GET
    @Path("{state}/calendar.ics")
    @Operation(operationId = "downloadCalendar", summary = "What a state owes by a date, as iCalendar")
    @APIResponse(description = "The calendar", content = @Content(mediaType = CALENDAR))
    public Response calendar(String state, @BeanParam AsOfParams when) {
        String code = StateInput.parameter(state);
        return calendar(
                States.name(code),
                obligations.of(code, when).stream()
                        .map(owed -> Duty.of(code, owed))
                        .toList());
    }

    @GET
    @Path("agency")
    @Operation(
            operationId = "listAgencyTasks",
            summary = "What the Agency has to do: opinions, reissues, and editions with their dates")
    public ListPage<AgencyTask> tasks(@BeanParam AsOfParams when, UriInfo request) {
        return ListPage.of(editions.tasks(when), request);
    }

    @GET
    @Path("agency/calendar.ics")
    @Operation(operationId = "downloadAgencyCalendar", summary = "What the Agency has to do by a date, as iCalendar")
    @APIResponse(description = "The calendar", content = @Content(mediaType = CALENDAR))
    public Response agencyCalendar(@BeanParam AsOfParams when) {
        return calendar(
                "the Agency", editions.tasks(when).stream().map(Duty::of).toList());
    }

    private Response calendar(String name, List<Duty> duties) {
        return Attachment.of(DutyCalendar.of(name, duties, clock), CALENDAR + "; charset=utf-8", "deadlines.ics");
    }
}
