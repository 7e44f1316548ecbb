package org.trackrecord.assessment.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.assessment.method.Classification.NOT_ASSESSABLE;
import static org.trackrecord.assessment.method.Classification.POSSIBLE_DETERIORATION;
import static org.trackrecord.assessment.method.Classification.PROBABLE_DETERIORATION;
import static org.trackrecord.reports.Figure.SIGNIFICANT_ACCIDENTS;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.editions.AgencyTask;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.DataRequests;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Scenario;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Victims;

/** What a state's later reports do to its case of 2020. The target is 10 FWSI a year. */
class CorrectionsTest {
    private static final CaseId ID = new CaseId(2020, "FR", Category.EMPLOYEES);

    private final Scenario scenario =
            new Scenario().set(Scenario.targetOfTen()).constant(SIGNIFICANT_ACCIDENTS, 2012, 2018, 100);
    private final CaseStory story = new CaseStory();

    @Test
    void leavingOutTheAccidentCountThatFailedStepFourSuspendsTheCase() {
        scenario.employees(2012, 14, 14, 14, 14, 10, 10, 14).figure(SIGNIFICANT_ACCIDENTS, 2018, 200);
        assertThat(now().status()).isEqualTo(CaseStatus.OPEN);

        Result result =
                scenario.without(2018, SIGNIFICANT_ACCIDENTS).assess(2020).result();

        assertThat(result.classification()).isEqualTo(NOT_ASSESSABLE);
        assertThat(result.firmness()).isNull();
        assertThat(result.missing())
                .map(gap -> gap.figure() + " " + gap.years())
                .containsExactly("significantAccidents [2018]");
        assertSuspendedFor(2018);
    }

    @Test
    void withdrawingTheOldReportThatFailedStepThreeSuspendsTheCaseUntilItIsBack() {
        scenario.employees(2012, 14, 14, 14, 14, 14, 10, 14);
        now();
        story.states(ID, Statement.EXPLANATION);

        scenario.withdraw(2012);
        assertSuspendedFor(2012);

        scenario.employees(2012, 14);
        assertThat(now().status()).isEqualTo(CaseStatus.ANSWERED);
    }

    @Test
    void aProbableCaseIsNotLoweredForWantOfACount() {
        probable().without(2015, SIGNIFICANT_ACCIDENTS);

        assertSuspendedFor(2015);
        assertThat(now().classification()).isEqualTo(PROBABLE_DETERIORATION);
    }

    @Test
    void aClosedCaseStaysClosedThroughAnyCorrectionAndBack() {
        probable();
        story.states(ID, Statement.CLOSURE);

        for (Runnable correction : List.<Runnable>of(
                () -> scenario.employees(2018, 0),
                () -> scenario.withdraw(2017),
                () -> scenario.employees(2017, 14, 14).figure(SIGNIFICANT_ACCIDENTS, 2017, 100, 100),
                () -> scenario.figure(SIGNIFICANT_ACCIDENTS, 2018, 200))) {
            correction.run();
            assertThat(now().status()).isEqualTo(CaseStatus.CLOSED);
        }
    }

    @Test
    void anIssuedProbableCaseShowsAMilderResultAndKeepsItsClassUntilAReissue() {
        probable();
        story.issued(ID, PROBABLE_DETERIORATION);

        scenario.figure(SIGNIFICANT_ACCIDENTS, 2018, 100);

        assertThat(now().classification()).isEqualTo(PROBABLE_DETERIORATION);
        assertThat(CaseFile.of(now(), story.assessor(), (id, from, to) -> List.of())
                        .correction()
                        .classification())
                .isEqualTo(POSSIBLE_DETERIORATION);
        story.issued(ID, POSSIBLE_DETERIORATION);
        assertThat(now().classification()).isEqualTo(POSSIBLE_DETERIORATION);
    }

    @Test
    void endingTheSetLeavesItsCasesAsTheyAre() {
        probable();
        Case before = now();

        scenario.set(Scenario.targetOfTen().applies(2012, 2019));

        assertThat(now()).isEqualTo(before);
    }

