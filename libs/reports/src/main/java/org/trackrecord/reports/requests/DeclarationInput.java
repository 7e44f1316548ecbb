package org.trackrecord.reports.requests;

import java.util.List;
import java.util.Optional;
import org.trackrecord.input.JsonInput;
import org.trackrecord.reports.AccidentDeclaration;

/** Reads a declaration that a state's worst accidents are on record. */
public final class DeclarationInput {
    private static final int MAX_NOTE = 2000;

    /** Empty if it has a fault, which is then recorded. All but the note come with a GET, whose answer can be sent back. */
    public static Optional<AccidentDeclaration> read(String state, int from, int to, JsonInput body) {
        int faults = body.faults().count();
        body.allowOnly(List.of("note", "state", "from", "to", "revision"));
        FigureRules.faultInYear(from).ifPresent(body.field("from")::fault);
        FigureRules.faultInYear(to).ifPresent(body.field("to")::fault);
        if (to < from) {
            body.field("to").fault(to + " is before the first year, " + from);
        }
        String note = body.field("note")
                .text(MAX_NOTE)
                .filter(text -> !text.isBlank())
                .orElse(null);
        return Optional.of(new AccidentDeclaration(state, from, to, note))
                .filter(any -> body.faults().count() == faults);
    }
}
