package org.trackrecord.reports.requests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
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

    public static Optional<String> read(JsonBody field) {
        return field.text().flatMap(text -> read(field, text));
    }

    /** The same for a text that belongs to a field, such as its name. */
    public static Optional<String> read(JsonBody field, String text) {
        Optional<String> code = States.code(text);
        if (code.isEmpty()) {
            field.fault(unknown(text));
        }
        return code;
    }

    /** The state of a table that names none: the one that the request names, or else the sender's own. */
    public static String ofFile(@Nullable String named, @Nullable String own) {
        return Optional.ofNullable(named == null ? own : named)
                .orElseThrow(() -> Refusal.invalid(Message.of("no-state-column"))
                        .with(List.of(Fault.inField("state", Message.of("required")))));
    }

    public static Message unknown(String text) {
        return Message.of("unknown-state").quoting("text", text).with("codes", States.CODES);
    }
}
