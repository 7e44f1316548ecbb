package org.trackrecord.reports.requests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.States;

/** Reads the state that a request names, as the EU's code. */
public final class StateInput {
    public static String parameter(String text) {
        return States.code(text).orElseThrow(() -> Refusal.badParameter("state", unknown(text)));
    }

    public static Optional<String> optionalParameter(@Nullable String text) {
        return Optional.ofNullable(text).filter(value -> !value.isBlank()).map(StateInput::parameter);
    }

    /** The state that a parameter names, or else all that the ledger has. */
    public static Stream<String> selected(@Nullable String text, Ledger ledger) {
        return optionalParameter(text).map(Stream::of).orElseGet(() -> ledger.states().stream());
    }

    public static Optional<String> read(JsonInput field) {
        return field.text(100).flatMap(text -> read(field, text));
    }

    /** The same for a text that belongs to a field, such as its name. */
    public static Optional<String> read(JsonInput field, String text) {
        Optional<String> code = States.code(text);
        if (code.isEmpty()) {
            field.fault(unknown(text));
        }
        return code;
    }

    /** The state of a table that names none: the one that the request names, or else the sender's own. */
    public static String ofFile(@Nullable String named, @Nullable String own) {
        return Optional.ofNullable(named == null ? own : named)
                .orElseThrow(() -> Refusal.invalid(
                                "The table has no state column. Add one, or name the state, as in state=FR.")
                        .with(List.of(Fault.inField("state", "is required"))));
    }

    public static String unknown(String text) {
        return Faults.quote(text) + " is not a known state. The codes are " + String.join(" ", States.CODES);
    }
}
