package org.trackrecord.crossing.pages;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.drawing.Drawing;

/**
 * The crossings to scale, 672 units wide: where they lie if they have coordinates, or else along a straight line by
 * their positions.
 *
 * @param track empty unless every crossing has a position, since their order is then not known
 */
public record LineMap(
        int height,
        boolean geographic,
        List<Spot> spots,
        List<MapStroke> track,
        List<MapStroke> arrows,
        List<MapLabel> labels,
        Scale scale,
        int unplaced) {

    static final int WIDTH = Drawing.PAGE_WIDTH;
    private static final int MARGIN = 36;
    private static final int TALLEST = 300;
    static final int RADIUS = 6;
    private static final double KM_PER_DEGREE = 111.2;

    public record Spot(TreatedCrossing crossing, int x, int y) {}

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
        List<Spot> spots = places.stream()
                .map(at -> new Spot(
                        at.crossing(),
                        (int) Math.round((WIDTH - wide * unitsPerKm) / 2 + (at.east() - east.getMin()) * unitsPerKm),
                        (int) Math.round(MARGIN + (at.south() - south.getMin()) * unitsPerKm)))
                .toList();
        boolean ordered = line.stream().allMatch(at -> at.crossing().km() != null);
        List<MapStroke> track = ordered ? MapStroke.track(spots) : List.of();
        List<MapStroke> arrows = MapStroke.arrows(spots);
        List<MapLabel> labels = MapLabel.place(
                spots, Stream.concat(track.stream(), arrows.stream()).distinct().toList());
        return new LineMap(
                height, geographic, spots, track, arrows, labels, scale(unitsPerKm), line.size() - spots.size());
    }

    public Drawing drawing(Language language) {
        return MapDrawing.of(this, language);
    }

    public int unlabelled() {
        return spots.size() - labels.size();
    }

    /** The longest round distance that takes no more than 120 units. */
    private static Scale scale(double unitsPerKm) {
        double most = 120 / unitsPerKm;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        return new Scale((int) Math.round(km * unitsPerKm), km);
    }
}
