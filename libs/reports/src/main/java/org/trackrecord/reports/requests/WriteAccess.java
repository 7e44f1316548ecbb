package org.trackrecord.reports.requests;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.States;

/** Which states a caller may write for: the Agency for all, and an authority for the one that its token names. */
public record WriteAccess(Predicate<String> hasRole, Function<String, Optional<String>> claims) {
    /** The state that an authority speaks for. */
    public Optional<String> state() {
        return claims.apply("state").flatMap(States::code);
    }

    public boolean mayWriteFor(String state) {
        return hasRole.test("agency") || speaksFor(state);
    }

    public boolean speaksFor(String state) {
        return hasRole.test("authority") && state().equals(Optional.of(state));
    }

    public void mustWriteFor(String state) {
        if (!mayWriteFor(state)) {
            mustSpeakFor(state);
        }
    }

    /** For the states of a file. */
    public void mustWriteForAll(List<String> states) {
        String own = state().orElse("");
        if (!hasRole.test("agency") && states.size() > 1 && states.contains(own)) {
            throw Refusal.forbidden(
                    Message.of("other-states-in-file").with("states", states).with("own", own));
        }
        states.forEach(this::mustWriteFor);
    }

    public void mustSpeakFor(String state) {
        if (!speaksFor(state)) {
            throw Refusal.forbidden(Message.of("other-state")
                    .with("own", state().orElse("no state"))
                    .with("state", state));
        }
    }
}
