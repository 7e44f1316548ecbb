package org.trackrecord.web.drawing;

import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.w3c.dom.NodeList;

/**
 * Puts the SVG of each {@link Drawing} into a PDF. The renderer's own SVG module needs the system's fonts, and turns
 * letters into outlines that no search finds. Here labels stay text, laid over the shapes.
 */
public final class PdfDrawings implements FSObjectDrawer {
    private static final String TYPE = "drawing";
    /** How far DejaVu Sans's baseline lies below the top of a line that is as high as the font's size. */
    private static final double BASELINE = 0.85;

    private PdfDrawings() {}

    public static FSObjectDrawerFactory factory() {
        DefaultObjectDrawerFactory factory = new DefaultObjectDrawerFactory();
        factory.registerDrawer(TYPE, new PdfDrawings());
        return factory;
    }

    /** Replaces each SVG by an object that has its shapes, and a box for each label. */
    public static void prepare(Document page) {
        for (Element svg : page.select("svg")) {
            String size = "width: %spx; height: %spx".formatted(svg.attr("width"), svg.attr("height"));
            Element frame = new Element("div").addClass("drawing").attr("style", size);
            Element shapes = frame.appendElement("object")
                    .attr("type", TYPE)
                    .attr("style", size)
                    .attr(
                            "alt",
                            svg.hasAttr("aria-label")
                                    ? svg.attr("aria-label")
                                    : svg.select("text").text());
            svg.select("path")
                    .forEach(path -> shapes.appendElement("path").attributes().addAll(path.attributes()));
            svg.select("text")
                    .forEach(label -> frame.appendElement("div")
                            .attr("style", place(label, number(svg, "width")))
                            .text(label.text()));
            svg.replaceWith(frame);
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
        for (int i = 0; i < paths.getLength(); i++) {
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
        return Map.of();
    }

    private static String place(Element label, double width) {
        double x = number(label, "x");
        double size = number(label, "font-size");
        double reach = Math.min(x, width - x);
        String across =
                switch (label.attr("text-anchor")) {
                    case "middle" ->
                        "left: %spx; width: %spx; text-align: center"
                                .formatted(Shapes.number(x - reach), Shapes.number(2 * reach));
                    case "end" -> "left: 0; width: %spx; text-align: right".formatted(Shapes.number(x));
                    default -> "left: %spx".formatted(Shapes.number(x));
                };
        return "%s; top: %spx; font-size: %spx; color: %s%s"
                .formatted(
                        across,
                        Shapes.number(number(label, "y") - BASELINE * size),
                        Shapes.number(size),
                        label.attr("fill"),
                        label.hasAttr("font-weight") ? "; font-weight: bold" : "");
    }

    private static BasicStroke stroke(org.w3c.dom.Element path, int dotsPerPixel) {
        String dash = path.getAttribute("stroke-dasharray");
        return new BasicStroke(
                Float.parseFloat(path.getAttribute("stroke-width")) * dotsPerPixel,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dash.isEmpty() ? null : new float[] {Float.parseFloat(dash) * dotsPerPixel},
                0);
    }

    private static FSRGBColor colour(String hex) {
        return new FSRGBColor(Integer.parseInt(hex.substring(1), 16));
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.attr(attribute));
    }
}
