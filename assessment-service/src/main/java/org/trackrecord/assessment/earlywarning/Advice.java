package org.trackrecord.assessment.earlywarning;

import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.secondopinion.SecondOpinion;

/** A legal result's class, with what speaks for doubting it. */
public record Advice(
        String set,
        int year,
        String state,
        Category category,
        Classification classification,
        @Nullable SecondOpinion secondOpinion,
        ConfidenceSensitivity sensitivity) {

    public static Advice of(Assessor assessor, Assessment assessment) {
        Result result = assessment.result();
        return new Advice(
                result.set(),
                result.year(),
                result.state(),
                result.category(),
                result.classification(),
                SecondOpinion.of(assessment).orElse(null),
                ConfidenceSensitivity.of(assessor.ledger().set(result.set()).orElseThrow(), assessment));
    }

    public boolean flagged() {
        return sensitivity.restsOnReading() || (secondOpinion != null && secondOpinion.disagrees());
    }
}
