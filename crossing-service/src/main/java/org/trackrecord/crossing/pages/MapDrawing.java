package org.trackrecord.crossing.pages;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Objects;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Pen;
import org.trackrecord.web.drawing.Shapes;

/** Draws what a {@link LineMap} has placed. */
final class MapDrawing {
    static final Pen TRACK = new Pen(Colour.MUTED, 1.5);
    static final Pen DIVERSION = new Pen(Colour.LINK, 1);

    private MapDrawing() {}

    static Drawing of(LineMap map, Language language) {
        Drawing drawing = Drawing.of(LineMap.WIDTH, map.height(), null)
                .stroke(joined(map.track()), TRACK)
                .stroke(joined(map.arrows()), DIVERSION);
        for (LineMap.Spot spot : map.spots()) {
            Crossing crossing = spot.crossing().crossing();
            TreatedCrossing.Fate fate = spot.crossing().fate();
            drawing.part(crossing.id() + " "
                            + Objects.requireNonNullElse(crossing.site().roadName(), ""))
                    .text(
                            spot.x(),
                            spot.y() + 3.8,
                            fate.symbol,
                            Lettering.of(12).in(fate.colour).centred());
        }
        for (MapLabel label : map.labels()) {
            drawing.text(
                    label.x(),
                    label.y() + MapLabel.FONT,
                    label.text(),
                    Lettering.of(MapLabel.FONT).in(Colour.INK).bold());
        }
        int end = 8 + map.scale().length();
        int foot = map.height() - 6;
        String north = map.geographic() ? " · ↑ " + language.messages().north() : "";
        return drawing.stroke(Shapes.line(8, foot - 4, 8, foot, end, foot, end, foot - 4), TRACK)
                .text(
                        end + 6,
                        foot + 1,
                        language.number(map.scale().km()) + " km" + north,
                        Lettering.of(MapLabel.FONT));
    }

    private static Shape joined(List<MapStroke> strokes) {
        Path2D all = new Path2D.Double();
        strokes.forEach(stroke -> all.append(Shapes.line(stroke.x1(), stroke.y1(), stroke.x2(), stroke.y2()), false));
        return all;
    }
}
