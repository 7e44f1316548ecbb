package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.pages.MapSheet.Spot;

/**
 * A label at the end of a leader. The leader runs straight up or down from its dot to the edge of the band, and from there
 * to the label. Labels keep the order of their dots, so no two leaders cross.
 *
 * @param sheet on an overview, the number of the sheet that starts here; otherwise 0
 * @param x its middle
 */
record MapLabel(Spot spot, int sheet, boolean above, double x, double width) {

    static final double FONT = 9;
    static final double SMALL_FONT = 7.5;
    static final int SYMBOL_WIDTH = 12;

    private static final int GAP = 5;
    private static final int SHEET_WIDTH = 60;
    private static final int WIDEST_NOTE = 90;
    private static final double CLEARANCE = 3.5;

    /** Flatter leaders run too close together to be followed. */
    private static final int LONGEST_SLANT = 60;

    static List<MapLabel> ofCrossings(List<Spot> spots) {
        return arranged(
                spots.stream()
                        .map(spot -> new MapLabel(spot, 0, true, spot.x(), widthOf(spot.crossing())))
                        .toList(),
                spots);
    }

    static List<MapLabel> ofSheets(Map<Integer, Spot> starts) {
        return arranged(
                starts.entrySet().stream()
                        .map(start -> new MapLabel(
                                start.getValue(),
                                start.getKey(),
                                true,
                                start.getValue().x(),
                                SHEET_WIDTH))
                        .toList(),
                List.of());
    }

    /** Its position, and where its traffic goes, which may be on another sheet. */
    static List<String> notes(TreatedCrossing at, Language language) {
        List<String> notes = new ArrayList<>();
        if (at.crossing().km() != null) {
            notes.add(language.position(at.crossing().km()));
        }
        if (!at.diversions().isEmpty()) {
            notes.add(diversions(at));
        }
        return notes;
    }

    private static String diversions(TreatedCrossing at) {
        return TextWidth.fitted(
                "→ " + at.diversions().stream().map(Diversion::to).collect(Collectors.joining(", ")),
                SMALL_FONT,
                WIDEST_NOTE);
    }

    private static double widthOf(TreatedCrossing at) {
        double name = SYMBOL_WIDTH + TextWidth.of(at.crossing().id(), FONT);
        double position = TextWidth.of(Language.FR.position(at.crossing().km()), SMALL_FONT);
        return GAP + Math.max(name, Math.max(position, TextWidth.of(diversions(at), SMALL_FONT)));
    }

    /** Whether a leader that way would touch another dot, or cross the line where it doubles back. */
    static boolean blocked(Spot from, boolean above, List<Spot> dots) {
        return dots.stream()
                        .anyMatch(dot -> from.apartFrom(dot)
                                && Math.abs(dot.x() - from.x()) < CLEARANCE
                                && (dot.y() < from.y()) == above)
                || IntStream.range(1, dots.size()).anyMatch(i -> crosses(from, above, dots.get(i - 1), dots.get(i)));
    }

    private static boolean crosses(Spot from, boolean above, Spot start, Spot end) {
        if ((start.x() - from.x()) * (end.x() - from.x()) >= 0) {
            return false;
        }
        double y = start.y() + (end.y() - start.y()) * (from.x() - start.x()) / (end.x() - start.x());
        return above ? y < from.y() - 1 : y > from.y() + 1;
    }

    boolean hasRoom() {
        return x - width / 2 > -1 && Math.abs(x - spot.x()) <= LONGEST_SLANT;
    }

    /** Above and below by turns, unless something is in the way. */
    private static List<MapLabel> arranged(List<MapLabel> labels, List<Spot> dots) {
        List<MapLabel> upper = new ArrayList<>();
        List<MapLabel> lower = new ArrayList<>();
        boolean above = false;
        for (MapLabel label :
                labels.stream().sorted(Comparator.comparingDouble(MapLabel::x)).toList()) {
            above = blocked(label.spot, !above, dots) ? above : !above;
            (above ? upper : lower).add(label);
        }
        return Stream.concat(inARow(upper, true), inARow(lower, false)).toList();
    }

    /** Each stands midway between where its neighbours push it from the left and from the right. */
    private static Stream<MapLabel> inARow(List<MapLabel> row, boolean above) {
        double[] left = new double[row.size()];
        double[] right = new double[row.size()];
        double spare =
                MapSheet.WIDTH - row.stream().mapToDouble(MapLabel::width).sum();
        double before = 0;
        // A label's shift is the free room to its left. Labels do not overlap as long as the shifts never fall.
        for (int i = 0; i < row.size(); i++) {
            right[i] = Math.min(spare, Math.max(0, row.get(i).x - row.get(i).width / 2 - before));
            left[i] = i == 0 ? right[i] : Math.max(left[i - 1], right[i]);
            before += row.get(i).width;
        }
        for (int i = row.size() - 2; i >= 0; i--) {
            right[i] = Math.min(right[i], right[i + 1]);
        }
        List<MapLabel> placed = new ArrayList<>();
        before = 0;
        for (MapLabel label : row) {
            double shift = (left[placed.size()] + right[placed.size()]) / 2;
            placed.add(new MapLabel(label.spot, label.sheet, above, before + shift + label.width / 2, label.width));
            before += label.width;
        }
        return placed.stream();
    }
}
