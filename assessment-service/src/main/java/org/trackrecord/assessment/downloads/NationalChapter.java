package org.trackrecord.assessment.downloads;

import io.quarkus.qute.TemplateInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.Supplement;
import org.trackrecord.assessment.charts.RateChart;
import org.trackrecord.assessment.earlywarning.Outlook;
import org.trackrecord.assessment.findings.Trend;
import org.trackrecord.assessment.method.AccidentExclusion;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.pages.Pdf;

/** One state's results of a year, for its annual safety report. */
final class NationalChapter {
    record Chapter(
            String state,
            DocumentScope scope,
            YearRange window,
            List<Section> sections,
            Drawing key,
            List<Excluded> excluded,
            List<Supplement.EarlierCase> files,
            List<Outlook> outlooks)
            implements TemplateInstance {}

    public record Section(Trend trend, Worked worked) {}

    /** An accident that step 2 left out in an assessment of some year. */
    public record Excluded(Category category, AccidentExclusion.Worst accident, List<Integer> years) {}

    private NationalChapter() {}

    static byte[] pdf(DocumentScope scope, String state, List<Case> cases) {
        Assessor assessor = scope.assessor();
        List<Trend> trends = Trend.upTo(scope.year(), assessor, scope.set(), state);
        if (trends.isEmpty() || trends.get(0).latest().year() != scope.year()) {
            throw Refusal.notFound(Message.of("not-assessed")
                    .with("set", scope.set().id())
                    .with("state", state)
                    .with("year", scope.year()));
        }
        return Pdf.of(new Chapter(
                state,
                scope,
                YearRange.window(scope.year()),
                trends.stream()
                        .map(trend -> new Section(
                                trend,
                                Worked.of(assessor.assess(trend.latest().key()).orElseThrow())))
                        .toList(),
                RateChart.key(false),
                trends.stream().flatMap(trend -> excluded(trend, assessor)).toList(),
                cases.stream()
                        .filter(known ->
                                known.id().state().equals(state) && known.id().year() <= scope.year())
                        .map(Supplement.EarlierCase::of)
                        .toList(),
                Outlook.ofState(assessor, Optional.of(scope.set()).filter(set -> !set.binding()), state)));
    }

    private static Stream<Excluded> excluded(Trend trend, Assessor assessor) {
        Map<AccidentExclusion.Worst, SortedSet<Integer>> years = new LinkedHashMap<>();
        for (Trend.Year year : trend.years()) {
            assessor.assess(year.result().key()).orElseThrow().workings().stream()
                    .flatMap(working -> Stream.ofNullable(working.exclusion()))
                    .filter(search -> search.outcome() == AccidentExclusion.Outcome.EXCLUDED)
                    .forEach(search -> years.computeIfAbsent(
                                    Objects.requireNonNull(search.worstRecent()), any -> new TreeSet<>())
                            .add(year.result().year()));
        }
        return years.entrySet().stream()
                .map(each -> new Excluded(trend.category(), each.getKey(), List.copyOf(each.getValue())));
    }
}
