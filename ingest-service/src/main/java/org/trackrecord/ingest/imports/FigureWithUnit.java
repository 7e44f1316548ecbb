package org.trackrecord.ingest.imports;

import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;

/**
 * A figure and the unit that a file gives it in.
 *
 * @param exponent the power of ten by which values are multiplied, or null if the file states no unit
 */
public record FigureWithUnit(Figure figure, @Nullable Integer exponent, Part part) {
    /** Directive 2016/798, annex I, 1.2, counts other persons in two parts, which we keep as their sum. */
    public enum Part {
        WHOLE,
        AT_PLATFORM,
        NOT_AT_PLATFORM
    }

    FigureWithUnit(Figure figure, @Nullable Integer exponent) {
        this(figure, exponent, Part.WHOLE);
    }

    public boolean overlaps(FigureWithUnit other) {
        return figure == other.figure && (part == other.part || part == Part.WHOLE || other.part == Part.WHOLE);
    }

    FigureWithUnit in(@Nullable Integer unit) {
        return new FigureWithUnit(figure, unit, part);
    }
}
