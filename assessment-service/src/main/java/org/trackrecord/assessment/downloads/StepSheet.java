package org.trackrecord.assessment.downloads;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.RateSeries;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/** Steps 1 and 2 (3.2.2, 3.2.3), a row for each measure and assessment. */
record StepSheet(
        FormulaSheet sheet, RateSheets rates, AverageSheet averages, TargetSheets targets, ExclusionSheets exclusions) {
    static final String PASSED_AT = "Passed at step";

    static FormulaSheet sheetIn(Workbook book) {
        return new FormulaSheet(
                book,
                "Steps",
                "Set | State | Measure | Assessment",
                "Interim value | Target is the | Target | Latest rate | MWA | MWA without the accident | Passed at step | TrackRecord: target | TrackRecord: latest rate | TrackRecord: MWA | TrackRecord: MWA without | TrackRecord: passed at step | Agrees");
    }

    /** The cell that holds 1, 2 or "failed", and nothing for a measure that is not usable. */
    String passedAt(ReferenceSet set, String state, Measure measure, int year, List<MeasureWorking> own) {
        return sheet.line(List.of(set.id(), state, measure, year), line -> fill(line, set, state, measure, year, own))
                .at(PASSED_AT);
    }

    private void fill(
            FormulaSheet.Line line,
            ReferenceSet set,
            String state,
            Measure measure,
            int year,
            List<MeasureWorking> own) {
        YearRange window = YearRange.window(year);
        String nrv = targets.nrv(set, state, measure);
        String cst = targets.cst(set, measure);
        Map.Entry<Integer, Double> step = set.timetable(state, measure).floorEntry(year);
        String interim = line.input(step == null ? null : step.getValue());
        String kind = line.formula(
                "IF(ISNUMBER(%1$s),IF(ISNUMBER(%2$s),IF(%1$s>%2$s*(1+%3$s),IF(ISNUMBER(%4$s),\"interim\",\"CST\"),\"NRV\"),\"NRV\"),\"\")",
                nrv, cst, AboutSheet.Parameter.TIE, interim);
        String target = line.rate(
                "IF(%1$s=\"CST\",%2$s,IF(%1$s=\"interim\",MAX(%2$s,MIN(%4$s,%3$s)),%3$s))", kind, cst, nrv, interim);
        String latest =
                line.rate("%s", rates.rate(set, state, measure, window.to()).at("Rate"));
        String mwa = line.rate(
                "%s",
                averages.of(
                                set,
                                state,
                                measure,
                                "Years assessed",
                                window,
                                each -> rates.rate(set, state, measure, each).at("Rate"))
                        .at(AverageSheet.AVERAGE));
        String first = "MIN(%s,%s)<=%s*(1+%s)".formatted(latest, mwa, target, AboutSheet.Parameter.TIE);
        String limit = "%s*%s*(1+%s)".formatted(target, AboutSheet.Parameter.TOLERANCE, AboutSheet.Parameter.TIE);
        String usable = "COUNT(%s,%s)=2".formatted(target, mwa);
        String without = exclusions
                .exclusion(set, state, Category.of(measure), year)
                .map(exclusion -> line.rate(
                        "IF(%s,IF(OR(%s,%s<=%s,%s=0),\"\",%s),\"\")",
                        usable,
                        first,
                        mwa,
                        limit,
                        exclusion.at("FWSI left out"),
                        averages.of(
                                        set,
                                        state,
                                        measure,
                                        "Without the accident",
                                        window,
                                        each -> ExclusionSheets.rateWithout(
                                                exclusion, rates.rate(set, state, measure, each)))
                                .at(AverageSheet.AVERAGE)))
                .orElseGet(() -> line.put(null));
        String passed = line.formula(
                "IF(%s,IF(%s,1,IF(MIN(%s,%s)<=%s,2,\"failed\")),\"\")", usable, first, mwa, without, limit);

        own.stream()
                .filter(working -> working.measure() == measure)
                .forEach(working -> line.agrees(
                        line.beside(
                                target,
                                Optional.ofNullable(working.target())
                                        .map(Target::value)
                                        .orElse(null)),
                        line.beside(latest, working.window().latest().rate()),
                        line.beside(mwa, working.window().weightedAverage()),
                        line.beside(
                                without,
                                Optional.ofNullable(working.windowExcluding())
                                        .map(RateSeries::weightedAverage)
                                        .orElse(null)),
                        line.beside(
                                passed,
                                working.missing().isEmpty()
                                        ? Objects.<Object>requireNonNullElse(working.passedAtStep(), "failed")
                                        : null)));
    }
}
