package org.trackrecord.assessment.events;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Caller;

/** A browser's {@code EventSource} cannot send a token, and a token in its address would end up in logs. */
@Path("/api/assessments/stream-tickets")
@Tag(name = "Events")
public class TicketResource {

    private static final Duration LONGEST = Duration.ofHours(12);

    /** @param url the path of the stream, with the ticket in it */
    public record StreamTicket(String ticket, String url, Instant expiresAt) {}

    private final StreamTickets tickets;
    private final Caller caller;
    private final Clock clock;

    TicketResource(StreamTickets tickets, Caller caller, Clock clock) {
        this.clock = clock;
        this.tickets = tickets;
        this.caller = caller;
    }

    @POST
    @StoresNothing
    @Operation(
            operationId = "issueStreamTicket",
            summary = "Get a ticket that opens the stream and nothing else",
            description = """
            It names nobody, and can be used again on any replica until it expires: with the token that asked for it, or \
            after 12 hours. A single ticket cannot be revoked.""")
    public StreamTicket issue() {
        Instant expiry = Collections.min(
                        List.of(caller.expiry(), clock.instant().plus(LONGEST)))
                .truncatedTo(ChronoUnit.SECONDS);
        String ticket = tickets.validUntil(expiry);
        return new StreamTicket(ticket, "/api/assessments/stream/" + ticket, expiry);
    }
}
