package org.trackrecord.assessment.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.web.CostlyRequests;

/**
 * A result that differs between two ledgers, in its class or only in its numbers. One that is assessable in neither
 * does not count.
 *
 * @param before null where its set did not assess that state and year
 */
public record ResultDifference(
        String set,
        int year,
        String state,
        Category category,
        boolean reclassified,
        @Nullable Result before,
        @Nullable Result after) {

    /** Each is worked out as it is taken, since all would not fit the heap, and only while the request is wanted. */
    public static Stream<ResultDifference> between(Assessor earlier, Assessor later, Predicate<ResultKey> wanted) {
        Runnable stopCheck = CostlyRequests.stopCheck();
        return later.possiblyChangedSince(earlier).stream().filter(wanted).flatMap(key -> {
            stopCheck.run();
            return of(key, result(earlier, key), result(later, key)).stream();
        });
    }

    /** Empty if the two say the same. */
    public static Optional<ResultDifference> of(ResultKey key, @Nullable Result before, @Nullable Result after) {
        boolean reclassified = classOf(before) != classOf(after);
        boolean otherNumbers = before != null
                && after != null
                && after.decidedAtStep() != null
                && !substance(before).equals(substance(after));
        return reclassified || otherNumbers
                ? Optional.of(new ResultDifference(
                        key.set(), key.year(), key.state(), key.category(), reclassified, before, after))
                : Optional.empty();
    }

    public ResultKey key() {
        return new ResultKey(set, year, state, category);
    }

    public static Classification classOf(@Nullable Result result) {
        return result == null ? Classification.NOT_ASSESSABLE : result.classification();
    }

    /** What the steps found. Adopting a value as it was computed changes none of it. */
    private static List<Object> substance(Result result) {
        return Arrays.asList(
                result.provisional(),
                result.actions(),
                result.step3(),
                result.step4(),
                result.measures().stream()
                        .map(m -> Arrays.asList(
                                m.measure(), m.target(), m.targetKind(), m.observed(), m.mwa(), m.mwaExcluding()))
                        .toList());
    }

    public static @Nullable Result result(Assessor assessor, ResultKey key) {
        return assessor.result(key).orElse(null);
    }
}
