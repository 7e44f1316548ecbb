package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/**
 * A measure over the base years or a window, with its weighted average (2.3.1, 3.3.1).
 *
 * @param mean AV; null unless every year has a rate
 * @param weightedAverage null unless every year has a rate
 */
public record RateSeries(
        List<Observation> years,
        @Nullable Double mean,
        @Nullable Double weightedAverage) {
    static RateSeries of(StateFigures state, ReferenceSet set, Measure measure, YearRange years) {
        return of(years.stream()
                .mapToObj(year -> Observation.of(year, measure, YearReader.of(state, year, set)))
                .toList());
    }

    static RateSeries of(List<Observation> years) {
        double[] rates = new double[years.size()];
        for (int i = 0; i < rates.length; i++) {
            Double rate = years.get(i).rate();
            if (rate == null) {
                return new RateSeries(years, null, null);
            }
            rates[i] = rate;
        }
        double mean = WeightedAverage.mean(rates);
        List<Observation> weighted = new ArrayList<>(rates.length);
        for (int i = 0; i < rates.length; i++) {
            weighted.add(years.get(i).weighted(mean == 0 ? null : WeightedAverage.weight(rates[i], mean)));
        }
        return new RateSeries(List.copyOf(weighted), mean, WeightedAverage.of(rates));
    }

    public Observation latest() {
        return years.get(years.size() - 1);
    }

    RateSeries excluding(int year, double accidentFwsi) {
        return of(years.stream()
                .map(each -> each.year() == year ? each.excluding(accidentFwsi) : each)
                .toList());
    }

    List<Integer> zeroYears() {
        return years.stream()
                .filter(Observation::hasZeroFwsi)
                .map(Observation::year)
                .toList();
    }

    List<MissingData> missing(Measure measure, MissingData.Kind kind) {
        Map<Figure, List<Integer>> byFigure = new EnumMap<>(Figure.class);
        for (Observation observation : years) {
            for (Figure figure : observation.missing()) {
                byFigure.computeIfAbsent(figure, f -> new ArrayList<>()).add(observation.year());
            }
        }
        List<MissingData> missing = new ArrayList<>();
        byFigure.forEach(
                (figure, lacking) -> missing.add(new MissingData(measure, kind, figure, List.copyOf(lacking))));
        return List.copyOf(missing);
    }
}
