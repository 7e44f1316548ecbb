package org.trackrecord.web.drawing;

import java.util.Locale;
import org.jsoup.nodes.Element;

/** How a label is set. */
public record Lettering(double size, Colour colour, Anchor anchor, boolean heavy) {
    /** The part of a label that stands at its x. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public static Lettering of(double size) {
        return new Lettering(size, Colour.MUTED, Anchor.START, false);
    }

    public Lettering in(Colour other) {
        return new Lettering(size, other, anchor, heavy);
    }

    public Lettering centred() {
        return new Lettering(size, colour, Anchor.MIDDLE, heavy);
    }

    public Lettering flushRight() {
        return new Lettering(size, colour, Anchor.END, heavy);
    }

    public Lettering bold() {
        return new Lettering(size, colour, anchor, true);
    }

    void writeTo(Element text) {
        text.attr("font-size", Shapes.number(size)).attr("fill", colour.hex());
        if (anchor != Anchor.START) {
            text.attr("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        }
        if (heavy) {
            text.attr("font-weight", "bold");
        }
    }
}
