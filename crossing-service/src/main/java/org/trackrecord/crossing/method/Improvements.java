package org.trackrecord.crossing.method;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;

/** The usual ways to keep one crossing: as it is, or with works that lower its risk. */
record Improvements(Study study, Prices prices, Crossing crossing) {

    /** Each of the works alone, and then the combinations that are worth having. */
    List<Option> worthOffering() {
        List<Works> possible = Stream.of(Works.values()).filter(this::applies).toList();
        List<List<Works>> sets = IntStream.range(1, 1 << possible.size())
                .mapToObj(set -> IntStream.range(0, possible.size())
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToObj(possible::get)
                        .toList())
                .sorted(Comparator.comparingLong(this::cost).thenComparingInt(List::size))
                .toList();
        // The adjustment moves in steps, so some works only pay together. The cheapest way to each step is enough.
        Set<Double> reached = new HashSet<>(Set.of(risk(List.of())));
        return Stream.concat(
                        possible.stream().map(List::of),
                        sets.stream().filter(set -> reached.add(risk(set)) && set.size() > 1))
                .map(this::option)
                .toList();
    }

    boolean applies(Works works) {
        if (works.price.apply(prices) == null) {
            return false;
        }
        Double slowed = prices.slowedSpeedKmh();
        return works.criterion != null
                ? better(works.criterion).isPresent()
                : slowed != null
                        && risk(List.of(works)) < risk(List.of())
                        && slowed < asItIs().inputs().trainSpeedKmh();
    }

    Option option(List<Works> set) {
        Map<Criterion, Score> scores = new EnumMap<>(Criterion.class);
        for (Works works : set) {
            if (works.criterion != null) {
                scores.put(works.criterion, better(works.criterion).orElseThrow());
            }
        }
        return UsualTreatments.option(
                set.isEmpty() ? "keep" : set.stream().map(Works::toString).collect(Collectors.joining("+")),
                Option.Type.KEEP,
                cost(set),
                new Option.Changes(null, set.contains(Works.TRAINS) ? prices.slowedSpeedKmh() : null, scores, Set.of()),
                Map.of());
    }

    /** The next better level of the family's table. To assume more would flatter the works. */
    private Optional<ScoreLevel> better(Criterion criterion) {
        return ScoreLevel.offered(crossing.family(), criterion).stream()
                .filter(level -> level.pointsIn(crossing.family()) < asItIs().points(criterion))
                .reduce((earlier, later) -> later);
    }

    private long cost(List<Works> set) {
        return Objects.requireNonNullElse(prices.keep(), 0L)
                + set.stream()
                        .mapToLong(works -> Objects.requireNonNull(works.price.apply(prices)))
                        .sum();
    }

    private double risk(List<Works> set) {
        return new KeptCrossing(study, crossing, option(set), 0).inputs().risk();
    }

    private KeptCrossing asItIs() {
        return KeptCrossing.asItIs(study, crossing);
    }
}
