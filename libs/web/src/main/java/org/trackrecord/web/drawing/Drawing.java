package org.trackrecord.web.drawing;

import io.quarkus.qute.RawString;
import java.awt.Shape;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A chart or a map, made of shapes and labels. A template shows it with {@code {drawing.svg}}: a page scales it to its
 * place, and a PDF prints it at its own size, in pixels. Its colours are attributes, since pages allow no inline style.
 */
public final class Drawing {
    /** The width of a PDF's text. */
    public static final int PAGE_WIDTH = 672;

    private final Element parent;

    private Drawing(Element parent) {
        this.parent = parent;
    }

    /** @param description what somebody who cannot see it is told. Null if its labels say it all, in their order */
    public static Drawing of(int width, int height, @Nullable String description) {
        Document page = new Document("");
        page.outputSettings().prettyPrint(false);
        Element svg = page.appendElement("svg").attr("width", "" + width).attr("height", "" + height);
        svg.attributes().put("viewBox", "0 0 " + width + " " + height);
        if (description != null) {
            svg.attr("role", "img").attr("aria-label", description);
        }
        return new Drawing(svg);
    }

    /** What is drawn on the answer shows this text under the mouse. */
    public Drawing part(String title) {
        return titled(parent.appendElement("g"), title);
    }

    /** A part that the mouse can open. It is no Tab stop, so the page needs the same link elsewhere. */
    public Drawing link(String title, String address) {
        parent.attr("role", "group");
        return titled(parent.appendElement("a").attr("href", address).attr("tabindex", "-1"), title);
    }

    public Drawing fill(Shape shape, Colour colour) {
        path(shape).attr("fill", colour.hex());
        return this;
    }

    public Drawing stroke(Shape shape, Pen pen) {
        pen.writeTo(path(shape).attr("fill", "none"));
        return this;
    }

    public Drawing fill(Shape shape, Colour colour, Pen edge) {
        edge.writeTo(path(shape).attr("fill", colour.hex()));
        return this;
    }

    /** {@code y} is the baseline. */
    public Drawing text(double x, double y, String text, Lettering lettering) {
        lettering.writeTo(parent.appendElement("text")
                .attr("x", Shapes.number(x))
                .attr("y", Shapes.number(y))
                .text(text));
        return this;
    }

    public RawString svg() {
        return new RawString(parent.outerHtml());
    }

    private Element path(Shape shape) {
        return parent.appendElement("path").attr("d", Shapes.write(shape));
    }

    private static Drawing titled(Element group, String title) {
        group.appendElement("title").text(title);
        return new Drawing(group);
    }
}
