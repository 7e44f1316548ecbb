package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.drawing.Drawing;

/**
 * The crossings to scale: where they lie if they have coordinates, or else along a straight line by their positions. The
 * line is cut into as many sheets as it takes to tell every crossing from its neighbours.
 *
 * @param overview the whole line with the start of each sheet, where there are several
 * @param unplaced the ids of the crossings whose place is not given
 */
public record LineMap(boolean geographic, @Nullable MapSheet overview, List<MapSheet> sheets, List<String> unplaced) {

    private static final double KM_PER_DEGREE = 111.2;
    private static final int MOST_ON_A_SHEET = 24;

    /** In km. */
    record Place(TreatedCrossing crossing, double east, double south) {
        double distance(Place other) {
            return Math.hypot(east - other.east, south - other.south);
        }
    }

    /** Null unless two crossings have a place. */
    static @Nullable LineMap of(List<TreatedCrossing> line) {
        List<Place> located = located(line);
        boolean geographic = located.size() >= 2;
        List<Place> places = new ArrayList<>(
                geographic
                        ? located
                        : line.stream()
                                .filter(at -> at.crossing().km() != null)
                                .map(at -> new Place(
                                        at, Objects.requireNonNull(at.crossing().km()), 0))
                                .toList());
        if (places.size() < 2 || !Double.isFinite(spread(places, Place::east))) {
            return null;
        }
        boolean ordered = line.stream().allMatch(at -> at.crossing().km() != null);
        if (!ordered) {
            places.sort(Comparator.comparingDouble(
                    spread(places, Place::east) >= spread(places, Place::south) ? Place::east : Place::south));
        }
        List<MapSheet> sheets = new ArrayList<>();
        for (int from = 0; from < places.size(); ) {
            MapSheet sheet = nextSheet(places.subList(from, places.size()), ordered);
            sheets.add(sheet);
            from += sheet.spots().size();
        }
        Set<String> placed =
                places.stream().map(at -> at.crossing().crossing().id()).collect(Collectors.toSet());
        return new LineMap(
                geographic,
                sheets.size() == 1 ? null : MapSheet.overview(places, sheets, ordered),
                sheets,
                line.stream()
                        .map(at -> at.crossing().id())
                        .filter(id -> !placed.contains(id))
                        .toList());
    }

    /** As many crossings as can be told apart. One alone always can. */
    private static MapSheet nextSheet(List<Place> left, boolean ordered) {
        double sheetsLeft = Math.ceil((double) left.size() / MOST_ON_A_SHEET);
        for (int count = (int) Math.ceil(left.size() / sheetsLeft); ; count--) {
            MapSheet sheet = MapSheet.of(left.subList(0, count), ordered);
            boolean leavesOneAlone = count > 2 && count == left.size() - 1;
            if (count == 1 || (sheet.legible() && !leavesOneAlone)) {
                return sheet;
            }
        }
    }

    private static List<Place> located(List<TreatedCrossing> line) {
        List<TreatedCrossing> located =
                line.stream().filter(at -> at.crossing().site().located()).toList();
        ToDoubleFunction<TreatedCrossing> latitude =
                at -> Objects.requireNonNull(at.crossing().site().latitude());
        double narrowing = Math.cos(
                Math.toRadians(located.stream().mapToDouble(latitude).average().orElse(0)));
        return located.stream()
                .map(at -> new Place(
                        at,
                        Objects.requireNonNull(at.crossing().site().longitude()) * KM_PER_DEGREE * narrowing,
                        -latitude.applyAsDouble(at) * KM_PER_DEGREE))
                .toList();
    }

    private static double spread(List<Place> places, ToDoubleFunction<Place> along) {
        DoubleSummaryStatistics all = places.stream().mapToDouble(along).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** The whole line in one drawing. */
    public Drawing whole(Language language) {
        return MapDrawing.of(Objects.requireNonNullElse(overview, sheets.get(0)), geographic, "", language);
    }

    /** None where one sheet is the whole line. */
    public List<Drawing> details(Language language) {
        return IntStream.range(0, overview == null ? 0 : sheets.size())
                .mapToObj(i -> MapDrawing.of(
                        sheets.get(i), geographic, language.drawings().sheetOf(i + 1, sheets.size()), language))
                .toList();
    }
}