    @Test
    void theAgencyIsToldOfAnOpinionWhileAPlanIsOwedAndOfAnEditionThatIsTooFavourable() {
        scenario.employees(2012, 14, 14, 14, 14, 14, 14, 14);
        now();
        story.issued(ID, POSSIBLE_DETERIORATION)
                .states(ID, Statement.EXPLANATION)
                .states(ID, Statement.OPINION_REQUEST);
        scenario.figure(SIGNIFICANT_ACCIDENTS, 2018, 200);
        CaseBook.Issued issued = new CaseBook.Issued(
                new Edition("2011", 2020, 1, true, 1, 2, "Agency", null, Instant.EPOCH), Author.named("Agency"), 0);

        Case known = now();
        assertThat(AgencyTask.all(story.assessor(), List.of(known), List.of(issued), LocalDate.of(2020, 6, 1)))
                .filteredOn(task -> task.caseId() != null)
                .map(AgencyTask::kind)
                .containsExactly(AgencyTask.Kind.OPINION, AgencyTask.Kind.REISSUE);
    }

    /** Seeded. The targets are adopted, as those of an edition must be, and each figure has one source. */
    @Test
    void takingFiguresAndReportsAwayNeverLowersOrWithdrawsACase() {
        int suspended = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Scenario history = randomHistory(random);
            CaseStory told = new CaseStory().then(history.ledger());
            for (int removal = 0; removal < 6; removal++) {
                Map<CaseId, Case> before = told.cases();
                List<Report> reports = history.ledger().reports("FR");
                Report report = reports.get(random.nextInt(reports.size()));
                List<Figure> figures = List.copyOf(report.figures().keySet());
                told.then((random.nextInt(3) == 0 || figures.isEmpty()
                                ? history.withdraw(report.year())
                                : history.without(report.year(), figures.get(random.nextInt(figures.size()))))
                        .ledger());
                for (Case was : before.values()) {
                    Case is = told.cases().get(was.id());
                    assertThat(is.actions()).as("seed %d, %s", seed, was.id()).containsAll(was.actions());
                    suspended += is.status() == CaseStatus.SUSPENDED ? 1 : 0;
                }
            }
        }
        assertThat(suspended).isGreaterThan(300);
    }

    private static Scenario randomHistory(SplittableRandom random) {
        Scenario history = new Scenario()
                .set(Scenario.targetOfTen()
                        .nrv("FR", Measure.PASSENGERS_PER_TRAIN_KM, 10e-8)
                        .nrv("FR", Measure.PASSENGERS_PER_PASSENGER_KM, 10e-8)
                        .baseline(PoissonBaseline.values()[random.nextInt(3)]));
        for (int year = 2004; year <= 2018; year++) {
            history.employees(year, random.nextInt(7, 22))
                    .deaths(Victims.PASSENGERS, year, random.nextInt(7, 22))
                    .figure(Figure.PASSENGER_TRAIN_KM, year, 1e8)
                    .figure(Figure.PASSENGER_KM, year, random.nextInt(8, 13) * 1e7)
                    .figure(SIGNIFICANT_ACCIDENTS, year, random.nextInt(70, 140));
            if (random.nextBoolean()) {
                history.accident("a" + year, year + "-06-01", Figure.EMPLOYEES_KILLED, random.nextInt(1, 24));
            }
        }
        return history;
    }

    private Scenario probable() {
        scenario.employees(2012, 14, 14, 14, 14, 14, 14, 14).figure(SIGNIFICANT_ACCIDENTS, 2018, 200);
        assertThat(now().classification()).isEqualTo(PROBABLE_DETERIORATION);
        return scenario;
    }

    private void assertSuspendedFor(int year) {
        CaseFile file = CaseFile.of(now(), story.assessor(), (id, from, to) -> List.of());
        assertThat(file.status()).isEqualTo(CaseStatus.SUSPENDED);
        assertThat(file.missing()).map(DataRequests.Figures::year).containsExactly(year);
    }

    private Case now() {
        return story.then(scenario.ledger()).cases().get(ID);
    }
}
