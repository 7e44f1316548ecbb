package org.trackrecord.assessment.results;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.events.LedgerEvent;

/** Finds the submissions through which results changed. */
public final class ResultCauses {
    private static final int MAX_CAUSES = 20;
    private static final int MAX_SUBJECTS = 20;

    /**
     * A submission that changed a result.
     *
     * @param subjects what it wrote: this state's entries if it has any, and at most 20
     * @param classification the result's class just after it
     */
    public record Submission(
            long position, @Flattened Author by, Instant at, List<String> subjects, Classification classification) {}

    private ResultCauses() {}

    /** For each difference, the last 20 submissions that changed it after one ledger and up to a position. */
    public static Map<ResultKey, List<Submission>> between(
            AssessorProvider assessors, Assessor earlier, long last, List<ResultDifference> differences) {
        Map<ResultKey, List<Submission>> causes = new HashMap<>();
        Map<ResultKey, Optional<Result>> results = new HashMap<>();
        for (ResultDifference difference : differences) {
            causes.put(difference.key(), new ArrayList<>());
            results.put(difference.key(), earlier.result(difference.key()));
        }
        Assessor[] walked = {earlier};
        assessors.past().walk(earlier.ledger().position(), new Moment.AtPosition(last), (submission, ledger) -> {
            Assessor before = walked[0];
            walked[0] = before.next(ledger);
            for (ResultKey key : walked[0].possiblyChangedSince(before)) {
                List<Submission> known = causes.get(key);
                if (known != null) {
                    Optional<Result> now = walked[0].result(key);
                    ResultDifference.of(
                                    key,
                                    Objects.requireNonNull(results.put(key, now))
                                            .orElse(null),
                                    now.orElse(null))
                            .ifPresent(step -> known.add(describe(submission, step)));
                    known.subList(0, Math.max(0, known.size() - MAX_CAUSES)).clear();
                }
            }
        });
        return causes;
    }

    /** Of what a submission wrote, this state's entries if it has any, and at most 20. */
    public static List<String> subjectsFor(String state, List<String> all) {
        String own = "/" + state + "/";
        boolean any = all.stream().anyMatch(key -> key.contains(own));
        return all.stream()
                .filter(key -> !any || key.contains(own))
                .limit(MAX_SUBJECTS)
                .toList();
    }

    private static Submission describe(List<Revision<LedgerEvent>> submission, ResultDifference step) {
        Revision<LedgerEvent> first = submission.get(0);
        return new Submission(
                first.position(),
                first.event().author(),
                first.at(),
                subjectsFor(step.state(), submission.stream().map(Revision::key).toList()),
                ResultDifference.classOf(step.after()));
    }
}
