package org.trackrecord.crossing.pages;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.crossing.pages.MapSheet.Spot;

/** A straight piece of a map's track, or of one of its arrows. */
public record MapStroke(double x1, double y1, double x2, double y2) {
    /** Joins the crossings in their order. */
    static List<MapStroke> track(List<Spot> spots) {
        return IntStream.range(1, spots.size())
                .mapToObj(i -> new MapStroke(
                        spots.get(i - 1).x(),
                        spots.get(i - 1).y(),
                        spots.get(i).x(),
                        spots.get(i).y()))
                .toList();
    }

    /** Each diversion, as a bow with a head. */
    static List<MapStroke> arrows(List<Spot> spots) {
        Map<String, Spot> byId = spots.stream()
                .collect(Collectors.toMap(spot -> spot.crossing().crossing().id(), spot -> spot));
        return spots.stream()
                .flatMap(from -> from.crossing().diversions().stream()
                        .map(sent -> byId.get(sent.to()))
                        .filter(Objects::nonNull)
                        .flatMap(to -> bow(from, to)))
                .toList();
    }

    /** It bends upwards or to the right. */
    private static Stream<MapStroke> bow(Spot from, Spot to) {
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (length < 1) {
            return Stream.empty();
        }
        double side = to.x() > from.x() || (to.x() == from.x() && to.y() > from.y()) ? 1 : -1;
        double[] out = {side * (to.y() - from.y()) / length, -side * (to.x() - from.x()) / length};
        double rise = Math.min(12, 4 + length / 8);
        int steps = length < 15 ? 3 : 8;
        List<double[]> points = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> {
                    double along = (double) step / steps;
                    double off = 3 + rise * 4 * along * (1 - along);
                    return new double[] {
                        from.x() + along * (to.x() - from.x()) + off * out[0],
                        from.y() + along * (to.y() - from.y()) + off * out[1]
                    };
                })
                .toList();
        double[] tip = points.get(steps);
        double back = Math.atan2(points.get(steps - 1)[1] - tip[1], points.get(steps - 1)[0] - tip[0]);
        return Stream.concat(
                IntStream.range(0, steps)
                        .mapToObj(i -> new MapStroke(
                                points.get(i)[0], points.get(i)[1], points.get(i + 1)[0], points.get(i + 1)[1])),
                Stream.of(back - 0.5, back + 0.5)
                        .map(barb -> new MapStroke(
                                tip[0], tip[1], tip[0] + 5 * Math.cos(barb), tip[1] + 5 * Math.sin(barb))));
    }
}
