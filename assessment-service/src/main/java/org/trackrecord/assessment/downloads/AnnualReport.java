package org.trackrecord.assessment.downloads;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.charts.Ranking;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.findings.SinceLastYear;
import org.trackrecord.assessment.findings.StepOutcome;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Explanation;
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
            List<Deterioration> deteriorations,
            List<Result> nearMisses,
            List<Reading.Description> readings,
            DocumentScope scope,
            List<Edition> versions)
            implements TemplateInstance {}

    public record Deterioration(Result result, Explanation why, List<StepOutcome> steps) {}

    private AnnualReport() {}

    /** @param versions those of its edition, with this one last. None for a report on live figures */
    public static byte[] pdf(DocumentScope scope, List<Edition> versions) {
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
                versions));
    }

    private static List<List<Ranking>> inPairs(List<Ranking> rankings) {
        return IntStream.iterate(0, i -> i < rankings.size(), i -> i + 2)
                .mapToObj(i -> rankings.subList(i, Math.min(i + 2, rankings.size())))
                .toList();
    }

    private static List<Category> unranked(List<Ranking> rankings) {
        return Stream.of(Category.values())
                .filter(category -> rankings.stream().noneMatch(ranking -> Category.of(ranking.measure()) == category))
                .toList();
    }

    private static List<Deterioration> deteriorations(ResultTable europe, Assessor assessor) {
        return europe.needingAttention().stream()
                .flatMap(line -> line.deteriorations().stream())
                .map(result -> new Deterioration(
                        result, assessor.assess(result.key()).orElseThrow().explanation(), StepOutcome.of(result)))
                .toList();
    }

    /** The results that failed step 2, and are acceptable all the same. */
    private static List<Result> nearMisses(ResultTable europe) {
        return europe.results()
                .filter(result -> result.step3() != null && result.classification() == Classification.ACCEPTABLE)
                .toList();
    }
}
