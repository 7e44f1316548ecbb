package org.trackrecord.standalone.signin;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.States;
import org.trackrecord.standalone.CommandFailure;

/** Whom a token speaks for. The record shows the name beside everything written with it. */
public record TokenHolder(Role role, @Nullable String state, String name) {
    public static final String ISSUER = "trackrecord-standalone";
    public static final int DEFAULT_DAYS = 30;
    private static final String AUDIENCE = "trackrecord";
    private static final int LONGEST_NAME = 200;

    public static TokenHolder of(Role role) {
        return of(role, null, null);
    }

    /** Checks what a user typed. The name defaults to the role and state, such as authority-FR. */
    public static TokenHolder of(Role role, @Nullable String state, @Nullable String name) {
        if (role == Role.AUTHORITY && state == null) {
            throw new CommandFailure("An authority writes for one state: name it, as in --state FR.");
        }
        String code = state == null ? null : code(state);
        if (name == null) {
            return new TokenHolder(role, code, code == null ? role.toString() : role + "-" + code);
        }
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new CommandFailure("--name must be one line of 1 to " + LONGEST_NAME + " characters.");
        }
        return new TokenHolder(role, code, name.strip());
    }

    /** The claims of the demo's link, which tries both jobs: the Agency's and an engineer's. */
    public static JWTClaimsSet demoVisitor(Instant issued) {
        return new JWTClaimsSet.Builder(
                        new TokenHolder(Role.AGENCY, null, "visitor").claims(issued, Duration.ofDays(DEFAULT_DAYS)))
                .claim("groups", List.of(Role.AGENCY.toString(), Role.ENGINEER.toString()))
                .build();
    }

    public JWTClaimsSet claims(Instant issued, Duration life) {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .audience(AUDIENCE)
                .subject(name)
                .claim("name", name)
                .claim("groups", List.of(role.toString()))
                .claim("state", state)
                .issueTime(Date.from(issued))
                .expirationTime(Date.from(issued.plus(life)))
                .build();
    }

    private static String code(String state) {
        return States.code(state)
                .orElseThrow(() -> new CommandFailure(
                        "'" + state + "' is not a state's code. Use one of " + String.join(", ", States.CODES) + "."));
    }
}
