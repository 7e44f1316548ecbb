package org.trackrecord.web.drawing;

import org.jsoup.nodes.Element;

/** @param dash the length of each dash and of each gap; 0 for a solid line */
public record Pen(Colour colour, double width, double dash) {
    public Pen(Colour colour, double width) {
        this(colour, width, 0);
    }

    void writeTo(Element path) {
        path.attr("stroke", colour.hex()).attr("stroke-width", Shapes.number(width));
        if (dash > 0) {
            path.attr("stroke-dasharray", Shapes.number(dash));
        }
    }
}
