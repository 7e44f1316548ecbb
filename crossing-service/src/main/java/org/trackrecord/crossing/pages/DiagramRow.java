package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Shapes;

/** One row of the line's diagram, 672 units wide. Crossings are evenly spaced, and the line goes on in the next row. */
public record DiagramRow(List<Stop> stops, Set<Arc> arcs) {
    private static final int STOPS = 12;
    private static final int PITCH = 56;
    private static final int WIDTH = STOPS * PITCH;

    private static final int HEIGHT = 84;
    private static final int TRACK_Y = 32;
    private static final int LABEL_WIDTH = 54;
    private static final int LABEL_FONT = 8;
    private static final Lettering CAPTION = Lettering.of(7.3).centred();

    record Stop(TreatedCrossing crossing, int x) {}

    /** A diversion, drawn above the track. An end that lies in another row is at the edge of this one. */
    record Arc(int from, int to) {
        private static final int FOOT = 24;

        void draw(Drawing row) {
            int top = FOOT - Math.min(FOOT - 2, 8 + 4 * (Math.abs(to - from) / PITCH));
            row.stroke(
                    Shapes.line(from, inside(from) ? FOOT : top, from, top, to, top, to, inside(to) ? FOOT - 2 : top),
                    MapDrawing.DIVERSION);
            if (inside(to)) {
                row.fill(Shapes.line(to, FOOT + 1, to - 3, FOOT - 5, to + 3, FOOT - 5), Colour.LINK);
            }
        }

        private static boolean inside(int x) {
            return x > 0 && x < WIDTH;
        }
    }

    static List<DiagramRow> of(List<TreatedCrossing> line) {
        List<DiagramRow> rows = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < line.size(); i++) {
            if (i % STOPS == 0) {
                rows.add(new DiagramRow(new ArrayList<>(), new LinkedHashSet<>()));
            }
            rows.get(i / STOPS).stops().add(new Stop(line.get(i), x(i, i / STOPS)));
            places.put(line.get(i).crossing().id(), i);
        }
        for (int from = 0; from < line.size(); from++) {
            for (Diversion diversion : line.get(from).diversions()) {
                int to = Objects.requireNonNull(places.get(diversion.to()));
                for (int row : List.of(from / STOPS, to / STOPS)) {
                    rows.get(row).arcs().add(new Arc(x(from, row), x(to, row)));
                }
            }
        }
        return rows;
    }

    public Drawing drawing(Language language) {
        Drawing row = Drawing.of(WIDTH, HEIGHT, null);
        row.stroke(Shapes.line(0, TRACK_Y, stops.size() * PITCH, TRACK_Y), MapDrawing.TRACK);
        arcs.forEach(arc -> arc.draw(row));
        for (Stop stop : stops) {
            TreatedCrossing at = stop.crossing();
            Crossing crossing = at.crossing();
            Colour colour = at.fate().colour;
            Drawing part = row.part("%s %s: %s"
                    .formatted(crossing.id(), Objects.requireNonNullElse(crossing.name(), ""), at.treatment(language)));
            part.fill(Shapes.box(stop.x() - 7, TRACK_Y - 2, 14, 4), Colour.WHITE)
                    .text(
                            stop.x(),
                            TRACK_Y + 4,
                            at.fate().symbol,
                            Lettering.of(12).in(colour).centred())
                    .text(
                            stop.x(),
                            TRACK_Y + 18,
                            fitted(crossing.id()),
                            Lettering.of(LABEL_FONT).in(Colour.INK).centred().bold());
            if (crossing.km() != null) {
                part.text(stop.x(), TRACK_Y + 28, language.position(crossing.km()), CAPTION);
            }
            part.text(stop.x(), TRACK_Y + 38, language.messages().fateName(at.fate()), CAPTION.in(colour))
                    .text(stop.x(), TRACK_Y + 48, caption(at, language), CAPTION);
        }
        return row;
    }

    /** Its risk, or where its traffic goes. */
    private static String caption(TreatedCrossing at, Language language) {
        if (at.rating() != null) {
            return language.risk(at.riskAfter());
        }
        List<Diversion> sent = at.diversions();
        if (sent.isEmpty()) {
            return "";
        }
        String target =
                sent.size() == 1 ? sent.get(0).to() : language.drawings().crossingCount(sent.size());
        // A caption is not bold, so it is narrower than its size says.
        return TextWidth.fitted("→ " + target, CAPTION.size() * 0.88, LABEL_WIDTH);
    }

    private static String fitted(String text) {
        return TextWidth.fitted(text, LABEL_FONT, LABEL_WIDTH);
    }

    private static int x(int place, int row) {
        return Math.max(0, Math.min(WIDTH, (place - row * STOPS) * PITCH + PITCH / 2));
    }
}
