package org.trackrecord.assessment.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/**
 * Signs and checks the tickets with which a browser opens the stream. A ticket holds only its expiry, and nothing is
 * stored, so it works on every replica and after a restart.
 */
@Singleton
final class StreamTickets {

    private static final String ALGORITHM = "HmacSHA256";

    /** Whoever holds a ticket can try out guesses of the secret. */
    private static final int SHORTEST_SECRET = 32;

    private static final Pattern TICKET = Pattern.compile("(\\d{1,12})-.+");

    private final Optional<SecretKeySpec> key;
    private final Clock clock;

    StreamTickets(@ConfigProperty(name = "trackrecord.ticket-secret") Optional<String> secret, Clock clock) {
        this.clock = clock;
        key = secret.filter(text -> text.length() >= SHORTEST_SECRET)
                .map(text -> new SecretKeySpec(text.getBytes(UTF_8), ALGORITHM));
    }

    String validUntil(Instant expiry) {
        SecretKeySpec secret =
                key.orElseThrow(() -> Refusal.conflict(Message.of("no-tickets").with("length", SHORTEST_SECRET)));
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(secret);
            byte[] signature = mac.doFinal(("stream ticket " + expiry.getEpochSecond()).getBytes(UTF_8));
            return expiry.getEpochSecond() + "-"
                    + Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java cannot sign with " + ALGORITHM, e);
        }
    }

    /** Refuses a ticket that has expired, or that is not ours. */
    Instant expiryOf(String ticket) {
        Matcher parts = TICKET.matcher(ticket);
        if (key.isPresent() && parts.matches()) {
            Instant expiry = Instant.ofEpochSecond(Long.parseLong(parts.group(1)));
            if (expiry.isAfter(clock.instant())
                    && MessageDigest.isEqual(validUntil(expiry).getBytes(UTF_8), ticket.getBytes(UTF_8))) {
                return expiry;
            }
        }
        throw Refusal.notSignedIn(Message.of("bad-ticket"));
    }
}
