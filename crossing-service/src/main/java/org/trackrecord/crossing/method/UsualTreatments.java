package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Labels;

/** Offers the treatments of annex 3 to each crossing where they apply, at the study's own prices. */
public record UsualTreatments(Study study, Prices prices) {

    /** The options whose ids start so are made here, and replaced at the next offer. */
    public static final String PREFIX = "usual-";

    /** An improvement of a kept crossing. {@link #toString()} is its part of an option's id. */
    public enum Works {
        PROFILE(Criterion.PROFILE, Prices::mendProfile),
        VIEW(Criterion.VISIBILITY, Prices::clearView),
        APPROACH(Criterion.APPROACH_SPEED, Prices::slowApproach),
        TRAINS(null, Prices::slowTrains);

        private final @Nullable Criterion criterion;

        @SuppressWarnings("ImmutableEnumChecker") // An accessor holds no state.
        private final Function<Prices, @Nullable Long> price;

        Works(@Nullable Criterion criterion, Function<Prices, @Nullable Long> price) {
            this.criterion = criterion;
            this.price = price;
        }

        /** Those that an id such as usual-profile+view names. */
        public static List<Works> in(String id) {
            List<String> parts = id.startsWith(PREFIX)
                    ? List.of(id.substring(PREFIX.length()).split("\\+", -1))
                    : List.of();
            return Stream.of(values())
                    .filter(works -> parts.contains(works.toString()))
                    .toList();
        }

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** The most useful first. A crossing with options must take one, so staying as it is comes first. */
    public List<Option> offeredTo(Crossing crossing) {
        List<Option> options = new ArrayList<>(List.of(improved(crossing, List.of())));
        if (prices.close() != null && !crossing.site().onlyAccess()) {
            Optional<Crossing> nearest = crossing.site().outOfUse() ? Optional.empty() : nearestRoad(crossing);
            if (nearest.isPresent() || crossing.site().outOfUse() || crossing.family() == Family.PRIVATE) {
                options.add(removal(
                        "close",
                        Option.Type.CLOSE,
                        prices.close(),
                        nearest.map(to -> Map.of(to.id(), 1.0)).orElse(Map.of())));
            }
        }
        if (prices.bridge() != null && !crossing.site().outOfUse()) {
            options.add(removal("bridge", Option.Type.GRADE_SEPARATE, prices.bridge(), Map.of()));
        }
        List<Works> possible = Stream.of(Works.values())
                .filter(works -> applies(works, crossing))
                .toList();
        // The adjustment moves in steps, so some works only pay together. Each of them must then be needed.
        IntStream.range(1, 1 << possible.size())
                .mapToObj(set -> IntStream.range(0, possible.size())
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToObj(possible::get)
                        .toList())
                .filter(set -> set.size() == 1
                        || set.stream().allMatch(one -> risk(crossing, set) < risk(crossing, without(set, one))))
                .sorted(Comparator.comparingInt(List::size))
                .forEach(set -> options.add(improved(crossing, set)));
        return options;
    }

    /** By position, among the public road crossings whose family can take its vehicles. */
    private Optional<Crossing> nearestRoad(Crossing from) {
        Double km = from.km();
        return study.crossings().stream()
                .filter(to -> km != null
                        && to.km() != null
                        && !to.id().equals(from.id())
                        && !to.site().outOfUse())
                .filter(to -> to.family() == Family.URBAN
                        || to.family() == Family.RURAL
                        || (to.family() == Family.FIELD && to.vehicles() + from.vehicles() <= Guide.FIELD_VEHICLES))
                .min(Comparator.comparingDouble(
                        to -> Math.abs(Objects.requireNonNull(to.km()) - Objects.requireNonNull(km))));
    }

    private boolean applies(Works works, Crossing crossing) {
        if (works.price.apply(prices) == null) {
            return false;
        }
        Double slowed = prices.slowedSpeedKmh();
        return works.criterion != null
                ? better(crossing, works.criterion).isPresent()
                : slowed != null
                        && risk(crossing, List.of(works)) < risk(crossing, List.of())
                        && slowed < asItIs(crossing).inputs().trainSpeedKmh();
    }

    /** The next better level of the family's table. To assume more would flatter the works. */
    private Optional<ScoreLevel> better(Crossing crossing, Criterion criterion) {
        return ScoreLevel.offered(crossing.family(), criterion).stream()
                .filter(level ->
                        level.pointsIn(crossing.family()) < asItIs(crossing).points(criterion))
                .reduce((earlier, later) -> later);
    }

    private Option improved(Crossing crossing, List<Works> set) {
        Map<Criterion, Score> scores = new EnumMap<>(Criterion.class);
        long cost = Objects.requireNonNullElse(prices.keep(), 0L);
        for (Works works : set) {
            cost += Objects.requireNonNull(works.price.apply(prices));
            if (works.criterion != null) {
                scores.put(works.criterion, better(crossing, works.criterion).orElseThrow());
            }
        }
        String name = set.isEmpty() ? "keep" : set.stream().map(Works::toString).collect(Collectors.joining("+"));
        Option.Changes changes =
                new Option.Changes(null, set.contains(Works.TRAINS) ? prices.slowedSpeedKmh() : null, scores, Set.of());
        return new Option(PREFIX + name, null, Option.Type.KEEP, cost, changes, Map.of(), null, null);
    }

    private static Option removal(String name, Option.Type type, long cost, Map<String, Double> divertTo) {
        return new Option(PREFIX + name, null, type, cost, Option.AS_IT_IS.changes(), divertTo, null, null);
    }

    private double risk(Crossing crossing, List<Works> set) {
        return new KeptCrossing(study, crossing, improved(crossing, set), 0)
                .inputs()
                .risk();
    }

    private KeptCrossing asItIs(Crossing crossing) {
        return new KeptCrossing(study, crossing, Option.AS_IT_IS, 0);
    }

    private static List<Works> without(List<Works> set, Works one) {
        return set.stream().filter(other -> other != one).toList();
    }
}
