package org.trackrecord.assessment.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.ReferenceSet;

/**
 * Step 4: whether accidents per train-km rose significantly (3.2.5, {@link Reading#POISSON_BOUND}).
 *
 * @param counted the accidents that count for the category
 * @param years those of the baseline, and then the latest
 * @param test null if a year lacks its count or its train-km. The step is then neither passed nor failed
 */
public record FourthStep(
        @Nullable Boolean passed,
        Figure counted,
        PoissonBaseline poissonBaseline,
        List<CountedYear> years,
        @Nullable PoissonTest test,
        String paragraph) {
    public record CountedYear(
            int year,
            List<CitedFigure> inputs,
            List<Figure> missing,
            @Nullable Double count,
            @Nullable Double trainKm) {}

    /**
     * The latest count against its bound.
     *
     * @param expected earlierCount / earlierTrainKm × latestTrainKm
     * @param probabilityBelowBound P(X ≤ bound − 1), which falls short of the confidence
     * @param probabilityAtBound P(X ≤ bound), which reaches it
     */
    public record PoissonTest(
            long earlierCount,
            double earlierTrainKm,
            double latestTrainKm,
            double expected,
            double confidence,
            int bound,
            double probabilityBelowBound,
            double probabilityAtBound,
            long count) {}

    static FourthStep of(Baseline baseline, ResultKey key, PoissonReading reading) {
        ReferenceSet set = baseline.set();
        StateFigures state = baseline.figures(key.state());
        Category category = key.category();
        YearRange window = YearRange.window(key.year());
        List<CountedYear> years = IntStream.concat(
                        reading.earlierYears(set, window).stream(), IntStream.of(window.to()))
                .mapToObj(year -> {
                    YearReader reader = YearReader.of(state, year, set);
                    Double count = reader.read(category.accidents());
                    Double trainKm = reader.read(Figure.TRAIN_KM);
                    return new CountedYear(year, reader.used(), reader.missing(), count, trainKm);
                })
                .toList();
        PoissonTest test = testOf(years, reading.poissonConfidence());
        Boolean passed = test == null ? null : StepRules.passesFourth(test.count(), test.bound());
        return new FourthStep(passed, category.accidents(), reading.poissonBaseline(), years, test, "3.2.5");
    }

    Result.@Nullable Step4 summary() {
        return test == null || passed == null
                ? null
                : new Result.Step4(test.count(), test.expected(), test.bound(), passed);
    }

    /** The figures that keep it from being tested. */
    List<MissingData> missing(Measure measure) {
        return Stream.of(counted, Figure.TRAIN_KM)
                .map(figure -> new MissingData(
                        measure,
                        MissingData.Kind.STEP_4_FIGURE,
                        figure,
                        years.stream()
                                .filter(year -> year.missing().contains(figure))
                                .map(CountedYear::year)
                                .toList()))
                .filter(gap -> !gap.years().isEmpty())
                .toList();
    }

    private static @Nullable PoissonTest testOf(List<CountedYear> years, double confidence) {
        long[] counts = new long[years.size()];
        double[] trainKm = new double[years.size()];
        for (int i = 0; i < counts.length; i++) {
            Double count = years.get(i).count();
            Double km = years.get(i).trainKm();
            if (count == null || km == null) {
                return null;
            }
            counts[i] = Math.round(count);
            trainKm[i] = km;
        }
        int latest = counts.length - 1;
        long earlierCount = Arrays.stream(counts, 0, latest).sum();
        double earlierKm = Arrays.stream(trainKm, 0, latest).sum();
        double expected = StepRules.expectedCount((double) earlierCount, earlierKm, trainKm[latest]);
        int bound = StepRules.poissonBound(expected, confidence);
        return new PoissonTest(
                earlierCount,
                earlierKm,
                trainKm[latest],
                expected,
                confidence,
                bound,
                StepRules.poissonProbability(expected, bound - 1),
                StepRules.poissonProbability(expected, bound),
                counts[latest]);
    }
}
