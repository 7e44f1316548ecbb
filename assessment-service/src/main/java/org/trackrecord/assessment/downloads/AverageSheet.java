package org.trackrecord.assessment.downloads;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/** The weighted average of a run of years (2.3.1, 3.3.1), one to a row. */
final class AverageSheet {
    static final String AVERAGE = "Weighted average";

    private final FormulaSheet sheet;

    /** The sheet has columns for the longest run. */
    AverageSheet(Workbook book, int longest) {
        List<String> headings = new ArrayList<>(List.of("Year 1", "Last year"));
        IntStream.rangeClosed(1, longest).forEach(year -> headings.add(rate(year)));
        headings.add("Plain mean");
        IntStream.rangeClosed(1, longest).forEach(year -> headings.add("Weight " + year));
        headings.add(AVERAGE);
        sheet = new FormulaSheet(book, "Averages", "Set | State | Measure | Series", String.join(" | ", headings));
    }

    FormulaSheet sheet() {
        return sheet;
    }

    /** {@code rateOf} gives the formula for a year's rate. */
    FormulaSheet.Line of(
            ReferenceSet set,
            String state,
            Measure measure,
            String series,
            YearRange years,
            IntFunction<String> rateOf) {
        return sheet.line(List.of(set.id(), state, measure, series, years.from(), years.to()), line -> {
            List<String> rates = years.stream()
                    .mapToObj(year -> line.rate("%s", rateOf.apply(year)))
                    .toList();
            line.skipTo("Plain mean");
            String mean = line.rate("IF(COUNT(%1$s)=%2$d,AVERAGE(%1$s),\"\")", range(rates), rates.size());
            List<String> weights = rates.stream()
                    .map(rate -> line.rate(
                            "IF(N(%2$s)>0,1/MAX(ABS(%1$s-%2$s),%3$s*%2$s),\"\")",
                            rate, mean, AboutSheet.Parameter.FLOOR))
                    .toList();
            line.skipTo(AVERAGE);
            line.rate("IF(N(%1$s)>0,SUMPRODUCT(%2$s,%3$s)/SUM(%3$s),%1$s)", mean, range(rates), range(weights));
        });
    }

    static String rates(FormulaSheet.Line line, YearRange years) {
        return line.across(rate(1), rate(years.to() - years.from() + 1));
    }

    private static String rate(int year) {
        return "Rate " + year;
    }

    private static String range(List<String> cells) {
        return cells.get(0) + ":" + cells.get(cells.size() - 1);
    }
}
