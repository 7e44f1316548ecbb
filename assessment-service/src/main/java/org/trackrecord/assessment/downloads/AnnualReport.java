package org.trackrecord.assessment.downloads;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Draft;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.Supplement;
import org.trackrecord.assessment.charts.Ranking;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.findings.SinceLastYear;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EuropeanTrend;
import org.trackrecord.assessment.method.Reading;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.pages.Pdf;

/** The report on one year's results (3.1.3). */
public final class AnnualReport {
    /** Nothing in it may depend on when it is asked for. */
    record Report(
            ResultTable europe,
            Drawing map,
            @Nullable SinceLastYear since,
            List<List<Ranking>> rankingRows,
            List<Category> unranked,
            List<Worked> deteriorations,
            List<Result> nearMisses,
            List<Reading.Description> readings,
            DocumentScope scope,
            List<Edition> versions,
            @Nullable Draft draft,
            @Nullable Supplement supplement,
            List<List<CategoryTrend>> trendRows)
            implements TemplateInstance {}

    public record CategoryTrend(Category category, EuropeanTrend trend, Drawing chart) {}

    private AnnualReport() {}

    /** On live figures. */
    static byte[] pdf(DocumentScope scope) {
        return pdf(scope, List.of(), null, null);
    }

    /** @param versions those of its edition, with this one last. None for a draft */
    public static byte[] pdf(
            DocumentScope scope, List<Edition> versions, @Nullable Draft draft, @Nullable Supplement supplement) {
        ResultTable europe = ResultTable.of(scope.assessor(), scope.set(), scope.year());
        List<Ranking> rankings = Stream.of(Category.values())
                .flatMap(category -> Ranking.of(scope.assessor(), scope.set(), scope.year(), category).stream())
                .toList();
        return Pdf.of(new Report(
                europe,
                europe.map(state -> null),
                SinceLastYear.of(scope.assessor(), europe),
                inPairs(rankings),
                unranked(rankings),
                deteriorations(europe, scope.assessor()),
                nearMisses(europe),
                Stream.of(Reading.values()).map(Reading::description).toList(),
                scope,
                versions,
                draft,
                supplement,
                inPairs(Stream.of(Category.values())
                        .flatMap(category ->
                                EuropeanTrend.of(scope.assessor(), scope.set(), scope.year(), category).stream()
                                        .map(trend -> new CategoryTrend(category, trend, RateChart.of(trend))))
                        .toList())));
    }

    private static <T> List<List<T>> inPairs(List<T> all) {
        return IntStream.iterate(0, i -> i < all.size(), i -> i + 2)
                .mapToObj(i -> all.subList(i, Math.min(i + 2, all.size())))
                .toList();
    }

    private static List<Category> unranked(List<Ranking> rankings) {
        return Stream.of(Category.values())
                .filter(category -> rankings.stream().noneMatch(ranking -> Category.of(ranking.measure()) == category))
                .toList();
    }

    private static List<Worked> deteriorations(ResultTable europe, Assessor assessor) {
        return europe.needingAttention().stream()
                .flatMap(line -> line.deteriorations().stream())
                .map(result -> Worked.of(assessor.assess(result.key()).orElseThrow()))
                .toList();
    }

    /** The results that failed step 2, and are acceptable all the same. */
    private static List<Result> nearMisses(ResultTable europe) {
        return europe.results()
                .filter(result -> result.step3() != null && result.classification() == Classification.ACCEPTABLE)
                .toList();
    }
}
