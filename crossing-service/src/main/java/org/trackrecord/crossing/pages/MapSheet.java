package org.trackrecord.crossing.pages;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trackrecord.crossing.pages.LineMap.Place;
import org.trackrecord.web.drawing.Drawing;

/**
 * A stretch of the line, 672 units wide, turned by up to a quarter so that it lies across the sheet. The track lies in a band, and the
 * labels stand in a row above it and a row below.
 *
 * @param band the height of that band
 * @param turn in radians, clockwise
 * @param track empty unless every crossing has a position, since their order is then not known
 */
public record MapSheet(
        double band, double turn, double unitsPerKm, List<Spot> spots, List<MapStroke> track, List<MapLabel> labels) {

    static final int WIDTH = Drawing.PAGE_WIDTH;

    /** From the sheet's top to its band. */
    static final int TOP = 62;

    private static final int MARGIN = 30;
    private static final int PADDING = 10;
    private static final int TALLEST = 130;
    private static final double SHORTEST_KM = 0.2;
    private static final int MOST_SHEETS_MARKED = 16;

    /** Crossings as near as this, such as a road and its footpath, may share a dot. */
    private static final double SAME_PLACE_KM = 0.025;

    private static final double DOTS_APART = 5;

    record Spot(Place place, double x, double y) {
        TreatedCrossing crossing() {
            return place.crossing();
        }

        boolean apartFrom(Spot other) {
            return place.distance(other.place) > SAME_PLACE_KM;
        }
    }

    static MapSheet of(List<Place> places, boolean ordered) {
        return of(places, ordered, MapLabel::ofCrossings);
    }

    static MapSheet overview(List<Place> places, List<MapSheet> sheets, boolean ordered) {
        int step = (int) Math.ceil((double) sheets.size() / MOST_SHEETS_MARKED);
        return of(places, ordered, spots -> {
            Map<Integer, Spot> starts = new TreeMap<>();
            for (int i = 0, first = 0; i < sheets.size(); i++) {
                if (i % step == 0) {
                    starts.put(i + 1, spots.get(first));
                }
                first += sheets.get(i).spots().size();
            }
            return MapLabel.ofSheets(starts);
        });
    }

    private static MapSheet of(List<Place> places, boolean ordered, Function<List<Spot>, List<MapLabel>> label) {
        double turn = -direction(places);
        ToDoubleFunction<Place> along = at -> at.east() * Math.cos(turn) - at.south() * Math.sin(turn);
        ToDoubleFunction<Place> across = at -> at.east() * Math.sin(turn) + at.south() * Math.cos(turn);
        DoubleSummaryStatistics x = places.stream().mapToDouble(along).summaryStatistics();
        DoubleSummaryStatistics y = places.stream().mapToDouble(across).summaryStatistics();
        double wide = x.getMax() - x.getMin();
        double tall = y.getMax() - y.getMin();
        double scale = Math.min((WIDTH - 2 * MARGIN) / Math.max(wide, SHORTEST_KM), TALLEST / tall);
        List<Spot> spots = places.stream()
                .map(at -> new Spot(
                        at,
                        (WIDTH - wide * scale) / 2 + (along.applyAsDouble(at) - x.getMin()) * scale,
                        TOP + PADDING + (across.applyAsDouble(at) - y.getMin()) * scale))
                .toList();
        return new MapSheet(
                tall * scale + 2 * PADDING,
                turn,
                scale,
                spots,
                ordered ? MapStroke.track(spots) : List.of(),
                label.apply(spots));
    }

    /** That in which the places spread most. The ends alone would not tell it for a line that doubles back. */
    private static double direction(List<Place> places) {
        double east = places.stream().mapToDouble(Place::east).average().orElse(0);
        double south = places.stream().mapToDouble(Place::south).average().orElse(0);
        double together = places.stream()
                .mapToDouble(at -> (at.east() - east) * (at.south() - south))
                .sum();
        double wider = places.stream()
                .mapToDouble(at -> Math.pow(at.east() - east, 2) - Math.pow(at.south() - south, 2))
                .sum();
        return Math.atan2(2 * together, wider) / 2;
    }

    /** Whether every label has room near its dot, every dot stands clear, and nothing is in a leader's way. */
    boolean legible() {
        return labels.stream()
                        .allMatch(label -> label.hasRoom() && !MapLabel.blocked(label.spot(), label.above(), spots))
                && spots.stream()
                        .allMatch(one -> spots.stream()
                                .noneMatch(other -> one.apartFrom(other)
                                        && Math.hypot(one.x() - other.x(), one.y() - other.y()) < DOTS_APART));
    }

    /** The longest round distance that takes no more than 120 units. */
    double scaleKm() {
        double most = 120 / unitsPerKm;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }
}
