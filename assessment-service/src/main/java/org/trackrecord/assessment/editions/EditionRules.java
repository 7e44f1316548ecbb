package org.trackrecord.assessment.editions;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.EditionIssued;
import org.trackrecord.assessment.cases.Supplement;
import org.trackrecord.assessment.downloads.AnnualReport;
import org.trackrecord.assessment.downloads.DocumentScope;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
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
                Message.of("value-not-adopted")
                        .with("state", States.name(key.state()))
                        .with("measure", working.measure())
                        .with("set", set));
    }

    static EditionIssued next(
            DocumentScope scope, List<Edition> earlier, EditionIssuer.Issue asked, Supplement supplement, Clock clock) {
        if (!earlier.isEmpty() && asked.reason() == null) {
            throw Refusal.invalid(
                    Fault.inField("reason", Message.of("reason-required").with("version", earlier.size())));
        }
        if (earlier.size() >= MAX_VERSIONS) {
            throw Refusal.tooLarge(Message.of("too-many-versions").with("most", MAX_VERSIONS));
        }
        List<Fault> computed = notAdopted(scope);
        if (!computed.isEmpty()) {
            throw Refusal.conflict(Message.of("values-not-adopted").with("count", computed.size()))
                    .with(computed);
        }
        Edition edition = new Edition(
                scope.set().id(),
                scope.year(),
                earlier.size() + 1,
                scope.set().binding(),
                scope.position(),
                TargetsMethod.VERSION,
                asked.issuer(),
                asked.reason(),
                clock.instant().truncatedTo(ChronoUnit.MILLIS));
        byte[] pdf = AnnualReport.pdf(
                scope, Stream.concat(earlier.stream(), Stream.of(edition)).toList(), null, supplement);
        return new EditionIssued(edition, results(scope), Base64.getEncoder().encodeToString(pdf), supplement);
    }

    static List<Result> results(DocumentScope scope) {
        return scope.assessments().stream().map(Assessment::result).toList();
    }
}
