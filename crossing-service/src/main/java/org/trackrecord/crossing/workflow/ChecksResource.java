package org.trackrecord.crossing.workflow;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.LineChecks;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.requests.ObservationReader;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** A line in service: its opening, its behaviour studies and what follows from them. */
@Path("/api/studies/{id}")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Studies")
public class ChecksResource {
    private final Studies studies;
    private final Caller caller;
    private final Clock clock;

    ChecksResource(Studies studies, Caller caller, Clock clock) {
        this.clock = clock;
        this.studies = studies;
        this.caller = caller;
    }

    @POST
    @Path("opening")
    @Operation(operationId = "recordOpening", summary = "Record the day on which a validated line opened")
    @RequestBody(ref = "OpeningRequest")
    public RestResponse<StudyOverview> open(String id, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        JsonBody day = Bodies.checked(body).field("date");
        RequestRules.mustBePast(day, LocalDate.now(clock));
        LocalDate date = day.read(LocalDate.class);
        return studies.answer(
                studies.write(state.id(), caller.author(), conditions, now -> StudyDecisions.open(now, date)));
    }

    @PUT
    @Path("observations/{crossing}")
    @Operation(operationId = "recordObservation", summary = "Record the behaviour study of a kept crossing")
    @RequestBody(ref = "Observation")
    public RestResponse<StudyOverview> observe(
            String id,
            String crossing,
            @RestQuery @Nullable String corrects,
            @BeanParam Preconditions conditions,
            InputStream body) {
        KeptCrossing kept = inService(studies.get(id), (study, openedOn) -> keptCrossing(study, crossing));
        CrossingObservation seen = ObservationReader.read(Bodies.checked(body), kept.family(), LocalDate.now(clock));
        Integer number = Ordinals.optional("corrects", corrects);
        return studies.answer(studies.write(
                id,
                caller.author(),
                conditions,
                now -> number == null
                        ? StudyDecisions.observe(now, new StudyEvent.Observed(crossing, seen))
                        : StudyDecisions.correct(now, new StudyEvent.ObservationCorrected(number, crossing, seen))));
    }

    @POST
    @Path("measures")
    @Operation(
            operationId = "recordMeasure",
            summary = "Record a measure that was taken after a crossing's behaviour study")
    @RequestBody(ref = "Measure")
    public RestResponse<StudyOverview> recordMeasure(
            String id, @RestQuery @Nullable String corrects, @BeanParam Preconditions conditions, InputStream body) {
        StudyState state = studies.get(id);
        JsonBody in = Bodies.checked(body);
        RequestRules.mustBePast(in.field("date"), LocalDate.now(clock));
        MeasureTaken measure = in.read(MeasureTaken.class);
        Integer number = Ordinals.optional("corrects", corrects);
        return studies.answer(studies.write(
                state.id(),
                caller.author(),
                conditions,
                now -> number == null
                        ? StudyDecisions.recordMeasure(now, measure)
                        : StudyDecisions.correct(now, new StudyEvent.MeasureCorrected(number, measure))));
    }

    @GET
    @Path("checks")
    @RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
    @Operation(
            operationId = "readChecks",
            summary =
                    "Behaviour studies due and overdue, observed against forecast, and the speeds that restore compliance",
            description = """
                    `speedLimitKmh` restores compliance if it holds at every crossing. The `speeds`, at one crossing \
                    alone, make it acceptable, bring the line under its limit, and bring its risk back to the \
                    forecast. Each is null where no speed does.""")
    public RestResponse<LineChecks> checks(String id) {
        StudyState state = studies.get(id);
        LocalDate today = LocalDate.now(clock);
        LineChecks checks = inService(
                state,
                (study, openedOn) -> LineChecks.of(study, openedOn, state.behaviourStudies(), today)
                        .with(state.measures()));
        return Etags.live(checks, state.revision());
    }

    private <T> T inService(StudyState state, BiFunction<Study, LocalDate, T> work) {
        LocalDate openedOn = StudyDecisions.openedOn(state);
        return studies.withContent(state, state.inService(), content -> work.apply(StudyJson.read(content), openedOn));
    }

    private static KeptCrossing keptCrossing(Study study, String id) {
        return TreatedLine.of(study).kept().stream()
                .filter(kept -> kept.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.notFound(Message.of("no-such-kept-crossing").quoting("id", id)));
    }
}
