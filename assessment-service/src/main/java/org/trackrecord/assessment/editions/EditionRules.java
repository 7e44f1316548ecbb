package org.trackrecord.assessment.editions;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.EditionIssued;
import org.trackrecord.assessment.documents.AnnualReport;
import org.trackrecord.assessment.documents.DocumentScope;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.States;

/** When the Agency can issue an edition, and what then goes into it (3.1.3, article 4(2)). */
public final class EditionRules {
    private static final int MAX_VERSIONS = 50;

    private EditionRules() {}

    /** One fault for each state and measure that keeps a binding set's edition from being issued. */
    public static List<Fault> notAdopted(DocumentScope scope) {
        if (!scope.set().binding()) {
            return List.of();
        }
        return scope.assessments().stream()
                .flatMap(assessment -> assessment.restingOnComputedValues().stream()
                        .map(working -> notAdopted(scope, assessment.key(), working)))
                .distinct()
                .toList();
    }

    private static Fault notAdopted(DocumentScope scope, ResultKey key, MeasureWorking working) {
        int year = working.window().latest().year() + YearRange.REPORTING_LAG;
        String set = scope.assessor().bindingSet(year).orElseThrow().id();
        return Fault.inField(
                "nrvs." + key.state() + "." + working.measure(),
                "%s's target for measure %s rests on a value that the set %s has not adopted"
                        .formatted(States.name(key.state()), working.measure(), set));
    }

    static EditionIssued next(DocumentScope scope, List<Edition> earlier, String issuer, @Nullable String reason) {
        if (!earlier.isEmpty() && reason == null) {
            String why = "is required, since version %d has been issued".formatted(earlier.size());
            throw Refusal.invalid("reason: " + why).with(List.of(Fault.inField("reason", why)));
        }
        if (earlier.size() >= MAX_VERSIONS) {
            throw Refusal.tooLarge("An edition can have " + MAX_VERSIONS + " versions.");
        }
        List<Fault> computed = notAdopted(scope);
        if (!computed.isEmpty()) {
            throw Refusal.conflict(
                            "A binding edition needs adopted values (article 4(2)), and %d of its targets are only computed. A state's own reports could still move those."
                                    .formatted(computed.size()))
                    .with(computed);
        }
        Edition edition = new Edition(
                scope.set().id(),
                scope.year(),
                earlier.size() + 1,
                scope.set().binding(),
                scope.position(),
                TargetsMethod.VERSION,
                issuer,
                reason,
                Instant.now().truncatedTo(ChronoUnit.MILLIS));
        byte[] pdf = AnnualReport.pdf(
                scope, Stream.concat(earlier.stream(), Stream.of(edition)).toList());
        return new EditionIssued(edition, results(scope), Base64.getEncoder().encodeToString(pdf));
    }

    static List<Result> results(DocumentScope scope) {
        return scope.assessments().stream().map(Assessment::result).toList();
    }
}
