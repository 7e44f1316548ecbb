package org.trackrecord.assessment.earlywarning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomaly;

class AdviceTest {
    private static final ResultKey MADE = new ResultKey("2010-2015", 2026, "FR", Category.EMPLOYEES);

    @Test
    void theSecondOpinionIsFlaggedWhereItDisagreesEitherWay() {
        Ledger quiet = OutlookTest.made(10, 10, 10, 10, 10);
        Ledger deadly = OutlookTest.made(10, 30, 30, 30, 30);

        assertThat(advice(quiet, 100).flagged()).isFalse();
        assertThat(advice(quiet, 140).classification()).isEqualTo(Classification.ACCEPTABLE);
        assertThat(advice(quiet, 140).secondOpinion().disagrees()).isTrue();
        assertThat(advice(deadly, 100).classification()).isEqualTo(Classification.POSSIBLE_DETERIORATION);
        assertThat(advice(deadly, 100).secondOpinion().disagrees()).isTrue();
        assertThat(advice(deadly, 140).secondOpinion().disagrees()).isFalse();
    }

    @Test
    void aCountBetweenTheBoundsOfTwoConfidencesRestsOnOurReading() {
        Ledger deadly = OutlookTest.made(10, 30, 30, 30, 30);
        ConfidenceSensitivity near = advice(deadly, 120).sensitivity();

        // For an expected count of 100 the bounds are 113, 117 and 124.
        assertThat(near.alternatives())
                .containsExactly(
                        new ConfidenceSensitivity.Alternative(0.90, Classification.PROBABLE_DETERIORATION, 113),
                        new ConfidenceSensitivity.Alternative(0.99, Classification.POSSIBLE_DETERIORATION, 124));
        assertThat(near.restsOnReading()).isTrue();
        assertThat(advice(deadly, 114).sensitivity().restsOnReading()).isTrue();
        assertThat(advice(deadly, 113).sensitivity().restsOnReading()).isFalse();
        assertThat(advice(deadly, 125).sensitivity().restsOnReading()).isFalse();
    }

    @Test
    void theSimulationAgreesWithDrawingWholeReportsAndRunningTheMethodOnThem() {
        Assessor assessor = Assessor.of(OutlookTest.made(2, 2, 2, 2, 2));
        ChanceOfClass chance =
                ChanceOfClass.of(assessor.assess(MADE).orElseThrow(), 1, 40_000).orElseThrow();
        SplittableRandom random = new SplittableRandom(2);
        int trials = 4000;
        for (ChanceOfClass.Outcome outcome : chance.scenarios()) {
            Map<Classification, Double> seen = new EnumMap<>(Classification.class);
            for (int trial = 0; trial < trials; trial++) {
                List<Report> drawn = IntStream.rangeClosed(2018, 2024)
                        .mapToObj(year -> {
                            double factor = outcome.scenario().factor(year == 2024);
                            return report(year, draw(2 * factor, random), draw(100 * factor, random));
                        })
                        .toList();
                Assessment result = assessor.next(assessor.ledger().plus(drawn))
                        .assess(MADE)
                        .orElseThrow();
                seen.merge(result.result().classification(), 1.0 / trials, Double::sum);
            }
            // Three standard errors of the smaller sample.
            assertThat(outcome.acceptable()).isCloseTo(seen.get(Classification.ACCEPTABLE), within(0.024));
            assertThat(outcome.possibleDeterioration())
                    .isCloseTo(seen.get(Classification.POSSIBLE_DETERIORATION), within(0.024));
            assertThat(outcome.probableDeterioration())
                    .isCloseTo(seen.get(Classification.PROBABLE_DETERIORATION), within(0.024));
        }
        assertThat(chance.scenarios().get(1).acceptable())
                .isLessThan(chance.scenarios().get(0).acceptable() - 0.3);
    }

    @Test
    void aSeedGivesTheSameProbabilitiesEveryTime() {
        Assessment assessment =
                Assessor.of(OutlookTest.made(2, 2, 2, 2, 2)).assess(MADE).orElseThrow();

        assertThat(ChanceOfClass.of(assessment, 7, 1000)).isEqualTo(ChanceOfClass.of(assessment, 7, 1000));
        assertThat(ChanceOfClass.of(assessment, 7, 1000).orElseThrow().scenarios())
                .isNotEqualTo(
                        ChanceOfClass.of(assessment, 8, 1000).orElseThrow().scenarios());
    }

