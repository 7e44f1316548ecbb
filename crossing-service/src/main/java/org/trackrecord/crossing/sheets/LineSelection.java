package org.trackrecord.crossing.sheets;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.web.Params;

/** Which crossings of a list are wanted: those of one line, between two positions that count as inside. */
public record LineSelection(
        @Nullable String line,
        @Nullable Double fromKm,
        @Nullable Double toKm) {

    public static LineSelection of(@Nullable String line, @Nullable String fromKm, @Nullable String toKm) {
        Double from = km("fromKm", fromKm);
        Double to = km("toKm", toKm);
        if (from != null && to != null && from > to) {
            throw Refusal.badParameter("toKm", Message.of("range-reversed"));
        }
        return new LineSelection(Params.optional(line).orElse(null), from, to);
    }

    /** In an address the plus of 104+845 arrives as a space. */
    private static @Nullable Double km(String name, @Nullable String text) {
        return Params.optional(text)
                .map(given -> Positions.read(given.replaceFirst("(?<=\\d) (?=\\d{3}$)", "+"))
                        .orElseThrow(() -> Refusal.badParameter(
                                name, Message.of("not-a-position").quoting("text", given)))
                        .doubleValue())
                .orElse(null);
    }

    /** Lists lose the zeros before a line's code, so 001000, 1000, 1000.0 and "Ligne 1 000" are one line. */
    static String lineKey(String text) {
        return LooseText.key(text.strip().replaceFirst("[.,]00?$", "")).replaceFirst("^(?:ligne|line)?0*(?=.)", "");
    }

    boolean hasRange() {
        return fromKm != null || toKm != null;
    }

    /** Says what a table lacks for this selection. */
    void check(Table table, boolean hasPositions, boolean hasLines) {
        if (hasRange() && !hasPositions) {
            throw Refusal.badParameter(fromKm == null ? "toKm" : "fromKm", Message.of("file-without-positions"));
        }
        if (line != null && !hasLines) {
            table.warn(table.header(), -1, Message.of("no-line-column"));
        }
    }

    /** False after recording why the row is left out. */
    boolean takes(Table table, Row row, int column, Optional<Double> km) {
        boolean inside = km.map(at -> (fromKm == null || at >= fromKm) && (toKm == null || at <= toKm))
                .orElse(true);
        if (!inside) {
            table.notes().leaveOut(Message.of("left-outside-range"), row.text(column));
        } else if (km.isEmpty() && hasRange()) {
            table.warn(row, column, Message.of("taken-without-position"));
        }
        return inside;
    }
}
