package org.trackrecord.operations;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.view.Replay;
import org.trackrecord.eventstore.view.Replayer;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.ThisService;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/replays/{service}")
@RolesAllowed(Roles.OPERATOR)
@Tag(name = "Operations")
public class ReplayResource {
    private final Replayer replayer;

    private final ThisService self;
    private final Caller caller;

    ReplayResource(Replayer replayer, ThisService self, Caller caller) {
        this.replayer = replayer;

        this.self = self;
        this.caller = caller;
    }

    @POST
    @Operation(
            operationId = "startReplay",
            summary = "Rebuild the service's views from the logs, beside the live ones. A dry run only compares")
    @APIResponse(responseCode = "202", description = "The replay has started")
    public RestResponse<Replay> start(String service, @RestQuery @Nullable String dryRun) {
        self.mustBe(service);
        Replay replay = replayer.start(caller.name(), Params.flag("dryRun", dryRun))
                .orElseThrow(() -> Refusal.conflict(Message.of("replay-running")));
        return RestResponse.ResponseBuilder.accepted(replay)
                .header("Location", "/api/replays/" + self.name() + "/" + replay.id())
                .build();
    }

    @GET
    @Operation(operationId = "listReplays", summary = "The service's last 20 replays")
    public ListPage<Replay> list(String service, UriInfo request) {
        self.mustBe(service);
        return ListPage.of(replayer.recent(), request);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "readReplay", summary = "A replay's progress and differences")
    public Replay read(String service, String id) {
        self.mustBe(service);
        return replayer.find(Params.id(id))
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-replay").quoting("id", id)));
    }
}
