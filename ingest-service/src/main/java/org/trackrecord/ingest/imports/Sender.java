package org.trackrecord.ingest.imports;

import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.Headings;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.signin.Roles;

/**
 * Whose file it is.
 *
 * @param named the state that the request names. Where the file names states too, only this one is taken
 * @param own that of the authority that sends it
 * @param headings those remembered for the first of these states
 */
public record Sender(@Nullable String named, @Nullable String own, Headings headings) {
    public static Sender of(@Nullable String state, WriteAccess access, Ledger ledger) {
        String named = StateInput.optionalParameter(state).orElse(null);
        String own = access.hasRole().test(Roles.AGENCY) ? null : access.state().orElse(null);
        String whose = named == null ? own : named;
        return new Sender(named, own, whose == null ? Headings.NONE : HeadingsResource.of(ledger, whose));
    }

    /** For a file that names none. */
    public String state() {
        return StateInput.ofFile(named, own);
    }

    /** If not, the notes say what is left out. */
    public boolean wants(String state, ImportNotes notes) {
        if (named != null && !named.equals(state)) {
            notes.leaveOut(Message.of("left-other-state").with("state", named), state);
            return false;
        }
        return true;
    }
}
