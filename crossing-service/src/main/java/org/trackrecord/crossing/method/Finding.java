package org.trackrecord.crossing.method;

import org.jspecify.annotations.Nullable;
import org.trackrecord.input.InWording;
import org.trackrecord.input.Message;

/** A reason, a warning or an obstacle. Its crossing is null if it is about the whole line. */
public record Finding(
        FindingCode code,
        @Nullable String crossing,
        Fact values,
        @InWording String message,
        String paragraph) implements InWording.Owner {

    static Finding of(@Nullable String crossing, Fact fact) {
        FindingCode code = FindingCode.of(fact);
        return new Finding(code, crossing, fact, what(crossing, fact).toString(), code.paragraph);
    }

    @Override
    public Message what() {
        return what(crossing, values);
    }

    private static Message what(@Nullable String crossing, Fact fact) {
        return crossing == null
                ? fact.what()
                : Message.of("at-crossing").with("crossing", crossing).with("finding", fact.what());
    }
}
