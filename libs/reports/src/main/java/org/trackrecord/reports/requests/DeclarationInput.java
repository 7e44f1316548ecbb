package org.trackrecord.reports.requests;

import java.time.Clock;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.reports.AccidentDeclaration;

/** The rules for a declaration that its schema cannot state. */
public final class DeclarationInput {
    /** A fault is recorded, for the caller to check. */
    public static AccidentDeclaration read(String state, int from, int to, JsonBody body, Clock clock) {
        FigureRules.faultInYear(from, clock).ifPresent(body.field("from")::fault);
        FigureRules.faultInYear(to, clock).ifPresent(body.field("to")::fault);
        if (to < from) {
            body.field("to")
                    .fault(Message.of("before-first-year").with("year", to).with("first", from));
        }
        return new AccidentDeclaration(
                state,
                from,
                to,
                body.field("note").text().filter(text -> !text.isBlank()).orElse(null),
                body.field("complete")
                        .as(Boolean.class)
                        .filter(complete -> complete)
                        .orElse(null));
    }
}
