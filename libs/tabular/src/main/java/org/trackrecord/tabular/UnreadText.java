package org.trackrecord.tabular;

import org.trackrecord.input.Fault;

/**
 * Text that gave no value. It may still say what the values are.
 *
 * @param place where it stands; its message is what follows ours, such as the sheet's name
 */
public record UnreadText(Kind kind, String text, Fault place) {

    public enum Kind {
        TITLE("the title"),
        SHEET_NAME("the sheet's name"),
        GROUP_HEADING("the group heading"),
        SECTION("the section row"),
        NOTE("the note"),
        CELL("the text"),
        MARK("the mark in"),
        NUMBER_FORMAT("the number format"),
        /** Of a sheet without a table, a cell's comment or a text box: it need not be about this table. */
        ASIDE("the remark");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** A message that names and quotes the text, and goes on with {@code rest}. */
    Fault say(String rest) {
        return new Fault(
                place.field(), place.row(), place.column(), kind.words + " \"" + text + "\" " + rest + place.message());
    }
}
