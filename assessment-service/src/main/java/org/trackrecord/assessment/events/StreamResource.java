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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Params;
import org.trackrecord.web.signin.Caller;

/** Changes of classes, results and cases as server-sent events. Quarkus's own have no resume, heartbeat or bounded buffer. */
@Startup
@Path("/api/assessments/stream")
@Tag(name = "Events")
public class StreamResource {
    private static final int MAX_SUBSCRIBERS = 5000;
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final String EVENTS =
            "Server-sent events. Each data line is one CloudEvent, which docs/asyncapi.yaml describes";

    private final Map<StreamParams.Kind, Feed> feeds;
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
            CaseStore cases,
            Clock clock,
            MeterRegistry meters) {
        this.clock = clock;
        View<ClassificationEvent, RecentEvents> events =
                store.startView("assessments", new RecentEvents.Rules(), List.of());
        this.feeds = Map.of(
                StreamParams.Kind.CLASSIFICATIONS,
                new ClassificationFeed(events),
                StreamParams.Kind.RESULTS,
                new ResultFeed(assessors),
                StreamParams.Kind.CASES,
                new CaseFeed(cases));
        this.vertx = vertx;
        this.caller = caller;
        this.tickets = tickets;
        this.assessors = assessors;
        events.onChange(() -> wake(StreamParams.Kind.CLASSIFICATIONS));
        assessors.onChange(() -> wake(StreamParams.Kind.RESULTS));
        cases.onChange(() -> wake(StreamParams.Kind.CASES));
        vertx.setPeriodic(HEARTBEAT.toMillis(), timer -> subscriptions.forEach(s -> s.say(": heartbeat\n\n")));
        meters.gaugeCollectionSize("trackrecord.stream.subscribers", List.of(), subscriptions);
    }

    @GET
    @Blocking
    @Operation(
            operationId = "streamEvents",
            summary = "Events from now, after Last-Event-ID, or with from=start all of them",
            description = """
            It sends a comment every 15 s, and closes when its token expires. A replica takes 5,000 subscribers, and a slow \
            one delays nobody. A cursor stays valid under any filter of states, categories or sets.""")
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

    /** Only those who follow that kind, since most writes change no class. */
    private void wake(StreamParams.Kind kind) {
        Feed feed = Objects.requireNonNull(feeds.get(kind));
        subscriptions.stream()
                .filter(subscription -> subscription.follows(feed))
                .forEach(Subscription::wake);
    }

    private Uni<Void> open(StreamParams params, Instant until, RoutingContext http) {
        if (subscriptions.size() >= MAX_SUBSCRIBERS) {
            throw Refusal.busy(Message.of("too-many-subscribers").with("most", MAX_SUBSCRIBERS));
        }
        Predicate<ResultKey> wanted = params.wanted(assessors);
        List<Feed> chosen = params.kinds().stream()
                .map(kind -> Objects.requireNonNull(feeds.get(kind)))
                .toList();
        List<Feed.Place> places = places(params, chosen);
        // With a cursor from the start, a client misses nothing if it drops before its first event.
        String greeting = "retry: 1000\n" + StreamEvent.cursorAt(Subscription.cursor(places));
        Context loop = vertx.getOrCreateContext();
        HttpServerResponse response = http.response()
                .setChunked(true)
                .putHeader("Content-Type", "text/event-stream;charset=UTF-8")
                .putHeader("Cache-Control", "no-cache")
                .putHeader("X-Accel-Buffering", "no");
        Subscription subscription = new Subscription(chosen, places, loop, response, wanted);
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

    private List<Feed.Place> places(StreamParams params, List<Feed> chosen) {
        Optional<String> resumed = Params.optional(params.lastEventId());
        String cursor = resumed.or(() -> Params.optional(params.from())).orElse("");
        if (cursor.isEmpty()) {
            return chosen.stream().map(Feed::end).toList();
        }
        if (resumed.isEmpty()
                && cursor.matches("\\d{1,18}")
                && !params.kinds().equals(List.of(StreamParams.Kind.CLASSIFICATIONS))) {
            long position = assessors
                    .at("from", new Moment.AtPosition(Long.parseLong(cursor)))
                    .ledger()
                    .position();
            return chosen.stream().map(feed -> feed.at(position)).toList();
        }
        List<String> ids = cursor.equals(Feed.START)
                ? Collections.nCopies(chosen.size(), cursor)
                : List.of(cursor.split(Subscription.SEPARATOR, -1));
        Supplier<Refusal> unknown =
                () -> Refusal.badParameter(resumed.isPresent() ? "Last-Event-ID" : "from", Message.of("unknown-event"));
        if (ids.size() != chosen.size()) {
            throw unknown.get();
        }
        return IntStream.range(0, ids.size())
                .mapToObj(index -> ids.get(index).equals(Feed.START)
                        ? chosen.get(index).at(0)
                        : chosen.get(index).find(ids.get(index)).orElseThrow(unknown))
                .toList();
    }
}
