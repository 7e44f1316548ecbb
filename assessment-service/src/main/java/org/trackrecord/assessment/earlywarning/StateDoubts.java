package org.trackrecord.assessment.earlywarning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomaly;

/**
 * A state's anomalies, and what hangs on them.
 *
 * @param years those whose figures look wrong, the latest first
 * @param gaps the figures that are missing from a series, or count as missing
 * @param blocked how many results cannot be assessed, and lack one of those
 */
public record StateDoubts(String state, List<Year> years, List<Anomaly> gaps, long blocked) {
    /** @param atStake the results that would have another class if each figure were what it is compared with */
    public record Year(int year, List<Anomaly> anomalies, List<AtStake> atStake) {}

    public record AtStake(Result result, Classification otherwise) {}

    /** The states that have any: first those with the most classes at stake, and then with the most results blocked. */
    public static List<StateDoubts> all(Assessor assessor, Predicate<ResultKey> wanted) {
        return assessor.ledger().states().stream()
                .map(state -> of(assessor, state, wanted))
                .filter(doubts -> !doubts.years().isEmpty() || !doubts.gaps().isEmpty())
                .sorted(Comparator.comparingLong((StateDoubts doubts) -> -doubts.atStake())
                        .thenComparingLong(doubts -> -doubts.blocked()))
                .toList();
    }

    public List<Year> thatCouldChangeAClass() {
        return years.stream().filter(year -> !year.atStake().isEmpty()).toList();
    }

    public List<Year> others() {
        return years.stream().filter(year -> year.atStake().isEmpty()).toList();
    }

    private long atStake() {
        return years.stream()
                .flatMap(year -> year.atStake().stream())
                .map(each -> each.result().key())
                .distinct()
                .count();
    }

    private static StateDoubts of(Assessor assessor, String state, Predicate<ResultKey> wanted) {
        List<Result> results = assessor.assessments(key -> key.state().equals(state) && wanted.test(key))
                .map(Assessment::result)
                .toList();
        List<Anomaly> anomalies = DataQuality.of(assessor.ledger(), state);
        List<Anomaly> gaps = anomalies.stream()
                .filter(anomaly -> anomaly.comparedWith() == null)
                .toList();
        return new StateDoubts(
                state,
                anomalies.stream()
                        .filter(anomaly -> anomaly.comparedWith() != null)
                        .collect(Collectors.groupingBy(Anomaly::year))
                        .entrySet()
                        .stream()
                        .map(year ->
                                new Year(year.getKey(), year.getValue(), atStake(assessor, results, year.getValue())))
                        .sorted(Comparator.comparingInt(year -> -year.year()))
                        .toList(),
                gaps,
                results.stream().filter(result -> lacksOneOf(result, gaps)).count());
    }

    private static List<AtStake> atStake(Assessor assessor, List<Result> results, List<Anomaly> anomalies) {
        List<Report> mended = Stream.of(Source.values())
                .flatMap(source -> mended(assessor.ledger(), source, anomalies).stream())
                .toList();
        if (mended.isEmpty()) {
            return List.of();
        }
        Assessor supposed = assessor.next(assessor.ledger().plus(mended));
        Set<ResultKey> touched = Set.copyOf(supposed.possiblyChangedSince(assessor));
        return results.stream()
                .filter(result -> touched.contains(result.key()))
                .flatMap(result -> supposed.assess(result.key()).stream()
                        .map(other -> new AtStake(result, other.result().classification())))
                .filter(each -> each.otherwise() != each.result().classification())
                .toList();
    }

    /** Where the sources differ, each takes the other's figure. Empty if the source's report stays as it is. */
    private static Optional<Report> mended(Ledger ledger, Source source, List<Anomaly> anomalies) {
        String state = anomalies.get(0).state();
        int year = anomalies.get(0).year();
        return ledger.wholeYear(state, year, source).flatMap(report -> {
            Map<Figure, Double> figures = new HashMap<>(report.figures());
            for (Anomaly anomaly : anomalies) {
                if (anomaly.rule() == Anomaly.Rule.SOURCES_DIFFER) {
                    ledger.wholeYear(state, year, source == Source.CSI ? Source.EUROSTAT : Source.CSI)
                            .map(other -> other.figures().get(anomaly.figure()))
                            .ifPresent(value -> figures.put(anomaly.figure(), value));
                } else if (anomaly.source() == source && anomaly.comparedWith() != null) {
                    figures.put(anomaly.figure(), anomaly.comparedWith());
                }
            }
            return Optional.of(new Report(state, year, source, figures)).filter(other -> !other.equals(report));
        });
    }

    private static boolean lacksOneOf(Result result, List<Anomaly> anomalies) {
        return result.missing().stream()
                .anyMatch(gap -> anomalies.stream()
                        .anyMatch(anomaly ->
                                anomaly.figure() == gap.figure() && gap.years().contains(anomaly.year())));
    }
}
