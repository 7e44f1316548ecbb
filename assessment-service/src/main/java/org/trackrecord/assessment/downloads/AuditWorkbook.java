package org.trackrecord.assessment.downloads;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.MeasureWorking;
import org.trackrecord.assessment.method.PoissonReading;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.tabular.StoredResults;
import org.trackrecord.web.pages.Formats;

/**
 * A year's assessment redone in spreadsheet formulas, beside the service's own values. This class has steps 3 and 4.
 */
final class AuditWorkbook {
    private static final List<String> SHEETS = List.of(
            "About Results Steps Exclusions Ceilings Declarations NRVs CSTs Averages Europe Rates Figures Reports Accidents"
                    .split(" ", -1));

    private final DocumentScope scope;
    private final FormulaSheet results;
    private final StepSheet steps;
    private final RateSheets rates;
    private final AverageSheet averages;
    private final TargetSheets targets;
    private final ExclusionSheets exclusions;

    private AuditWorkbook(Workbook book, DocumentScope scope) {
        this.scope = scope;
        results = new FormulaSheet(
                book,
                "Results",
                "State | Category",
                "Passed at step | The year before | Two years before | Step 3 | Accidents | Expected | Probability of fewer | Step 4 | Class | TrackRecord: class | TrackRecord: step 3 | TrackRecord: expected | TrackRecord: step 4 | Agrees");
        Ledger ledger = scope.assessor().ledger();
        rates = new RateSheets(book, ledger);
        averages = new AverageSheet(
                book,
                IntStream.rangeClosed(scope.year() - 2, scope.year())
                        .boxed()
                        .flatMap(year -> Stream.concat(
                                Stream.of(YearRange.window(year)), judge(scope, year).map(YearRange::base).stream()))
                        .mapToInt(years -> years.to() - years.from() + 1)
                        .max()
                        .orElseThrow());
        targets = new TargetSheets(book, scope.assessor(), averages, rates);
        exclusions = new ExclusionSheets(book, scope.assessor(), rates);
        steps = new StepSheet(StepSheet.sheetIn(book), rates, averages, targets, exclusions);
    }

    /** One at a time: a workbook is held in memory until it is complete. */
    static synchronized byte[] of(DocumentScope scope) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int cells;
        try (Workbook book = new Workbook(out, "TrackRecord", "1.0")) {
            Worksheet about = book.newWorksheet("About");
            cells = new AuditWorkbook(book, scope).write(about);
            book.sortWorksheets(Comparator.comparingInt(sheet -> SHEETS.indexOf(sheet.getName())));
        }
        return StoredResults.addedTo(out.toByteArray(), cells);
    }

    /** Gives the number of cells. */
    private int write(Worksheet about) {
        scope.assessments().forEach(this::result);
        List<FormulaSheet> checked = Stream.concat(Stream.of(results, steps.sheet()), targets.checked().stream())
                .toList();
        AboutSheet.write(about, scope, checked);
        List<FormulaSheet> all = Stream.of(
                        checked, rates.sheets(), exclusions.sheets(), List.of(averages.sheet(), targets.europe()))
                .flatMap(List::stream)
                .toList();
        all.forEach(FormulaSheet::finish);
        return all.stream().mapToInt(FormulaSheet::cells).sum();
    }

    private void result(Assessment assessment) {
        Result own = assessment.result();
        results.line(List.of(own.state(), ResultWording.category(own.category())), line -> {
            String first = firstSteps(line, own, own.year(), assessment.workings());
            String last = firstSteps(line, own, own.year() - 1, List.of());
            String before = firstSteps(line, own, own.year() - 2, List.of());
            String third = line.formula(
                    "IF(%s=\"failed\",IF(OR(%s=\"failed\",%s=\"failed\"),\"failed\",\"passed\"),\"\")",
                    first, last, before);

            List<String> counts = counted(own, own.category().accidents());
            List<String> km = counted(own, Figure.TRAIN_KM);
            int latest = counts.size() - 1;
            String count = line.formula("IF(%s=\"failed\",%s,\"\")", first, counts.get(latest));
            String expected = line.formula(
                    "IF(COUNT(%1$s)+%2$s+%3$s=%4$d,%5$s*%6$s/%7$s,\"\")",
                    count,
                    FormulaSheet.over("COUNT", counts.subList(0, latest)),
                    FormulaSheet.over("COUNT", km),
                    2 * counts.size(),
                    FormulaSheet.over("SUM", counts.subList(0, latest)),
                    km.get(latest),
                    FormulaSheet.over("SUM", km.subList(0, latest)));
            String fewer = line.formula(
                    "IF(ISNUMBER(%2$s),IF(%1$s=0,0,IF(%2$s=0,1,POISSON(%1$s-1,%2$s,TRUE))),\"\")", count, expected);
            String fourth = line.formula(
                    "IF(ISNUMBER(%1$s),IF(%1$s<%2$s,\"passed\",\"failed\"),\"\")", fewer, AboutSheet.CONFIDENCE);

            String classed = line.formula(
                    "IF(OR(%s=\"\",AND(%s=\"passed\",%s=\"\")),\"%s\",CHOOSE(1+IF(%s=\"failed\",1,0)+IF(%s=\"failed\",1,0),\"%s\",\"%s\",\"%s\"))",
                    first,
                    third,
                    fourth,
                    Formats.words(Classification.NOT_ASSESSABLE),
                    third,
                    fourth,
                    Formats.words(Classification.ACCEPTABLE),
                    Formats.words(Classification.POSSIBLE_DETERIORATION),
                    Formats.words(Classification.PROBABLE_DETERIORATION));
            Optional<Result.Step4> step4 = Optional.ofNullable(own.step4());
            line.agrees(
                    line.beside(classed, Formats.words(own.classification())),
                    line.beside(
                            third,
                            Optional.ofNullable(own.step3())
                                    .map(step -> word(step.passed()))
                                    .orElse(null)),
                    line.beside(expected, step4.map(Result.Step4::expected).orElse(null)),
                    line.beside(fourth, step4.map(step -> word(step.passed())).orElse(null)));
        });
    }

    /** 1.2.3: the earliest step that either measure passed. An earlier year has no workings to compare with. */
    private String firstSteps(FormulaSheet.Line line, Result result, int year, List<MeasureWorking> own) {
        Optional<ReferenceSet> judge = judge(scope, year);
        if (judge.isEmpty()) {
            return line.put("not judged");
        }
        List<String> cells = result.category().measures().stream()
                .map(measure -> steps.passedAt(judge.get(), result.state(), measure, year, own))
                .toList();
        return line.formula(
                "IF(COUNT(%1$s)>0,MIN(%1$s),IF(OR(%2$s),\"failed\",\"\"))",
                String.join(",", cells),
                cells.stream().map(cell -> cell + "=\"failed\"").collect(Collectors.joining(",")));
    }

    /** The years of the set's Poisson baseline, and then the latest. */
    private List<String> counted(Result result, Figure figure) {
        YearRange window = YearRange.window(result.year());
        return IntStream.concat(
                        PoissonReading.of(scope.set()).earlierYears(scope.set(), window).stream(),
                        IntStream.of(window.to()))
                .mapToObj(year -> rates.figure(scope.set(), result.state(), year, figure))
                .toList();
    }

    /** The set that judges a year at step 3 ({@link Reading#EARLIER_YEARS}). */
    private static Optional<ReferenceSet> judge(DocumentScope scope, int year) {
        return scope.set().binding() ? scope.assessor().bindingSet(year) : Optional.of(scope.set());
    }

    private static String word(boolean passed) {
        return passed ? "passed" : "failed";
    }
}
