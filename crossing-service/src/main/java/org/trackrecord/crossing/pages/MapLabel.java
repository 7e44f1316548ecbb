package org.trackrecord.crossing.pages;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.crossing.pages.LineMap.Spot;

/** A crossing's id on a map, placed by its upper left corner. */
public record MapLabel(String text, int x, int y, int width) {
    static final int FONT = 9;
    private static final int LONGEST = 90;

    /** A label that would touch another, a crossing or a stroke is left out. */
    static List<MapLabel> place(List<Spot> spots, List<MapStroke> strokes) {
        // On a long line many crossings share one spot.
        List<MapLabel> taken = spots.stream()
                .map(spot -> new MapLabel("", spot.x() - LineMap.RADIUS, spot.y() - LineMap.RADIUS, 2 * LineMap.RADIUS))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        List<MapLabel> labels = new ArrayList<>();
        for (Spot spot : spots) {
            around(spot)
                    .filter(label -> label.isOnTheMap()
                            && taken.stream().noneMatch(label::touches)
                            && strokes.stream().noneMatch(label::covers))
                    .findFirst()
                    .ifPresent(label -> {
                        taken.add(label);
                        labels.add(label);
                    });
        }
        return labels;
    }

    /** The places to try, the best first. */
    private static Stream<MapLabel> around(Spot spot) {
        String text = TextWidth.fitted(spot.crossing().crossing().id(), FONT, LONGEST);
        int width = (int) Math.ceil(TextWidth.of(text, FONT)) + 2;
        int[][] corners = {
            {-width / 2, 7},
            {-width - 8, -6},
            {8, -6},
            {-width - 2, 7},
            {2, 7},
            {-width / 2, -19},
            {2, -19},
            {-width - 2, -19}
        };
        return Stream.of(corners).map(corner -> new MapLabel(text, spot.x() + corner[0], spot.y() + corner[1], width));
    }

    private boolean isOnTheMap() {
        return x >= 0 && x + width <= LineMap.WIDTH;
    }

    private boolean touches(MapLabel other) {
        return x < other.x + other.width && other.x < x + width && Math.abs(y - other.y) < FONT + 3;
    }

    private boolean covers(MapStroke stroke) {
        return new Rectangle2D.Double(x, y + 1, width, FONT)
                .intersectsLine(stroke.x1(), stroke.y1(), stroke.x2(), stroke.y2());
    }
}
