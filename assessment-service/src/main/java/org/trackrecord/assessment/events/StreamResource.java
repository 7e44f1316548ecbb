package org.trackrecord.assessment.events;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Params;
import org.trackrecord.web.signin.Caller;

/** Classification events as server-sent events. Quarkus's own have no resume, heartbeat or bounded buffer. */
@Startup
@Path("/api/assessments/stream")
@Tag(name = "Events")
public class StreamResource {
    private static final int MAX_SUBSCRIBERS = 5000;
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final String EVENTS = "Server-sent events. Each data line is one CloudEvent of the type"
            + " org.trackrecord.assessment.classified.v1, which docs/asyncapi.yaml describes";

    private final View<ClassificationEvent, RecentEvents> events;
    private final OlderEvents older;
    private final Vertx vertx;
    private final Clock clock;
    private final Caller caller;
    private final StreamTickets tickets;
    private final AssessorProvider assessors;
    private final Set<Subscription> subscriptions = ConcurrentHashMap.newKeySet();

    StreamResource(
            EventStore store,
            Vertx vertx,
            Caller caller,
            StreamTickets tickets,
            AssessorProvider assessors,
            Clock clock,
            MeterRegistry meters) {
        this.clock = clock;
        this.events = store.startView("assessments", new RecentEvents.Rules(), List::of);
        this.older = new OlderEvents(events);
        this.vertx = vertx;
        this.caller = caller;
        this.tickets = tickets;
        this.assessors = assessors;
        events.onChange(() -> subscriptions.forEach(Subscription::wake));
        vertx.setPeriodic(HEARTBEAT.toMillis(), timer -> subscriptions.forEach(s -> s.say(": heartbeat\n\n")));
        meters.gaugeCollectionSize("trackrecord.stream.subscribers", List.of(), subscriptions);
    }

    @GET
    @Blocking
    @Operation(
            operationId = "streamEvents",
            summary = "Classification events from now, after Last-Event-ID, or with from=start all of them")
    @APIResponse(description = EVENTS, content = @Content(mediaType = MediaType.SERVER_SENT_EVENTS))
    public Uni<Void> stream(@BeanParam StreamParams params, RoutingContext http) {
        return open(params, caller.expiry(), http);
    }

    @GET
    @Path("{ticket}")
    @PermitAll
    @Blocking
    @Operation(
            operationId = "streamEventsWithTicket",
            summary = "The same stream for a browser's EventSource, with a ticket in place of a token")
    @APIResponse(description = EVENTS, content = @Content(mediaType = MediaType.SERVER_SENT_EVENTS))
    public Uni<Void> streamWithTicket(String ticket, @BeanParam StreamParams params, RoutingContext http) {
        return open(params, tickets.expiryOf(ticket), http);
    }

    private Uni<Void> open(StreamParams params, Instant until, RoutingContext http) {
        if (subscriptions.size() >= MAX_SUBSCRIBERS) {
            throw Refusal.busy(Message.of("too-many-subscribers").with("most", MAX_SUBSCRIBERS));
        }
        Predicate<ResultKey> wanted = params.wanted(assessors);
        RecentEvents now = events.current().state();
        Optional<Long> resumed = Params.optional(params.lastEventId())
                .map(id -> numberOf("Last-Event-ID", id))
                .or(() -> Params.optional(params.from()).map(id -> numberOf("from", id)));
        // With a cursor from the start, a client misses nothing if it drops before its first event.
        String greeting = "retry: 1000\n" + (resumed.isPresent() ? "\n" : Frame.cursorAt(now.lastId()));
        Context loop = vertx.getOrCreateContext();
        HttpServerResponse response = http.response()
                .setChunked(true)
                .putHeader("Content-Type", "text/event-stream;charset=UTF-8")
                .putHeader("Cache-Control", "no-cache")
                .putHeader("X-Accel-Buffering", "no");
        Subscription subscription =
                new Subscription(events, older, loop, response, wanted, resumed.orElse(now.count()));
        long expiry = vertx.setTimer(
                Math.max(1, Duration.between(clock.instant(), until).toMillis()), timer -> subscription.end());
        subscription.say(greeting);
        subscriptions.add(subscription);
        http.addEndHandler(closed -> subscription.end());
        Future<Void> ended = subscription.ended().onComplete(any -> {
            subscriptions.remove(subscription);
            vertx.cancelTimer(expiry);
        });
        return Uni.createFrom()
                .completionStage(ended.toCompletionStage())
                .onCancellation()
                .invoke(subscription::end);
    }

    private long numberOf(String parameter, String id) {
        if (id.equals(RecentEvents.START)) {
            return 0;
        }
        return older.numberOf(id).orElseThrow(() -> Refusal.badParameter(parameter, Message.of("unknown-event")));
    }
}
