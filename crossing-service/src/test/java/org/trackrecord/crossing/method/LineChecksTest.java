package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.crossing.Examples.crossing;
import static org.trackrecord.crossing.Examples.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Study;

class LineChecksTest {
    private static final LocalDate OPENED = LocalDate.parse("2020-01-15");
    private static final LocalDate SEEN = LocalDate.parse("2021-01-15");
    private static final Study LINE = study(
            "'lengthKm': 20",
            crossing("A", "field", 100, "'scores': {'profile': 2}"),
            crossing("B", "pedestrian", 0, ""));

    private static LineChecks after(Study study, double vehicles, int profile, Integer collisions) {
        CrossingObservation seen = new CrossingObservation(
                SEEN, "Office", 12, vehicles, null, Map.of(Criterion.PROFILE, profile), collisions, null);
        return LineChecks.of(study, OPENED, List.of(new RecordedObservation("A", seen)), SEEN);
    }

    @ParameterizedTest
    @CsvSource({
        "2020-07-14, , NOT_YET_DUE",
        "2020-07-15, , DUE",
        "2022-01-15, , DUE",
        "2022-01-16, , OVERDUE",
        "2022-01-16, 2020-07-14, OVERDUE",
        "2022-01-16, 2020-07-15, DONE"
    })
    void aBehaviourStudyIsDueFrom6To24MonthsAfterOpening(LocalDate today, LocalDate made, CrossingCheck.Status status) {
        CrossingObservation seen =
                made == null ? null : new CrossingObservation(made, "Office", 1, 1.0, null, Map.of(), null, null);
        LineChecks checks = LineChecks.of(
                LINE, OPENED, seen == null ? List.of() : List.of(new RecordedObservation("A", seen)), today);
        assertThat(checks.crossings().get(0).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2022-01-15, false", "2022-01-16, true"})
    void aBehaviourStudyAfter24MonthsIsDoneButLate(LocalDate made, boolean late) {
        CrossingObservation seen = new CrossingObservation(made, "Office", 1, 1.0, null, Map.of(), null, null);
        CrossingCheck check = LineChecks.of(LINE, OPENED, List.of(new RecordedObservation("A", seen)), made)
                .crossings()
                .get(0);

        assertThat(check.status()).isEqualTo(CrossingCheck.Status.DONE);
        assertThat(check.late()).isEqualTo(late);
    }

    @Test
    void aRiskAtTheForecastIsNoGap() {
        LineChecks checks = after(LINE, 100, 2, null);
        assertThat(checks.crossings().get(0).observed().measures()).isEqualTo(CrossingCheck.Measures.NONE);
        assertThat(checks.schedule().due()).isEqualTo(1);
    }

    /** At 200 vehicles the risk is 2^0.6028 = 1.519 times the forecast, and it is proportional to speed. */
    @Test
    void aGapOnACompliantLineMakesMeasuresDue() {
        CrossingCheck.Observed observed =
                after(LINE, 200, 2, null).crossings().get(0).observed();
        assertThat(observed.measures()).isEqualTo(CrossingCheck.Measures.DUE);
        assertThat(observed.speeds()).isEqualTo(new CrossingCheck.Speeds(100.0, 100.0, 65.0));
    }

    /**
     * A's risk is then 6.145e-5 for each km/h. B's is 1.416e-3 at 100 km/h, and nothing below 80. The limit is 3.3e-3.
     */
    @Test
    void aFailureGivesTheHighestSpeedsThatRestoreCompliance() {
        LineChecks checks = after(
                study(
                        "'lengthKm': 10",
                        crossing("A", "field", 100, "'scores': {'profile': 2}"),
                        crossing("B", "pedestrian", 0, "")),
                400,
                5,
                null);
        CrossingCheck.Observed observed = checks.crossings().get(0).observed();
        assertThat(observed.measures()).isEqualTo(CrossingCheck.Measures.AT_ONCE);
        assertThat(observed.speeds()).isEqualTo(new CrossingCheck.Speeds(81.0, 30.0, 21.0));
        assertThat(checks.verdict().speedLimitKmh()).isEqualTo(53);
        assertThat(checks.verdict().speedRestoresCompliance()).isTrue();
    }

    /** At 200 vehicles A's risk is 2.02e-3, which is acceptable. With B's it is over the limit of 3.3e-3. */
    @Test
    void onALineOverItsLimitMeasuresAreDueAtOnceWhereThereIsAGap() {
        String a = crossing("A", "field", 100, "'scores': {'profile': 2}");
        String b = crossing("B", "pedestrian", 0, "");
        CrossingCheck.Observed gap = after(study("'lengthKm': 10", a, b), 200, 2, null)
                .crossings()
                .get(0)
                .observed();
        assertThat(gap.acceptable()).isTrue();
        assertThat(gap.measures()).isEqualTo(CrossingCheck.Measures.AT_ONCE);
        assertThat(after(study("'lengthKm': 1", a, b), 100, 2, null)
                        .crossings()
                        .get(0)
                        .observed()
                        .measures())
                .isEqualTo(CrossingCheck.Measures.NONE);
    }

    @Test
    void aLineExactlyAtItsLimitMustSlowDownAtOnce() {
        String a = crossing("A", "field", 100, "'scores': {'profile': 2}");
        double risk = after(study("", a), 200, 2, null).verdict().lineRisk();
        CrossingCheck.Observed observed = after(study("'lengthKm': 1, 'lineLimitPerKm': " + risk, a), 200, 2, null)
                .crossings()
                .get(0)
                .observed();
        assertThat(observed.measures()).isEqualTo(CrossingCheck.Measures.AT_ONCE);
        assertThat(observed.speeds().compliantKmh()).isEqualTo(99);
    }

    @Test
    void fasterTrainsAloneAreMendedByTheSpeedOfTheForecast() {
        CrossingObservation faster = new CrossingObservation(SEEN, "Office", 40, 100.0, 120.0, Map.of(), null, null);
        assertThat(LineChecks.of(LINE, OPENED, List.of(new RecordedObservation("A", faster)), SEEN)
                        .crossings()
                        .get(0)
                        .observed()
                        .speeds()
                        .forecastKmh())
                .isEqualTo(100);
    }

    @Test
    void aStandstillIsNoSpeedLimit() {
        assertThat(CrossingCheck.highestSpeed(2.5, kmh -> kmh < 2)).isEqualTo(1);
        assertThat(CrossingCheck.highestSpeed(2.5, kmh -> kmh < 1)).isNull();
    }

    @Test
    void theScheduleCountsTheBehaviourStudiesThatAreDueAndOverdue() {
        LocalDate from = LocalDate.parse("2020-07-15");
        LocalDate by = LocalDate.parse("2022-01-15");
        assertThat(LineChecks.of(LINE, OPENED, List.of(), SEEN).schedule())
                .isEqualTo(new LineChecks.Schedule(OPENED, from, by, 2, 0));
        assertThat(LineChecks.of(LINE, OPENED, List.of(), by.plusDays(1)).schedule())
                .isEqualTo(new LineChecks.Schedule(OPENED, from, by, 0, 2));
    }

    @Test
    void noSpeedMendsACrossingOfConcern() {
        LineChecks checks = after(LINE, 100, 2, 3);
        assertThat(checks.verdict().speedRestoresCompliance()).isFalse();
        assertThat(checks.crossings().get(0).observed().speeds().compliantKmh()).isNull();
    }
}
