package org.trackrecord.crossing.pages;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.drawing.Drawing;

/**
 * The crossings to scale, 672 units wide: where they lie if they have coordinates, or else along a straight line by
 * their positions. A label that would touch another, a crossing or a stroke is left out.
 *
 * @param track joins the crossings in their order, in straight lines
 * @param arrows each diversion, as a bow with a head
 */
public record LineMap(
        int height,
        boolean geographic,
        List<Spot> spots,
        List<Stroke> track,
        List<Stroke> arrows,
        Scale scale,
        int unplaced) {

    static final int WIDTH = Drawing.PAGE_WIDTH;
    private static final int MARGIN = 36;
    private static final int TALLEST = 300;
    static final int FONT = 9;
    private static final int LONGEST_LABEL = 90;
    private static final int RADIUS = 6;
    private static final double KM_PER_DEGREE = 111.2;

    /** @param label null where there is no room */
    public record Spot(
            TreatedCrossing crossing,
            int x,
            int y,
            @Nullable Label label) {}

    /** Placed by its upper left corner. */
    public record Label(String text, int x, int y, int width) {
        boolean touches(Label other) {
            return x < other.x + other.width && other.x < x + width && Math.abs(y - other.y) < FONT + 3;
        }

        boolean covers(Stroke stroke) {
            return new Rectangle2D.Double(x, y + 1, width, FONT)
                    .intersectsLine(stroke.x1, stroke.y1, stroke.x2, stroke.y2);
        }
    }

    public record Stroke(double x1, double y1, double x2, double y2) {}

    /** A bar of this many units stands for this many km. */
    public record Scale(int length, double km) {}

    private record Place(TreatedCrossing crossing, double east, double south) {}

    /** Null unless two crossings have a place. */
    static @Nullable LineMap of(List<TreatedCrossing> line) {
        List<Place> located = line.stream()
                .filter(at -> at.crossing().site().located())
                .map(at -> new Place(
                        at,
                        Objects.requireNonNull(at.crossing().site().longitude()),
                        -Objects.requireNonNull(at.crossing().site().latitude())))
                .toList();
        double narrowing = Math.cos(Math.toRadians(
                located.stream().mapToDouble(Place::south).average().orElse(0)));
        boolean geographic = located.size() >= 2;
        List<Place> places = geographic
                ? located.stream()
                        .map(at -> new Place(
                                at.crossing(), at.east() * KM_PER_DEGREE * narrowing, at.south() * KM_PER_DEGREE))
                        .toList()
                : line.stream()
                        .filter(at -> at.crossing().km() != null)
                        .map(at -> new Place(
                                at, Objects.requireNonNull(at.crossing().km()), 0))
                        .toList();
        DoubleSummaryStatistics east = places.stream().mapToDouble(Place::east).summaryStatistics();
        DoubleSummaryStatistics south =
                places.stream().mapToDouble(Place::south).summaryStatistics();
        double wide = east.getMax() - east.getMin();
        double tall = south.getMax() - south.getMin();
        double unitsPerKm = Math.min((WIDTH - 2 * MARGIN) / wide, TALLEST / tall);
        if (places.size() < 2 || !Double.isFinite(unitsPerKm) || unitsPerKm < 1e-9) {
            return null;
        }
        int height = (int) (tall * unitsPerKm) + 2 * MARGIN + 24;
        List<Spot> spots = labelled(places.stream()
                .map(at -> new Spot(
                        at.crossing(),
                        (int) Math.round((WIDTH - wide * unitsPerKm) / 2 + (at.east() - east.getMin()) * unitsPerKm),
                        (int) Math.round(MARGIN + (at.south() - south.getMin()) * unitsPerKm),
                        null))
                .toList());
        boolean ordered = line.stream().allMatch(at -> at.crossing().km() != null);
        List<Stroke> track = ordered ? track(spots) : List.of();
        return new LineMap(
                height, geographic, spots, track, arrows(spots), scale(unitsPerKm), line.size() - spots.size());
    }

    public Drawing drawing(Language language) {
        return MapDrawing.of(this, language);
    }

    public long unlabelled() {
        return spots.stream().filter(spot -> spot.label() == null).count();
    }

    private static List<Spot> labelled(List<Spot> spots) {
        List<Label> taken = spots.stream()
                .map(spot -> new Label("", spot.x() - RADIUS, spot.y() - RADIUS, 2 * RADIUS))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Stroke> strokes =
                Stream.concat(track(spots).stream(), arrows(spots).stream()).toList();
        List<Spot> labelled = new ArrayList<>();
        for (Spot spot : spots) {
            String text = TextWidth.fitted(spot.crossing().crossing().id(), FONT, LONGEST_LABEL);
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
            Label label = Stream.of(corners)
                    .map(corner -> new Label(text, spot.x() + corner[0], spot.y() + corner[1], width))
                    .filter(free -> free.x() >= 0
                            && free.x() + width <= WIDTH
                            && taken.stream().noneMatch(free::touches)
                            && strokes.stream().noneMatch(free::covers))
                    .findFirst()
                    .orElse(null);
            Optional.ofNullable(label).ifPresent(taken::add);
            labelled.add(new Spot(spot.crossing(), spot.x(), spot.y(), label));
        }
        return labelled;
    }

    private static List<Stroke> track(List<Spot> spots) {
        return IntStream.range(1, spots.size())
                .mapToObj(i -> new Stroke(
                        spots.get(i - 1).x(),
                        spots.get(i - 1).y(),
                        spots.get(i).x(),
                        spots.get(i).y()))
                .toList();
    }

    private static List<Stroke> arrows(List<Spot> spots) {
        Map<String, Spot> byId = spots.stream()
                .collect(Collectors.toMap(spot -> spot.crossing().crossing().id(), spot -> spot));
        return spots.stream()
                .flatMap(from -> from.crossing().diversions().stream()
                        .map(sent -> byId.get(sent.to()))
                        .filter(Objects::nonNull)
                        .flatMap(to -> bow(from, to)))
                .toList();
    }

    /** It bends upwards or to the right, away from where most labels are. */
    private static Stream<Stroke> bow(Spot from, Spot to) {
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (length < 1) {
            return Stream.empty();
        }
        double side = to.x() > from.x() || (to.x() == from.x() && to.y() > from.y()) ? 1 : -1;
        double[] out = {side * (to.y() - from.y()) / length, -side * (to.x() - from.x()) / length};
        double rise = Math.min(18, 6 + length / 6);
        int steps = length < 15 ? 3 : 8;
        List<double[]> points = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> {
                    double along = (double) step / steps;
                    double off = RADIUS + rise * 4 * along * (1 - along);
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
                        .mapToObj(i -> new Stroke(
                                points.get(i)[0], points.get(i)[1], points.get(i + 1)[0], points.get(i + 1)[1])),
                Stream.of(back - 0.5, back + 0.5)
                        .map(barb ->
                                new Stroke(tip[0], tip[1], tip[0] + 5 * Math.cos(barb), tip[1] + 5 * Math.sin(barb))));
    }

    /** The longest round distance that takes no more than 120 units. */
    private static Scale scale(double unitsPerKm) {
        double most = 120 / unitsPerKm;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        return new Scale((int) Math.round(km * unitsPerKm), km);
    }
}
