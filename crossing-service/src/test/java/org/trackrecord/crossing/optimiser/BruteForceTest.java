package org.trackrecord.crossing.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.method.FindingCode;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.optimiser.RandomLines.Point;
import org.trackrecord.crossing.study.Study;

class BruteForceTest {
    private record Case(long seed, Study study, List<Point> frontier) {}

    private static final SearchLimits AMPLE = new SearchLimits(() -> false, 1_000_000, 100_000);
    private static final List<Case> CASES = IntStream.range(0, Integer.getInteger("lines", 700))
            .mapToObj(seed ->
                    new Case(seed, RandomLines.of(seed), RandomLines.frontierByBruteForce(RandomLines.of(seed))))
            .toList();

    @Test
    void theOptimumAndTheFrontierAreThoseOfBruteForce() {
        Set<FindingCode> obstacles = EnumSet.noneOf(FindingCode.class);
        for (Case line : CASES) {
            Optimisation found = Optimiser.optimise(line.study(), null, true, AMPLE);
            assertThat(found.best().feasible())
                    .as("seed %d", line.seed())
                    .isEqualTo(!line.frontier().isEmpty());
            assertThat(found.range().frontier())
                    .as("seed %d", line.seed())
                    .map(point -> rated(line, point.plan(), point.cost(), point.lineRisk()))
                    .isEqualTo(line.frontier());
            assertThat(found.range().frontierComplete()).isTrue();
            assertThat(found.obstacles().isEmpty()).isEqualTo(found.best().feasible());
            obstacles.addAll(Examples.codes(found.obstacles()));
            if (found.best().feasible()) {
                assertThat(found.best().optimal()).isTrue();
                assertThat(rated(
                                line,
                                found.best().plan(),
                                found.best().cost(),
                                found.best().lineRisk()))
                        .isEqualTo(line.frontier().get(0));
            }
        }
        assertThat(CASES).filteredOn(line -> line.frontier().size() > 3).hasSizeGreaterThan(CASES.size() / 10);
        assertThat(obstacles)
                .contains(
                        FindingCode.NO_ACCEPTABLE_OPTION,
                        FindingCode.DIVERSION_NOT_TAKEN,
                        FindingCode.DIVERSIONS_CONFLICT,
                        FindingCode.LOWEST_RISK_TOO_HIGH);
    }

    @Test
    void couplingDiversionsOnlyAsNeededGivesTheSameFrontier() {
        for (Case line : CASES) {
            if (new LineChoices(line.study(), 1).diverting.isEmpty()) {
                continue;
            }
            AtomicInteger asked = new AtomicInteger();
            SearchLimits noFullDiagram = new SearchLimits(() -> asked.getAndIncrement() == 0, 100_000, 100_000);
            assertThat(Optimiser.optimise(line.study(), null, true, noFullDiagram)
                            .range()
                            .frontier())
                    .as("seed %d", line.seed())
                    .map(point -> rated(line, point.plan(), point.cost(), point.lineRisk()))
                    .isEqualTo(line.frontier());
        }
    }

    @Test
    void aBudgetBuysTheSafestPlanThatItCovers() {
        for (Case line : CASES) {
            Point cheaper = null;
            for (Point point : line.frontier()) {
                Optimisation enough = Optimiser.optimise(line.study(), point.cost(), false, AMPLE);
                assertThat(rated(
                                line,
                                enough.best().plan(),
                                enough.best().cost(),
                                enough.best().lineRisk()))
                        .isEqualTo(point);
                assertThat(enough.best().optimal()).isTrue();
                Optimisation less = Optimiser.optimise(line.study(), point.cost() - 1, false, AMPLE);
                assertThat(less.best().cost()).isEqualTo(cheaper == null ? null : cheaper.cost());
                assertThat(less.best().feasible()).isEqualTo(cheaper != null);
                cheaper = point;
            }
        }
    }

    @Test
    void aSearchStoppedAnywhereGivesACompliantPlanAndATrueBound() {
        Set<Optimisation.Stop> stops = EnumSet.noneOf(Optimisation.Stop.class);
        for (Case line : CASES) {
            for (int allowed = 0; allowed < 60; allowed += 4) {
                AtomicInteger left = new AtomicInteger(allowed);
                for (SearchLimits limits : List.of(
                        new SearchLimits(() -> left.decrementAndGet() < 0, 1000, 1000),
                        new SearchLimits(() -> false, allowed, 1))) {
                    Optimisation found = Optimiser.optimise(line.study(), null, false, limits);
                    assertHonest(line, found);
                    Optional.ofNullable(found.bounds().stoppedBy()).ifPresent(stops::add);
                }
            }
        }
        assertThat(stops).containsExactly(Optimisation.Stop.values());
    }

    @Test
    void aLineExactlyAtItsLimitDoesNotComplyAndOneAHairBelowDoes() {
        for (Case line : CASES) {
            if (line.frontier().size() > 1) {
                Point first = line.frontier().get(0);
                assertThat(cheapestUnder(first.risk(), line))
                        .isEqualTo(line.frontier().get(1).cost());
                assertThat(cheapestUnder(Math.nextUp(first.risk()), line)).isEqualTo(first.cost());
            }
        }
    }

    private static Long cheapestUnder(double limit, Case line) {
        Study study =
                Examples.read(StudyJson.write(line.study()).put("lengthKm", 1).put("lineLimitPerKm", limit));
        Optimisation found = Optimiser.optimise(study, null, false, AMPLE);
        assertThat(TreatedLine.of(study, found.best().plan()).compliant()).isTrue();
        return found.best().cost();
    }

    private static void assertHonest(Case line, Optimisation found) {
        if (line.frontier().isEmpty()) {
            assertThat(found.best().plan()).isNull();
            return;
        }
        long optimum = line.frontier().get(0).cost();
        assertThat(found.best().feasible()).as("seed %d", line.seed()).isNotEqualTo(false);
        assertThat(found.bounds().costBound()).as("seed %d", line.seed()).isLessThanOrEqualTo(optimum);
        if (found.best().plan() != null) {
            rated(line, found.best().plan(), found.best().cost(), found.best().lineRisk());
            assertThat(found.best().optimal())
                    .isEqualTo(found.best().cost().equals(found.bounds().costBound()));
        }
    }

    /** The evaluation must find the plan complete and compliant, with the very same figures. */
    private static Point rated(Case line, Map<String, String> plan, long cost, double risk) {
        TreatedLine layout = TreatedLine.of(line.study(), plan);
        assertThat(layout.compliant() && layout.undecided().isEmpty())
                .as("seed %d", line.seed())
                .isTrue();
        assertThat(new Point(layout.cost(), layout.risk())).isEqualTo(new Point(cost, risk));
        return new Point(cost, risk);
    }
}
