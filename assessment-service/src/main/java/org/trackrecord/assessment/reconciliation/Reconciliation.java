package org.trackrecord.assessment.reconciliation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.PoissonReading;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.wording.StepWording;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.ReferenceSet;

/**
 * Somebody else's verdicts beside ours.
 *
 * @param differ includes the verdicts that we cannot assess
 * @param readings the best first. Among equals, the one in use comes first
 */
public record Reconciliation(
        long position,
        int agree,
        int differ,
        List<Disagreement> differences,
        List<ReadingScore> readings,
        List<Fault> warnings) {

    /**
     * One verdict that is not ours.
     *
     * @param set null if no set judges its year
     * @param decidedAtStep the step that decided our class; null if we have none
     * @param agreesUnder the readings of step 4 that would give their class
     */
    public record Disagreement(
            int row,
            int year,
            String state,
            Category category,
            @Nullable String set,
            Classification theirs,
            Classification ours,
            @Nullable Integer decidedAtStep,
            String why,
            List<PoissonReading> agreesUnder,
            @Nullable Result result) {}

    /** @param inUse whether a set that judged some of these verdicts reads step 4 so */
    public record ReadingScore(PoissonBaseline poissonBaseline, double poissonConfidence, int agree, boolean inUse) {}

    private record Pair(VerdictTable.Verdict theirs, Optional<ReferenceSet> set, Optional<Assessment> ours) {
        Classification classification() {
            return ours.map(assessment -> assessment.result().classification()).orElse(Classification.NOT_ASSESSABLE);
        }

        boolean agreesUnder(PoissonReading reading) {
            return ours.map(assessment -> assessment.classificationUnder(reading))
                            .orElse(Classification.NOT_ASSESSABLE)
                    == theirs.classification();
        }
    }

    /** Under the named set, or else each year's binding one. */
    static Reconciliation of(
            List<VerdictTable.Verdict> verdicts,
            Assessor assessor,
            Optional<ReferenceSet> named,
            List<Fault> warnings) {
        List<Pair> pairs =
                verdicts.stream().map(verdict -> pair(verdict, assessor, named)).toList();
        List<PoissonReading> inUse = pairs.stream()
                .flatMap(pair -> pair.set().stream())
                .map(PoissonReading::of)
                .distinct()
                .toList();
        List<PoissonReading> readings = Stream.concat(inUse.stream(), PoissonReading.USUAL.stream())
                .distinct()
                .toList();
        List<Disagreement> differences = pairs.stream()
                .filter(pair -> pair.classification() != pair.theirs().classification())
                .map(pair -> disagreement(pair, readings))
                .toList();
        List<ReadingScore> scores = readings.stream()
                .map(reading -> new ReadingScore(
                        reading.poissonBaseline(),
                        reading.poissonConfidence(),
                        (int) pairs.stream()
                                .filter(pair -> pair.agreesUnder(reading))
                                .count(),
                        inUse.contains(reading)))
                .sorted(Comparator.comparingInt(score -> -score.agree()))
                .toList();
        return new Reconciliation(
                assessor.ledger().position(),
                pairs.size() - differences.size(),
                differences.size(),
                differences,
                scores,
                warnings);
    }

    private static Pair pair(VerdictTable.Verdict verdict, Assessor assessor, Optional<ReferenceSet> named) {
        CaseId id = verdict.about();
        Optional<ReferenceSet> set =
                named.or(() -> assessor.bindingSet(id.year())).filter(judge -> judge.judges(id.year()));
        return new Pair(
                verdict, set, set.flatMap(judge -> assessor.assess(judge, id.year(), id.state(), id.category())));
    }

    private static Disagreement disagreement(Pair pair, List<PoissonReading> readings) {
        CaseId id = pair.theirs().about();
        Optional<Result> result = pair.ours().map(Assessment::result);
        String unassessed =
                pair.set().isEmpty() ? "No set judges that year." : "The reports that it needs are not on record.";
        return new Disagreement(
                pair.theirs().row(),
                id.year(),
                id.state(),
                id.category(),
                pair.set().map(ReferenceSet::id).orElse(null),
                pair.theirs().classification(),
                pair.classification(),
                result.map(Result::decidedAtStep).orElse(null),
                result.map(StepWording::verdict).orElse(unassessed),
                readings.stream().filter(pair::agreesUnder).toList(),
                result.orElse(null));
    }
}
