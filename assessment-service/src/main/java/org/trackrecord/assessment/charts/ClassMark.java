package org.trackrecord.assessment.charts;

import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;

/** How a drawing shows a class: by a shape, as well as a colour. */
final class ClassMark {
    private ClassMark() {}

    /** Centred on the point. */
    static void draw(Drawing on, double x, double y, Classification classification, double size) {
        on.text(
                x,
                y + size / 3,
                ResultWording.symbol(classification),
                Lettering.of(size).in(ink(classification)).centred());
    }

    static Colour ink(Classification classification) {
        return switch (classification) {
            case ACCEPTABLE -> Colour.GOOD;
            case POSSIBLE_DETERIORATION -> Colour.WARN;
            case PROBABLE_DETERIORATION -> Colour.BAD;
            case NOT_ASSESSABLE -> Colour.MUTED;
        };
    }

    static Colour area(Classification classification) {
        return switch (classification) {
            case ACCEPTABLE -> Colour.GOOD_AREA;
            case POSSIBLE_DETERIORATION -> Colour.WARN_AREA;
            case PROBABLE_DETERIORATION -> Colour.BAD_AREA;
            case NOT_ASSESSABLE -> Colour.NEUTRAL_AREA;
        };
    }
}
