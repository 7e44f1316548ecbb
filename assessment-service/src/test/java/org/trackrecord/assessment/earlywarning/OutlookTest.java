package org.trackrecord.assessment.earlywarning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

class OutlookTest {
    private static final String SET = "2010-2015";

    @Test
    void francesSocietalFwsiCouldGoFrom67To383() throws IOException {
        Outlook france = outlook(Assessor.of(Sample.ledger()), "FR", Category.SOCIETY);

        assertThat(france.year()).isEqualTo(2027);
        assertThat(france.latestFwsi()).isEqualTo(66.7);
        assertThat(france.headroomFwsi()).isBetween(383.0, 383.9);
        assertThat(france.allowanceFwsi())
                .isCloseTo(france.measures().get(0).target() * 480_217_000, withinPercentage(1e-9));
    }

    @Test
    void everyHeadroomOfTheSamplePassesWhenSubmittedAndATenthMoreDoesNot() throws IOException {
        Assessor assessor = Assessor.of(Sample.ledger());
        List<Outlook> outlooks = assessor.ledger().states().stream()
                .flatMap(state -> Outlook.ofState(assessor, assessor.ledger().set(SET), state).stream())
                .filter(Outlook::assessable)
                .toList();

        assertThat(outlooks).hasSizeGreaterThan(100).allSatisfy(outlook -> {
            long tenths = Math.round(outlook.headroomFwsi() * 10);
            assertThat(passes(assessor, outlook, tenths)).as("%s", outlook).isTrue();
            assertThat(passes(assessor, outlook, tenths + 1)).as("%s", outlook).isFalse();
        });
    }

    @Test
    void itStopsAtTheFirstFailureEvenWhereALargerValueWouldPassAgain() {
        // With the fifth year near 52 the mean is 13, so the year of 13 takes nearly all the weight. The limit is 12.
        Assessor assessor = Assessor.of(made(10, 0, 0, 0, 13));
        Outlook outlook = outlook(assessor, "FR", Category.EMPLOYEES);
        long headroom = Math.round(outlook.headroomFwsi() * 10);

        for (long tenths = 0; tenths <= headroom; tenths++) {
            assertThat(passes(assessor, outlook, tenths)).isTrue();
        }
        assertThat(passes(assessor, outlook, headroom + 1)).isFalse();
        assertThat(outlook.headroomFwsi()).isBetween(49.0, 50.0);
        assertThat(passes(assessor, outlook, 600)).isTrue();
    }

    @Test
    void anAccidentThatStepTwoExcludesWidensTheHeadroom() {
        Ledger ledger = made(10, 10, 10, 40, 10);
        Ledger withAccidents = ledger.plus(List.of(accident("base", 2012, 2), accident("recent", 2023, 30)));
        Assessor assessor = Assessor.of(withAccidents);
        Outlook outlook = outlook(assessor, "FR", Category.EMPLOYEES);

        assertThat(outlook.headroomFwsi())
                .isGreaterThan(
                        outlook(Assessor.of(ledger), "FR", Category.EMPLOYEES).headroomFwsi());
        assertThat(passes(assessor, outlook, Math.round(outlook.headroomFwsi() * 10)))
                .isTrue();
        assertThat(passes(assessor, outlook, Math.round(outlook.headroomFwsi() * 10) + 1))
                .isFalse();
    }

    @Test
    void withoutATargetThereIsNoHeadroomAndItSaysWhy() {
        Outlook passengers = outlook(Assessor.of(made(10, 10, 10, 10, 10)), "FR", Category.PASSENGERS);

        assertThat(passengers.assessable()).isFalse();
        assertThat(passengers.headroomFwsi()).isNull();
        assertThat(passengers.allowanceFwsi()).isNull();
        assertThat(passengers.missing()).isNotEmpty();
        assertThat(Outlook.ofState(Assessor.of(Ledger.EMPTY), Optional.empty(), "FR"))
                .isEmpty();
    }

    /** France's employees: a flat baseline, then the four years up to 2024. */
    static Ledger made(double baseline, double... recent) {
        Ledger ledger = Ledger.EMPTY.plus(List.of(new ReferenceSet(
                SET,
                2010,
                2015,
                2018,
                null,
                false,
                List.of("DE"),
                Source.CSI,
                0.95,
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                null)));
        for (int year = 2010; year <= 2024; year++) {
            double killed = year > 2020 ? recent[year - 2021] : baseline;
            ledger = ledger.plus(List.of(new Report(
                    "FR",
                    year,
                    Source.CSI,
                    Map.of(
                            Figure.EMPLOYEES_KILLED,
                            killed,
                            Figure.EMPLOYEES_SERIOUSLY_INJURED,
                            0.0,
                            Figure.SIGNIFICANT_ACCIDENTS,
                            100.0,
                            Figure.TRAIN_KM,
                            1e8))));
        }
        return ledger;
    }

    private static Accident accident(String id, int year, double killed) {
        return new Accident("FR", id, LocalDate.of(year, 1, 1), Map.of(Figure.EMPLOYEES_KILLED, killed), null, null);
    }

    private static Outlook outlook(Assessor assessor, String state, Category category) {
        return Outlook.ofState(assessor, assessor.ledger().set(SET), state).get(category.ordinal());
    }

    /** Submits the latest report again for the next year, with this FWSI, and asks the method itself. */
    private static boolean passes(Assessor assessor, Outlook outlook, long tenths) {
        Ledger ledger = assessor.ledger();
        Map<Figure, Double> figures = new EnumMap<>(ledger.report(outlook.state(), outlook.reportYear() - 1, Source.CSI)
                .orElseThrow()
                .figures());
        figures.put(outlook.category().victims().killed(), (double) (tenths / 10));
        figures.put(outlook.category().victims().seriouslyInjured(), (double) (tenths % 10));
        Result result = assessor.next(
                        ledger.plus(List.of(new Report(outlook.state(), outlook.reportYear(), Source.CSI, figures))))
                .assess(ledger.set(SET).orElseThrow(), outlook.year(), outlook.state(), outlook.category())
                .orElseThrow()
                .result();
        return result.decidedAtStep() <= 2;
    }
}
