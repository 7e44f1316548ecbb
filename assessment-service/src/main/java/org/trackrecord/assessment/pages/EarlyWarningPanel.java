package org.trackrecord.assessment.pages;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.earlywarning.ChanceOfClass;
import org.trackrecord.assessment.earlywarning.Outlook;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.assessment.secondopinion.SecondOpinion;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Source;

/**
 * The advisory part of a result's page.
 *
 * @param years those of the result's window, which a what-if can change
 * @param latestBases the scaling bases that a what-if takes for the state's next report
 */
public record EarlyWarningPanel(
        @Nullable SecondOpinion secondOpinion,
        @Nullable ChanceOfClass chance,
        @Nullable Outlook outlook,
        List<Integer> years,
        List<Figure> figures,
        List<Base> latestBases) {
    public record Base(Figure figure, double value) {}

    static EarlyWarningPanel of(Assessor assessor, ReferenceSet set, Assessment assessment) {
        ResultKey key = assessment.key();
        Category category = key.category();
        Optional<Outlook> outlook = Outlook.ofState(assessor, Optional.of(set), key.state()).stream()
                .filter(each -> each.category() == category)
                .findFirst();
        return new EarlyWarningPanel(
                SecondOpinion.of(assessment).orElse(null),
                ChanceOfClass.of(assessment, ChanceOfClass.DEFAULT_SEED, ChanceOfClass.DEFAULT_TRIALS)
                        .orElse(null),
                outlook.orElse(null),
                YearRange.window(key.year()).stream()
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                List.of(category.victims().killed(), category.victims().seriouslyInjured(), category.accidents()),
                outlook.map(next -> bases(assessor.ledger(), set, key.state(), next.reportYear() - 1))
                        .orElse(List.of()));
    }

    public String scenario(ChanceOfClass.Scenario scenario) {
        return switch (scenario) {
            case AT_TARGET -> "stayed at the target";
            case DOUBLED -> "were twice the target";
            case DOUBLED_IN_LATEST_YEAR -> "doubled in the latest year";
        };
    }

    private static List<Base> bases(Ledger ledger, ReferenceSet set, String state, int year) {
        Map<Figure, Base> bases = new EnumMap<>(Figure.class);
        Stream.concat(Stream.of(set.prevailingSource()), Stream.of(Source.values()))
                .flatMap(source -> ledger.wholeYear(state, year, source).stream())
                .forEach(report -> report.figures().forEach((figure, value) -> {
                    if (figure.isScalingBase() && value > 0) {
                        bases.putIfAbsent(figure, new Base(figure, value));
                    }
                }));
        return List.copyOf(bases.values());
    }
}
