package org.trackrecord.assessment.downloads;

import java.util.List;
import org.trackrecord.assessment.findings.StepOutcome;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Explanation;
import org.trackrecord.assessment.method.Result;

/** A result with its workings, as the documents print it. */
public record Worked(Result result, Explanation why, List<StepOutcome> steps) {
    static Worked of(Assessment assessment) {
        return new Worked(assessment.result(), assessment.explanation(), StepOutcome.of(assessment.result()));
    }
}
