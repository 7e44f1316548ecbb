package org.trackrecord.web.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shapes of straight lines, and their form in SVG. */
public final class Shapes {
    private static final Pattern STEP = Pattern.compile("([ML])(-?[\\d.]+)[ ,](-?[\\d.]+)|Z");
    private static final double FLATNESS = 0.1;

    private Shapes() {}

    public static Shape box(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x, y, width, height);
    }

    /** A line through points, each given as x and then y. */
    public static Shape line(double... points) {
        Path2D line = new Path2D.Double();
        line.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            line.lineTo(points[i], points[i + 1]);
        }
        return line;
    }

    /** Reads an SVG path that has only M, L and Z. */
    public static Shape read(String path) {
        Path2D shape = new Path2D.Double();
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            if (step.group(1) == null) {
                shape.closePath();
            } else if (step.group(1).equals("M")) {
                shape.moveTo(Double.parseDouble(step.group(2)), Double.parseDouble(step.group(3)));
            } else {
                shape.lineTo(Double.parseDouble(step.group(2)), Double.parseDouble(step.group(3)));
            }
        }
        return shape;
    }

    static String write(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null, FLATNESS); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (kind == PathIterator.SEG_MOVETO ? "M" : "L") + number(point[0]) + " "
                                    + number(point[1]));
        }
        return path.toString();
    }

    /** To a tenth of a pixel. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
