package org.trackrecord.web.signin;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.runtime.OidcIdentityProvider;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Remembers for a few seconds that a bearer token was found good, and never past its expiry. Checking its signature anew
 * would be a fifth of the work of each request.
 */
@ApplicationScoped
public class CheckedTokens implements IdentityProvider<TokenAuthenticationRequest> {

    private static final long KEEP_MILLIS = 5000;
    private static final int MOST_TOKENS = 500;

    private record Checked(SecurityIdentity identity, long until) {}

    private final Map<String, Checked> checked = new ConcurrentHashMap<>();
    private final AtomicReference<String> lastHeader = new AtomicReference<>("");
    private final OidcIdentityProvider oidc;

    CheckedTokens(OidcIdentityProvider oidc) {
        this.oidc = oidc;
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
        return TokenAuthenticationRequest.class;
    }

    @Override
    public int priority() {
        return oidc.priority() + 1;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            TokenAuthenticationRequest request, AuthenticationRequestContext context) {
        if (!(request.getToken() instanceof AccessTokenCredential bearer)) {
            return oidc.authenticate(request, context);
        }
        Checked known = checked.get(bearer.getToken());
        if (known != null && System.currentTimeMillis() < known.until()) {
            return Uni.createFrom().item(known.identity());
        }
        return oidc.authenticate(request, context)
                .eventually(() -> forgetIfKeyChanged(bearer.getToken()))
                .invoke(identity -> remember(bearer.getToken(), identity));
    }

    /** A token's header names its key. Another key may have had the provider's keys fetched again, and an old one dropped. */
    private void forgetIfKeyChanged(String token) {
        String header = token.substring(0, token.indexOf('.') + 1);
        if (!lastHeader.getAndSet(header).equals(header)) {
            checked.clear();
        }
    }

    /** Only who and which roles: the identity's attributes hold the request that it came with. */
    private void remember(String token, @Nullable SecurityIdentity identity) {
        if (identity != null && identity.getPrincipal() instanceof JsonWebToken claims) {
            if (checked.size() >= MOST_TOKENS) {
                checked.clear();
            }
            SecurityIdentity bare = QuarkusSecurityIdentity.builder()
                    .setPrincipal(claims)
                    .addRoles(identity.getRoles())
                    .build();
            checked.put(
                    token,
                    new Checked(
                            bare,
                            Math.min(System.currentTimeMillis() + KEEP_MILLIS, claims.getExpirationTime() * 1000)));
        }
    }
}
