package org.trackrecord.crossing.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.study.Study;

class LineMapTest {

    private static LineMap map(Study study) {
        return LineMap.of(TreatedCrossing.of(study, Evaluation.of(study)));
    }

    /** A line that winds and doubles back, with clusters, crossings at one place, and long ids. */
    private static Study randomLine(Random random) {
        String[] crossings = new String[2 + random.nextInt(120)];
        double[] at = {0, 48, 2, random.nextDouble() * 7};
        boolean located = random.nextInt(4) > 0;
        for (int i = 0; i < crossings.length; i++) {
            double km = List.of(0.0, 0.01, 0.04, 0.3, 1.0, 1.5, 12.0).get(random.nextInt(7));
            at[3] += random.nextGaussian();
            at[0] += km;
            at[1] += Math.sin(at[3]) * km / 111;
            at[2] += Math.cos(at[3]) * km / 74;
            String place = "'km': " + at[0] + (located ? ", 'latitude': " + at[1] + ", 'longitude': " + at[2] : "");
            crossings[i] = Examples.crossing(
                    "PN " + i + (random.nextInt(9) == 0 ? " de la gare du Nord" : ""), "field", 5, place);
        }
        return Examples.study("", crossings);
    }

    @Test
    void everyCrossingHasOneLabelWhoseLeaderMeetsNoOtherLeaderDotOrTrack() {
        for (int seed = 0; seed < 100; seed++) {
            Study study = randomLine(new Random(seed));
            List<MapSheet> sheets = map(study).sheets();

            assertThat(sheets.stream()
                            .flatMap(sheet -> sheet.labels().stream())
                            .map(label -> label.spot().crossing().crossing()))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(study.crossings());
            for (MapSheet sheet : sheets) {
                for (MapLabel label : sheet.labels()) {
                    MapSheet.Spot from = label.spot();
                    double edge = MapSheet.TOP + (label.above() ? 0 : sheet.band());
                    double clear = from.y() + (label.above() ? -1 : 1) * Math.max(1, 0.025 * sheet.unitsPerKm());
                    assertThat(sheet.track())
                            .as("seed %d", seed)
                            .noneMatch(piece -> (clear > edge) == label.above()
                                    && Line2D.linesIntersect(
                                            from.x(),
                                            clear,
                                            from.x(),
                                            edge,
                                            piece.x1(),
                                            piece.y1(),
                                            piece.x2(),
                                            piece.y2())
                                    && Math.abs(piece.x1() - from.x()) > 1e-6
                                    && Math.abs(piece.x2() - from.x()) > 1e-6);
                    assertThat(label.x()).isBetween(label.width() / 2 - 1, MapSheet.WIDTH - label.width() / 2 + 1);
                    assertThat(sheet.labels())
                            .as("seed %d", seed)
                            .noneMatch(other -> other != label && confusable(sheet, label, other));
                }
            }
        }
    }

    private static boolean confusable(MapSheet sheet, MapLabel one, MapLabel other) {
        MapSheet.Spot from = one.spot();
        double edge = MapSheet.TOP + (one.above() ? 0 : sheet.band());
        boolean touches = from.apartFrom(other.spot())
                && Line2D.ptSegDist(
                                from.x(),
                                from.y(),
                                from.x(),
                                edge,
                                other.spot().x(),
                                other.spot().y())
                        < 3;
        boolean overlap = Math.abs(one.x() - other.x()) < (one.width() + other.width()) / 2 - 0.01;
        boolean cross = (one.x() - other.x()) * (from.x() - other.spot().x()) < 0;
        return touches || (one.above() == other.above() && (overlap || cross));
    }

    @Test
    void theTrackIsDrawnOnlyWhereTheOrderIsKnownAndACrossingWithoutAPlaceIsNamed() {
        String a = Examples.crossing("A", "field", 5, "'km': 0, 'latitude': 48.1, 'longitude': 2");
        String b = Examples.crossing("B", "field", 5, "'km': 11, 'latitude': 48, 'longitude': 2");
        MapSheet ordered = map(Examples.study("", a, b)).sheets().get(0);
        LineMap unordered = map(Examples.study("", a, b, Examples.crossing("C", "field", 5, "")));

        assertThat(ordered.track()).hasSize(1);
        assertThat(Math.abs(ordered.turn()))
                .as("the line lies across the sheet")
                .isEqualTo(Math.PI / 2);
        assertThat(unordered.sheets().get(0).track()).isEmpty();
        assertThat(unordered.unplaced()).containsExactly("C");
    }
}
