package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.AccidentExclusion;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Firmness;
import org.trackrecord.assessment.method.ProvisionalReason;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.StepRules;
import org.trackrecord.assessment.method.TargetComparison;
import org.trackrecord.assessment.method.ThirdStep;
import org.trackrecord.input.Numbers;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.web.pages.Formats;

/** What the four steps found, in sentences. */
@TemplateExtension(namespace = "step")
public final class StepWording {
    private StepWording() {}

    /** A value against its target: "40.0 % above the target". Rounding never puts it on a limit that it is beyond. */
    public static String against(double value, double target) {
        if (StepRules.doesNotExceed(value, target) && StepRules.doesNotExceed(target, value)) {
            return "at the target";
        }
        if (target == 0) {
            return "above the target";
        }
        String share = Numbers.decimals(Math.abs(value / target - 1) * 100, 1, 1, "en");
        if (share.equals("0.0")) {
            share = "less than 0.1";
        } else if (share.equals("20.0") && !StepRules.passesSecond(value, target)) {
            share = "just over 20";
        }
        return "%s\u00a0%% %s the target".formatted(share, value > target ? "above" : "below");
    }

    /** The words that follow a count at step 4, such as "significant accident" after 1. */
    public static String accidents(long count, Figure counted) {
        return count == 1 ? counted.words().replace("accidents", "accident") : counted.words();
    }

    public static String subject(TargetComparison.Subject subject) {
        return switch (subject) {
            case OBSERVED -> "The latest rate";
            case MWA -> "The moving average";
            case MWA_EXCLUDING -> "The moving average without the worst accident";
        };
    }

    /** What step 2 made of the single accidents, naming both sides. */
    public static String exclusion(AccidentExclusion search) {
        String both = "The worst recent accident is %s. The worst of the base years is %s."
                .formatted(accident(search.worstRecent()), accident(search.worstInBaseYears()));
        String bound = search.mostInBaseYears() == null
                ? "Nothing shows how bad an accident of the base years can have been."
                : "%s show that no accident of the base years had more than %s."
                        .formatted(
                                search.baseCeilings().stream().anyMatch(year -> year.declaration() != null)
                                        ? "The state's declaration and its figures"
                                        : "The yearly figures",
                                Formats.number(search.mostInBaseYears()));
        return switch (search.outcome()) {
            case EXCLUDED -> "One accident is left out. %s %s".formatted(both, bound);
            case NOT_WORSE -> "No accident is left out, since no recent one can have been worse. " + both;
            case DETAILS_MISSING ->
                search.worstRecent() == null
                        ? "No accident can be left out until the worst ones are on record."
                        : "No accident is left out until it is shown to be the worse. %s %s".formatted(both, bound);
            case NO_RECENT_YEARS -> "No accident can be left out: every year assessed is a base year.";
        };
    }

    private static String accident(AccidentExclusion.@Nullable Worst accident) {
        return accident == null
                ? "not on record"
                : "%s of %s, with %s weighted casualties"
                        .formatted(accident.id(), Formats.day(accident.date()), Formats.number(accident.fwsi()));
    }

    public static String earlier(ThirdStep.Outcome outcome) {
        return switch (outcome) {
            case PASSED -> "passed step 1 or 2";
            case FAILED -> "failed step 2";
            case NOT_ASSESSABLE -> "could not be assessed";
            case NOT_JUDGED -> "is judged by no binding set";
        };
    }

    /** Why a result has its class. */
    public static String verdict(Result result) {
        Result.Step3 third = result.step3();
        if (third == null) {
            Integer step = result.decidedAtStep();
            if (step == null) {
                return "The figures on record allow no assessment.";
            }
            if (step == 1) {
                return "The risk meets its target.";
            }
            boolean byExclusion = result.measures().stream()
                    .noneMatch(each -> each.passedAtStep() != null && each.mwaExcluding() == null);
            return "The risk is above its target, but within the 20 % that is tolerated"
                    + (byExclusion ? " once the worst accident is left out." : ".");
        }
        Result.Step4 fourth = result.step4();
        String accidents = "Whether accidents rose cannot be tested.";
        if (fourth != null) {
            accidents = fourth.passed() ? "Accidents did not rise significantly." : "Accidents rose significantly.";
        }
        String known =
                result.provisional().contains(ProvisionalReason.HISTORY_INCOMPLETE) ? ", as far as is known" : "";
        return "The risk is more than 20 %% above its target, %s for the first time in three years%s. %s"
                .formatted(third.passed() ? "but" : "and not", known, accidents);
    }

    /** Whether a class is firm. If not, a sentence for each class, with the readings that give it. */
    public static List<String> firmness(Firmness firmness) {
        if (firmness.tested() == 0) {
            return List.of("No reading of step 4 has its figures, so the class may yet be graver.");
        }
        if (firmness.firm()) {
            return List.of(
                    "All %d readings of step 4 that have their figures give this class.".formatted(firmness.tested()));
        }
        Map<Classification, Map<PoissonBaseline, List<String>>> grouped = new TreeMap<>();
        firmness.readings()
                .forEach(reading -> grouped.computeIfAbsent(reading.classification(), key -> new TreeMap<>())
                        .computeIfAbsent(reading.poissonBaseline(), key -> new ArrayList<>())
                        .add(NumberWording.confidence(reading.poissonConfidence())));
        return grouped.entrySet().stream()
                .map(entry -> Formats.words(entry.getKey()) + " against "
                        + entry.getValue().entrySet().stream()
                                .map(levels -> ResultWording.baseline(levels.getKey()) + " at "
                                        + String.join(", ", levels.getValue()))
                                .collect(Collectors.joining("; "))
                        + ".")
                .toList();
    }
}
