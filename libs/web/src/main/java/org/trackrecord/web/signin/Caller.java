package org.trackrecord.web.signin;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.trackrecord.json.Author;

/** Who is making the request. */
@RequestScoped
public class Caller {
    private final SecurityIdentity identity;

    public Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    /** The token's {@code sub}, which stays the same when a person's name changes. */
    public String id() {
        return claim("sub").orElseGet(this::name);
    }

    /** What events record about who wrote them. */
    public Author author() {
        return new Author(name(), claim("iss").orElse(null), claim("sub").orElse(null));
    }

    public String name() {
        return claim("name").orElseGet(() -> identity.getPrincipal().getName());
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    public String token() {
        return ((JsonWebToken) identity.getPrincipal()).getRawToken();
    }

    public Instant expiry() {
        return Instant.ofEpochSecond(((JsonWebToken) identity.getPrincipal()).getExpirationTime());
    }

    public Optional<String> claim(String name) {
        return identity.getPrincipal() instanceof JsonWebToken token && token.getClaim(name) instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }
}
