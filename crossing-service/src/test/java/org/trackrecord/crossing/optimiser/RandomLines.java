package org.trackrecord.crossing.optimiser;

import static org.trackrecord.crossing.Examples.crossing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Study;

/** Seeded small lines, dense in what is awkward: shared, chained and distant diversions, ties, and the urban step. */
final class RandomLines {
    private static final String[] FAMILIES = {
        "urban", "urban", "urban", "rural", "field", "field", "pedestrian", "private"
    };

    private RandomLines() {}

    static Study of(long seed) {
        Random random = new Random(seed * 7919);
        int size = 2 + random.nextInt(6);
        int dearest = random.nextBoolean() ? 6 : 1_000_000;
        String[] crossings = new String[size];
        for (int i = 0; i < size; i++) {
            String family = FAMILIES[random.nextInt(FAMILIES.length)];
            int vehicles =
                    switch (family) {
                        case "urban" -> 700 + random.nextInt(8) * 50;
                        case "rural" -> random.nextInt(500);
                        case "field" -> random.nextInt(9) * 25;
                        default -> random.nextInt(20);
                    };
            List<String> options = new ArrayList<>();
            for (int left = random.nextInt(12) == 0 ? 0 : 2 + random.nextInt(3); left > 0; left--) {
                options.add("{'id': 'o%d', 'cost': %d, %s}"
                        .formatted(left, random.nextInt(dearest) * 5, option(random, i, size)));
            }
            crossings[i] = crossing(
                    "C" + i,
                    family,
                    vehicles,
                    "'scores': {'profile': %d, 'visibility': %d, 'approachSpeed': 0}, 'collisions10y': %d, 'mustStayOpen': %s, 'options': %s"
                            .formatted(
                                    random.nextInt(3),
                                    random.nextInt(2),
                                    random.nextInt(15) == 0 ? 3 : 0,
                                    (seed + i) % 17 == 0,
                                    options));
        }
        return Examples.study("'lengthKm': " + (1 + random.nextInt(size * 7)), crossings);
    }

    private static String option(Random random, int at, int size) {
        int one = (at + 1 + random.nextInt(size - 1)) % size;
        int other = (at + 1 + random.nextInt(size - 1)) % size;
        return switch (random.nextInt(10)) {
            case 0, 1 -> "'type': 'keep'";
            case 2 -> "'type': 'keep', 'scores': {'profile': 0, 'visibility': 0}";
            case 3 -> "'type': 'keep', 'trainSpeedKmh': " + (30 + random.nextInt(7) * 10);
            case 4 -> "'type': 'keep', 'family': 'rural', 'scores': {'profile': 0}";
            case 5 -> random.nextInt(4) == 0 ? "'type': 'close'" : "'type': 'grade-separate'";
            case 6, 7 -> "'type': 'close', 'divertTo': {'C%d': %s}".formatted(one, random.nextBoolean() ? 1 : 0.1);
            default -> "'type': 'close', 'divertTo': {'C%d': 0.3, 'C%d': 0.7}".formatted(one, other);
        };
    }

    /** Cost and risk of each compliant plan that no other beats, by rating every plan. */
    static List<Point> frontierByBruteForce(Study study) {
        List<Point> frontier = new ArrayList<>();
        plans(study).stream()
                .map(plan -> TreatedLine.of(study, plan))
                .filter(TreatedLine::compliant)
                .map(layout -> new Point(layout.cost(), layout.risk()))
                .sorted(Comparator.comparingLong(Point::cost).thenComparingDouble(Point::risk))
                .forEachOrdered(point -> {
                    if (frontier.isEmpty()
                            || point.risk() < frontier.get(frontier.size() - 1).risk()) {
                        frontier.add(point);
                    }
                });
        return frontier;
    }

    static List<Map<String, String>> plans(Study study) {
        List<Map<String, String>> plans = List.of(Map.of());
        for (Crossing crossing : study.crossings()) {
            if (!crossing.options().isEmpty()) {
                plans = plans.stream()
                        .flatMap(plan ->
                                crossing.options().stream().map(option -> with(plan, crossing.id(), option.id())))
                        .toList();
            }
        }
        return plans;
    }

    record Point(long cost, double risk) {}

    private static Map<String, String> with(Map<String, String> plan, String crossing, String option) {
        Map<String, String> more = new HashMap<>(plan);
        more.put(crossing, option);
        return more;
    }
}
