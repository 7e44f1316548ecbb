package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Flattened;

/**
 * The verdict on a study's plan, with all that explains it. This is the way into the method.
 *
 * @param advice what else the guide asks for. It does not stand in the way of validation
 * @param robustness null for a plan that does not comply
 * @param crossings the kept ones
 */
public record Evaluation(
        Guide method,
        @Flattened Verdict verdict,
        @Flattened ValidationPrerequisites prerequisites,
        List<Finding> advice,
        List<ComparedPlan> comparison,
        @Nullable Robustness robustness,
        CriticalityMatrix matrix,
        List<Working> workings,
        List<CrossingRating> crossings) {

    /** The reasons say why the line does not comply. Warnings do not change the verdict. */
    public record Verdict(
            boolean compliant,
            double lineRisk,
            double lineLimit,
            long cost,
            List<Finding> reasons,
            List<Finding> warnings) {}

    public static Evaluation of(Study study) {
        TreatedLine line = TreatedLine.of(study);
        List<CrossingRating> ratings =
                line.kept().stream().map(CrossingRating::of).toList();
        Verdict verdict = verdict(line, ratings);
        return new Evaluation(
                Guide.METHOD,
                verdict,
                ValidationPrerequisites.of(line),
                GuideAdvice.of(line),
                ComparedPlan.compare(study),
                verdict.compliant() ? Robustness.of(line) : null,
                CriticalityMatrix.of(ratings),
                Working.ofLine(line),
                ratings);
    }

    /** With further obstacles to validation, which are not in the study's content. */
    public Evaluation lacking(List<Finding> more) {
        ValidationPrerequisites all = new ValidationPrerequisites(
                prerequisites.inScope(),
                Stream.concat(prerequisites.beforeValidation().stream(), more.stream())
                        .toList());
        return new Evaluation(method, verdict, all, advice, comparison, robustness, matrix, workings, crossings);
    }

    private static Verdict verdict(TreatedLine line, List<CrossingRating> ratings) {
        double risk = line.risk();
        double limit = LineRisk.limitOf(line.study());
        List<Finding> reasons = new ArrayList<>();
        ratings.forEach(rating -> reasons.addAll(rating.verdict().reasons()));
        line.misdirected().forEach(sent -> reasons.add(new Fact.DiversionOntoClosed(sent.to()).at(sent.from())));
        for (Crossing closed : line.wronglyClosed()) {
            reasons.add(new Fact.MustStayOpen(
                            closed.chosenIn(line.study().plans().plan()).id())
                    .at(closed.id()));
        }
        if (risk >= limit) {
            reasons.add(new Fact.LineRiskTooHigh(risk, limit).ofLine());
        }
        return new Verdict(line.compliant(), risk, limit, line.cost(), reasons, StudyWarnings.of(line));
    }
}
