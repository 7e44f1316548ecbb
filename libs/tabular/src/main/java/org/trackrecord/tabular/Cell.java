package org.trackrecord.tabular;

import org.trackrecord.input.LooseText;

/**
 * One cell, without the spaces around it. A workbook's number has a plain decimal as its text.
 *
 * @param unit what a workbook's number format shows beside the number, such as mph or %
 */
public record Cell(String text, Kind kind, String unit) {
    static final Cell EMPTY = new Cell("", Kind.TEXT);

    static final String NO_RESULT = "#FORMULA";

    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** An error value, or a formula that was saved without its result. */
        ERROR
    }

    public Cell(String text, Kind kind) {
        this(text, kind, "");
    }

    public static Cell of(String text) {
        return text.isEmpty() ? EMPTY : new Cell(LooseText.trim(text), Kind.TEXT);
    }

    /** Whether the cell is empty, or holds a usual sign for a missing value. */
    public boolean isMissing() {
        return kind == Kind.TEXT && LooseText.meansMissing(text);
    }
}
