package org.trackrecord.assessment.findings;

import java.util.List;
import org.trackrecord.assessment.method.ProvisionalReason;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.web.pages.Formats;

/** A step's place on the path that the assessment took. */
public enum StepOutcome {
    PASSED,
    FAILED,
    COUNTS_AS_PASSED,
    FIGURES_MISSING,
    NOT_NEEDED;

    public String tone() {
        return this == PASSED ? "good" : this == FAILED ? "bad" : "none";
    }

    public String words() {
        return Formats.words(name().replace('_', ' '));
    }

    /** Those of the four steps, or none if no measure is usable. */
    public static List<StepOutcome> of(Result result) {
        Integer decided = result.decidedAtStep();
        Result.Step3 third = result.step3();
        if (third == null) {
            if (decided == null) {
                return List.of();
            }
            return List.of(
                    outcome(decided == 1),
                    decided == 1 ? StepOutcome.NOT_NEEDED : PASSED,
                    StepOutcome.NOT_NEEDED,
                    StepOutcome.NOT_NEEDED);
        }
        Result.Step4 fourth = result.step4();
        return List.of(
                FAILED,
                FAILED,
                result.provisional().contains(ProvisionalReason.HISTORY_INCOMPLETE)
                        ? COUNTS_AS_PASSED
                        : outcome(third.passed()),
                fourth == null ? FIGURES_MISSING : outcome(fourth.passed()));
    }

    private static StepOutcome outcome(boolean passed) {
        return passed ? PASSED : FAILED;
    }
}
