package org.trackrecord.crossing.pages;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Pen;
import org.trackrecord.web.drawing.Shapes;

/** Draws what a {@link MapSheet} has placed. */
final class MapDrawing {

    static final Pen TRACK = new Pen(Colour.MUTED, 1.5);
    static final Pen DIVERSION = new Pen(Colour.LINK, 1);

    private static final Pen LEADER = new Pen(Colour.MUTED, 0.5);
    private static final Lettering NAME =
            Lettering.of(MapLabel.FONT).in(Colour.INK).bold();
    private static final int FAN = 24;
    private static final int LINE = 10;
    private static final int FOOT = 22;
    private static final double DOT = 2.2;

    private MapDrawing() {}

    static Drawing of(MapSheet sheet, boolean geographic, String title, Language language) {
        int height = (int) Math.ceil(2 * MapSheet.TOP + sheet.band() + FOOT);
        Drawing drawing = Drawing.of(MapSheet.WIDTH, height, null).stroke(joined(sheet.track()), TRACK);
        boolean overview = sheet.labels().get(0).sheet() > 0;
        if (!overview) {
            drawing.stroke(joined(MapStroke.arrows(sheet.spots())), DIVERSION);
        }
        sheet.labels().stream()
                .sorted(Comparator.comparingDouble(label -> label.spot().x()))
                .forEach(label -> label(drawing, sheet, label, language));
        for (MapSheet.Spot spot : sheet.spots()) {
            drawing.fill(
                    Shapes.line(
                            spot.x() - DOT,
                            spot.y(),
                            spot.x(),
                            spot.y() - DOT,
                            spot.x() + DOT,
                            spot.y(),
                            spot.x(),
                            spot.y() + DOT),
                    spot.crossing().fate().colour);
        }
        double end = 8 + sheet.scaleKm() * sheet.unitsPerKm();
        int foot = height - 8;
        drawing.stroke(Shapes.line(8, foot - 4, 8, foot, end, foot, end, foot - 4), TRACK)
                .text(end + 6, foot + 1, language.number(sheet.scaleKm()) + " km", Lettering.of(MapLabel.FONT));
        if (!title.isEmpty()) {
            drawing.text(MapSheet.WIDTH - 8, foot + 1, title, NAME.flushRight());
        }
        if (geographic) {
            AffineTransform turned = AffineTransform.getTranslateInstance(210, foot - 3);
            turned.rotate(sheet.turn());
            drawing.fill(turned.createTransformedShape(Shapes.line(0, -9, 4, 7, 0, 3, -4, 7)), Colour.MUTED)
                    .text(224, foot + 1, language.drawings().north(), Lettering.of(MapLabel.FONT));
        }
        return drawing;
    }

    /** The name stands next to its leader, and the notes beyond it. */
    private static void label(Drawing drawing, MapSheet sheet, MapLabel label, Language language) {
        MapSheet.Spot spot = label.spot();
        int away = label.above() ? -1 : 1;
        double edge = MapSheet.TOP + (label.above() ? 0 : sheet.band());
        double end = edge + away * FAN;
        double baseline = label.above() ? end - 3 : end + LINE;
        drawing.stroke(
                Shapes.line(spot.x(), spot.y(), spot.x(), edge, label.x(), end - away * 4, label.x(), end), LEADER);
        if (label.sheet() > 0) {
            drawing.text(label.x(), baseline, language.drawings().sheet(label.sheet()), NAME.centred());
            return;
        }
        TreatedCrossing at = spot.crossing();
        String id = at.crossing().id();
        double start = label.x() - (TextWidth.of(id, MapLabel.FONT) + MapLabel.SYMBOL_WIDTH) / 2;
        Drawing part = drawing.part(id + " "
                        + Objects.requireNonNullElse(at.crossing().site().roadName(), ""))
                .text(start + 1, baseline, at.fate().symbol, Lettering.of(10).in(at.fate().colour))
                .text(start + MapLabel.SYMBOL_WIDTH, baseline, id, NAME);
        for (String note : MapLabel.notes(at, language)) {
            baseline += away * LINE;
            part.text(
                    label.x(), baseline, note, Lettering.of(MapLabel.SMALL_FONT).centred());
        }
    }

    private static Shape joined(List<MapStroke> strokes) {
        Path2D all = new Path2D.Double();
        strokes.forEach(stroke -> all.append(Shapes.line(stroke.x1(), stroke.y1(), stroke.x2(), stroke.y2()), false));
        return all;
    }
}
