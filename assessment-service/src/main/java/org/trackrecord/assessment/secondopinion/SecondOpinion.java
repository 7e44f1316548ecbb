package org.trackrecord.assessment.secondopinion;

import java.util.Optional;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.FourthStep;
import org.trackrecord.reports.Figure;

/**
 * The latest accident count against the set's Poisson baseline, tested whatever steps 1 and 2 found. Unlike step 4, the
 * test allows for the chance in the earlier counts too.
 *
 * @param advisory always true: it changes no classification
 * @param disagrees whether it finds a significant rise where the result is acceptable, or none where it deteriorates
 */
public record SecondOpinion(
        boolean advisory,
        Figure counted,
        long count,
        double trainKm,
        long earlierCount,
        double earlierTrainKm,
        RateRatio test,
        boolean disagrees) {

    /** Empty while one of those years lacks its count or its train-km. */
    public static Optional<SecondOpinion> of(Assessment assessment) {
        FourthStep trend = assessment.fourthStep();
        Classification legal = assessment.result().classification();
        return Optional.ofNullable(trend.test()).map(counts -> {
            RateRatio test = RateRatio.test(
                    counts.count(),
                    counts.latestTrainKm(),
                    counts.earlierCount(),
                    counts.earlierTrainKm(),
                    counts.confidence());
            boolean disagrees = legal != Classification.NOT_ASSESSABLE
                    && test.significant() == (legal == Classification.ACCEPTABLE);
            return new SecondOpinion(
                    true,
                    trend.counted(),
                    counts.count(),
                    counts.latestTrainKm(),
                    counts.earlierCount(),
                    counts.earlierTrainKm(),
                    test,
                    disagrees);
        });
    }
}
