package org.trackrecord.web.drawing;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.w3c.dom.NodeList;

/**
 * Puts the SVG of each {@link Drawing} into a PDF. The renderer's own SVG module needs the system's fonts, and turns
 * letters into outlines that no search finds. Here labels stay text, laid over the shapes.
 */
public final class PdfDrawings implements FSObjectDrawer {
    private static final String TYPE = "drawing";

    private PdfDrawings() {}

    public static FSObjectDrawerFactory factory() {
        DefaultObjectDrawerFactory factory = new DefaultObjectDrawerFactory();
        factory.registerDrawer(TYPE, new PdfDrawings());
        return factory;
    }

    /** Makes each SVG an object, which the renderer hands back to be drawn. */
    public static void prepare(Document page) {
        for (Element svg : page.select("svg")) {
            svg.tagName("object", Parser.NamespaceHtml)
                    .attr("type", TYPE)
                    .attr(
                            "style",
                            "display: block; page-break-inside: avoid; width: %spx; height: %spx"
                                    .formatted(svg.attr("width"), svg.attr("height")))
                    .attr(
                            "alt",
                            svg.hasAttr("aria-label")
                                    ? svg.attr("aria-label")
                                    : svg.select("text").text());
        }
    }

    @Override
    public Map<Shape, String> drawObject(
            org.w3c.dom.Element object,
            double x,
            double y,
            double width,
            double height,
            OutputDevice pdf,
            RenderingContext context,
            int dotsPerPixel) {
        AffineTransform toPage = new AffineTransform(dotsPerPixel, 0, 0, dotsPerPixel, x, y);
        java.awt.Stroke before = pdf.getStroke();
        NodeList paths = object.getElementsByTagName("path");
        for (int i = 0, count = paths.getLength(); i < count; i++) {
            org.w3c.dom.Element path = (org.w3c.dom.Element) paths.item(i);
            Shape shape = toPage.createTransformedShape(Shapes.read(path.getAttribute("d")));
            if (!path.getAttribute("fill").equals("none")) {
                pdf.setColor(colour(path.getAttribute("fill")));
                pdf.fill(shape);
            }
            if (path.hasAttribute("stroke")) {
                pdf.setColor(colour(path.getAttribute("stroke")));
                pdf.setStroke(stroke(path, dotsPerPixel));
                pdf.draw(shape);
            }
        }
        pdf.setStroke(before);
        NodeList labels = object.getElementsByTagName("text");
        for (int i = 0, count = labels.getLength(); i < count; i++) {
            write((org.w3c.dom.Element) labels.item(i), toPage, (AbstractOutputDevice) pdf, context);
        }
        return Map.of();
    }

    private static void write(
            org.w3c.dom.Element label, AffineTransform toPage, AbstractOutputDevice pdf, RenderingContext context) {
        FontSpecification lettering = new FontSpecification();
        lettering.families = new String[] {"DejaVu Sans"};
        lettering.size = number(label, "font-size") * (float) toPage.getScaleX();
        lettering.fontWeight = label.hasAttribute("font-weight") ? IdentValue.BOLD : IdentValue.NORMAL;
        lettering.fontStyle = IdentValue.NORMAL;
        lettering.variant = IdentValue.NORMAL;
        FSFont font = context.getFont(lettering);
        String text = label.getTextContent();
        int width = context.getTextRenderer().getWidth(context.getFontContext(), font, text);
        float before =
                switch (label.getAttribute("text-anchor")) {
                    case "middle" -> width / 2f;
                    case "end" -> width;
                    default -> 0;
                };
        Point2D at = toPage.transform(new Point2D.Float(number(label, "x"), number(label, "y")), null);
        pdf.setColor(colour(label.getAttribute("fill")));
        pdf.setFont(font);
        pdf.setFontSpecification(lettering);
        context.getTextRenderer().drawString(pdf, text, (float) at.getX() - before, (float) at.getY());
    }

    private static BasicStroke stroke(org.w3c.dom.Element path, int dotsPerPixel) {
        String dash = path.getAttribute("stroke-dasharray");
        return new BasicStroke(
                number(path, "stroke-width") * dotsPerPixel,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dash.isEmpty() ? null : new float[] {Float.parseFloat(dash) * dotsPerPixel},
                0);
    }

    private static FSRGBColor colour(String hex) {
        return new FSRGBColor(Integer.parseInt(hex.substring(1), 16));
    }

    private static float number(org.w3c.dom.Element element, String attribute) {
        return Float.parseFloat(element.getAttribute(attribute));
    }
}
