package org.trackrecord.assessment.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StreamTicketsTest {

    private static final Instant LATER = Instant.parse("2200-01-01T00:00:00Z");

    private final Optional<String> secret = Optional.of(UUID.randomUUID().toString());
    private final StreamTickets tickets = new StreamTickets(secret, Clock.systemUTC());

    @Test
    void anotherReplicaWithTheSameSecretTakesATicket() {
        assertThat(new StreamTickets(secret, Clock.systemUTC()).expiryOf(tickets.validUntil(LATER)))
                .isEqualTo(LATER);
    }

    @Test
    void anExpiredAnExtendedAndAForeignTicketAreRefused() {
        String expired = tickets.validUntil(Instant.EPOCH);
        String foreign =
                new StreamTickets(Optional.of(UUID.randomUUID().toString()), Clock.systemUTC()).validUntil(LATER);
        for (String ticket : List.of(expired, LATER.getEpochSecond() + expired.substring(1), foreign, "", "-")) {
            assertThatThrownBy(() -> tickets.expiryOf(ticket)).hasMessageContaining("Ask for a new one");
        }
    }

    @Test
    void thereAreNoTicketsWithoutALongSecret() {
        for (Optional<String> weak : List.of(Optional.<String>empty(), Optional.of("short"))) {
            assertThatThrownBy(() -> new StreamTickets(weak, Clock.systemUTC()).validUntil(LATER))
                    .hasMessageContaining("TRACKRECORD_TICKET_SECRET");
        }
    }
}
