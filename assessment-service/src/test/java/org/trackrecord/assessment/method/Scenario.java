package org.trackrecord.assessment.method;

import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trackrecord.reports.Figure.TRAIN_KM;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;

/** Builds the ledger of a worked case. Figures go to France and the CSI source until the case says otherwise. */
public final class Scenario {
    /** With this train-km, an FWSI of n is a rate of n × 10⁻⁸. */
    static final double KM = 1e8;

    private Ledger ledger = Ledger.EMPTY;
    private String state = "FR";
    private Source source = Source.CSI;

    /** Set 2011 with an adopted employees' NRV of 10 FWSI a year, so a tolerance of 12. */
    public static SetBuilder targetOfTen() {
        return new SetBuilder("2011").nrv("FR", Measure.EMPLOYEES, 10 / KM);
    }

    /** Matches a computed number to twelve digits. */
    static org.assertj.core.data.Percentage closely() {
        return withinPercentage(1e-10);
    }

    public Scenario state(String code) {
        state = code;
        return this;
    }

    public Scenario source(Source value) {
        source = value;
        return this;
    }

    public Scenario set(SetBuilder set) {
        return file(set.build());
    }

    public Scenario file(LedgerEntry entry) {
        ledger = ledger.plus(List.of(entry));
        return this;
    }

    /** Merges one figure into the reports of consecutive years. */
    public Scenario figure(Figure figure, int firstYear, double... values) {
        for (int i = 0; i < values.length; i++) {
            merge(firstYear + i, Map.of(figure, values[i]));
        }
        return this;
    }

    public Scenario constant(Figure figure, int firstYear, int lastYear, double value) {
        new YearRange(firstYear, lastYear).stream().forEach(year -> figure(figure, year, value));
        return this;
    }

    /** Reports these deaths in consecutive years, with no serious injury, over {@link #KM}. */
    public Scenario deaths(Victims victims, int firstYear, double... killed) {
        for (int i = 0; i < killed.length; i++) {
            merge(firstYear + i, Map.of(victims.killed(), killed[i], victims.seriouslyInjured(), 0.0, TRAIN_KM, KM));
        }
        return this;
    }

    public Scenario employees(int firstYear, double... killed) {
        return deaths(Victims.EMPLOYEES, firstYear, killed);
    }

    public Scenario accident(String id, String date, Figure figure, double count) {
        return file(new Accident(state, id, LocalDate.parse(date), Map.of(figure, count), null, null));
    }

    public Ledger ledger() {
        return ledger;
    }

    /** France's assessment by the binding set. */
    public Assessment assess(int year, Category category) {
        Assessor assessor = Assessor.of(ledger);
        return assessor.assess(assessor.bindingSet(year).orElseThrow(), year, "FR", category)
                .orElseThrow();
    }

    public Assessment assess(int year) {
        return assess(year, Category.EMPLOYEES);
    }

    ReferenceValues targets(String set) {
        return Assessor.of(ledger).targets(ledger.set(set).orElseThrow());
    }

    Nrv nrv(String set, Measure measure) {
        return targets(set).nrvs().stream()
                .filter(nrv -> nrv.state().equals("FR") && nrv.measure() == measure)
                .findFirst()
                .orElseThrow();
    }

    Cst cst(Measure measure) {
        return targets("2011").csts().stream()
                .filter(cst -> cst.measure() == measure)
                .findFirst()
                .orElseThrow();
    }

    static List<Reading> readings(Assessment assessment) {
        return assessment.explanation().readings().stream()
                .map(Reading.Description::id)
                .toList();
    }

    private void merge(int year, Map<Figure, Double> changes) {
        Map<Figure, Double> figures = new HashMap<>(
                ledger.report(state, year, source).map(Report::figures).orElse(Map.of()));
        figures.putAll(changes);
        file(new Report(state, year, source, figures));
    }

    /** Files a report again without one figure. */
    public Scenario without(int year, Figure figure) {
        Map<Figure, Double> figures =
                new HashMap<>(ledger.report(state, year, source).orElseThrow().figures());
        figures.remove(figure);
        return file(new Report(state, year, source, figures));
    }

    public Scenario withdraw(int year) {
        Report report = ledger.report(state, year, source).orElseThrow();
        ledger = ledger.with(
                ledger.position() + 1, List.of(new Ledger.Filed(report, ledger.revision(report) + 1, true, null)));
        return this;
    }

    /** Files a year's report again, at that moment. */
    public Scenario filedAt(int year, String instant) {
        Report report = ledger.report(state, year, source).orElseThrow();
        Ledger.Filing filing = new Ledger.Filing(ledger.position() + 1, "FR", null, null, Instant.parse(instant));
        ledger = ledger.with(
                filing.position(), List.of(new Ledger.Filed(report, ledger.revision(report) + 1, false, filing)));
        return this;
    }
}