    @Test
    void generalRulesFindTheSamplesKnownFlaws() throws IOException {
        Ledger sample = Sample.ledger();
        List<Anomaly> found = sample.states().stream()
                .flatMap(state -> DataQuality.of(sample, state).stream())
                .toList();

        assertThat(found)
                .filteredOn(anomaly -> anomaly.state().equals("CZ"))
                .map(anomaly -> anomaly.year() + " " + anomaly.rule() + " " + anomaly.figure())
                .contains(
                        "2023 jump trainKm",
                        "2014 gap levelCrossingUsersSeriouslyInjured",
                        "2014 gap totalSeriouslyInjured");
        assertThat(found)
                .filteredOn(anomaly -> anomaly.rule() == Anomaly.Rule.TOTAL_EXCEEDS_PARTS)
                .map(Anomaly::message)
                .containsExactly("IT 2019: totalKilled is 43, but its parts add up to 42");
        assertThat(DataQuality.of(OutlookTest.made(10, 10, 10, 10, 10), "FR")).isEmpty();
    }

    @Test
    void aFallIsNotCalledAJump() throws IOException {
        assertThat(DataQuality.of(Sample.ledger(), "CZ"))
                .map(Anomaly::message)
                .contains(
                        "CZ 2020: passengerKm is 6623000000, a fall of a third or more against 10856000000 in 2019",
                        "CZ 2023: trainKm is 345500000, a jump of half or more against 178200000 in 2022");
    }

    @Test
    void theStateWhoseOddFigureCouldChangeAClassComesFirst() throws IOException {
        Ledger sample = Sample.ledger();
        Map<Figure, Double> figures = new HashMap<>(
                sample.report("HU", 2016, Source.CSI).orElseThrow().figures());
        figures.computeIfPresent(Figure.TRAIN_KM, (figure, km) -> 10 * km);
        Assessor mistyped = Assessor.of(sample.plus(List.of(new Report("HU", 2016, Source.CSI, figures))));

        List<StateDoubts> all = StateDoubts.all(mistyped, mistyped::isBinding);

        assertThat(all.get(0).thatCouldChangeAClass())
                .filteredOn(year -> year.year() == 2016)
                .flatMap(StateDoubts.Year::atStake)
                .map(each -> "%s %d: %s, else %s"
                        .formatted(
                                each.result().state(),
                                each.result().year(),
                                each.result().classification(),
                                each.otherwise()))
                .contains("HU 2018: acceptable, else possible-deterioration");
        assertThat(all.subList(1, all.size()))
                .allMatch(doubts -> doubts.thatCouldChangeAClass().isEmpty())
                .map(doubts -> -doubts.blocked())
                .isSorted();
    }

    @Test
    void twoSourcesThatDisagreeAreListedUnlessADistanceIsMerelyClose() {
        Ledger ledger = OutlookTest.made(10, 10, 10, 10, 10)
                .plus(List.of(new Report(
                        "FR", 2020, Source.EUROSTAT, Map.of(Figure.EMPLOYEES_KILLED, 11.0, Figure.TRAIN_KM, 1.01e8))));

        assertThat(DataQuality.of(ledger, "FR"))
                .map(Anomaly::message)
                .containsExactly("FR 2020: employeesKilled is 10 in csi and 11 in eurostat");
    }

    private static Advice advice(Ledger ledger, double latestAccidents) {
        double killed =
                ledger.report("FR", 2024, Source.CSI).orElseThrow().figures().get(Figure.EMPLOYEES_KILLED);
        Assessor assessor = Assessor.of(ledger.plus(List.of(report(2024, killed, latestAccidents))));
        return Advice.of(assessor, assessor.assess(MADE).orElseThrow());
    }

    private static Report report(int year, double killed, double accidents) {
        return new Report(
                "FR",
                year,
                Source.CSI,
                Map.of(
                        Figure.EMPLOYEES_KILLED,
                        killed,
                        Figure.EMPLOYEES_SERIOUSLY_INJURED,
                        0.0,
                        Figure.SIGNIFICANT_ACCIDENTS,
                        accidents,
                        Figure.TRAIN_KM,
                        1e8));
    }

    private static double draw(double mean, SplittableRandom random) {
        return PoissonDistribution.of(mean).createSampler(random::nextLong).sample();
    }
}
