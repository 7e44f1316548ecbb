package org.trackrecord.assessment.downloads;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.trackrecord.assessment.method.Cst;
import org.trackrecord.assessment.method.Fwsi;
import org.trackrecord.assessment.method.Nrv;
import org.trackrecord.assessment.method.StepRules;
import org.trackrecord.assessment.method.WeightedAverage;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.tabular.StoredResults;

/** The first sheet: what the workbook is, whether it agrees with TrackRecord, and the method's constants. */
final class AboutSheet {
    private static final int FIRST_PARAMETER_ROW = 8;

    /** {@link #toString()} is its cell. */
    enum Parameter {
        INJURIES("Serious injuries that weigh as one death (article 3 d)", Fwsi.INJURIES_PER_FATALITY),
        FLOOR("Least distance from the mean, as a share of it (2.3.1 c)", WeightedAverage.SMALLEST_DIFFERENCE),
        ZERO_YEARS("Most base years without casualties (2.1.1 c)", Nrv.MOST_ZERO_YEARS),
        AVERAGE_FACTOR("Multiple of the European average (2.2.1 b)", Cst.AVERAGE_FACTOR),
        TOLERANCE("Range of tolerance, as a multiple of the target (3.2.3)", StepRules.TOLERANCE_FACTOR),
        TIE("Relative difference below which two values are equal", StepRules.TIE);

        private final String label;
        private final double value;

        Parameter(String label, double value) {
            this.label = label;
            this.value = value;
        }

        private int row() {
            return FIRST_PARAMETER_ROW + List.of(values()).indexOf(this);
        }

        @Override
        public String toString() {
            return "About!$B$" + (row() + 1);
        }
    }

    private static final int CONFIDENCE_ROW = FIRST_PARAMETER_ROW + Parameter.values().length;
    static final String CONFIDENCE = "About!$B$" + (CONFIDENCE_ROW + 1);

    private static final String GUIDE = """
            How to read it|Blue cells are inputs: change one and everything follows. Columns headed TrackRecord hold the service's values as plain numbers. All else is formulas, stored with their results unless the workbook has over 200,000 cells. Rates are per single unit of traffic, as in the API: 9.310E-09 is the 9.31 per billion of the pages and the Official Journal. An empty result means that a figure is missing. Filter rows, but do not sort them.
            Results|Steps 3 and 4, and the class. A count is within the Poisson bound exactly when the probability of a lower count is below the confidence.
            Steps|Steps 1 and 2 for each measure, in this assessment and, for step 3, in the two before.
            Exclusions|Whether step 2 may leave out an accident, where the category has a recent one on file. It must be worse than every base year's ceiling.
            Ceilings|The most that one accident of a year can have been, by the year's figures or by a declaration. An accident larger than its year is not used.
            Declarations|The years for which a state has declared that its worst accidents are on record, and what that says of each category.
            NRVs|National reference values, computed beside adopted.
            CSTs|Common safety targets, computed beside adopted.
            Averages|Each run of years with its rates, plain mean, weights and weighted average.
            Europe|Yearly sums over the members whose base years are complete.
            Rates|Fatalities and weighted serious injuries (FWSI), scaling base and rate.
            Figures|Each figure from the prevailing source, else from the other.
            Reports|The figures as reported, with their revisions.
            Accidents|Single accidents with casualties: for each state, category and year that has a ceiling, the three worst that are used, and any that is larger.""";

    static void write(Worksheet sheet, DocumentScope scope, List<FormulaSheet> checked) {
        ReferenceSet set = scope.set();
        sheet.width(0, 56);
        sheet.width(1, 100);
        sheet.value(0, 0, "Audit workbook for the assessment of " + scope.year());
        sheet.style(0, 0).bold().fontSize(14).set();
        row(sheet, 1, "Notice", Objects.requireNonNullElse(scope.notice(), "None"));
        row(
                sheet,
                2,
                "Reference set",
                "%s, revision %d, %s".formatted(set.id(), scope.revision(), set.binding() ? "binding" : "not binding"));
        row(sheet, 3, "The set's note", Objects.requireNonNullElse(set.note(), "None"));
        row(sheet, 4, "Method", scope.method());
        row(sheet, 5, "Position in the log, of live figures and no issued edition", scope.position());
        row(sheet, 6, "Rows that disagree with TrackRecord", 0);
        sheet.formula(
                6,
                1,
                StoredResults.escaped(checked.stream()
                        .map(each ->
                                "ROWS(%1$s)-COUNTIF(%1$s,\"yes\")-COUNTBLANK(%1$s)".formatted(each.column("Agrees")))
                        .collect(Collectors.joining("+"))));
        sheet.range(6, 0, 6, 1)
                .style()
                .bold()
                .horizontalAlignment("left")
                .fillColor("E3EAF1")
                .set();
        for (Parameter parameter : Parameter.values()) {
            row(sheet, parameter.row(), parameter.label, parameter.value);
        }
        row(sheet, CONFIDENCE_ROW, "Confidence of the Poisson bound (3.2.5)", set.poissonConfidence());
        sheet.range(FIRST_PARAMETER_ROW, 1, CONFIDENCE_ROW, 1)
                .style()
                .fontColor(FormulaSheet.INPUT_COLOUR)
                .horizontalAlignment("left")
                .set();
        row(
                sheet,
                CONFIDENCE_ROW + 1,
                "Baseline of the Poisson bound (3.2.5)",
                ResultWording.baseline(set.poissonBaseline()));
        int row = CONFIDENCE_ROW + 3;
        for (String line : GUIDE.lines().toList()) {
            row(sheet, row++, line.substring(0, line.indexOf('|')), line.substring(line.indexOf('|') + 1));
        }
    }

    private static void row(Worksheet sheet, int row, String label, Object value) {
        sheet.value(row, 0, label);
        sheet.style(row, 0).verticalAlignment("top").set();
        if (value instanceof Number number) {
            sheet.value(row, 1, number);
        } else {
            sheet.value(row, 1, value.toString());
        }
        sheet.style(row, 1)
                .wrapText(true)
                .horizontalAlignment("left")
                .verticalAlignment("top")
                .set();
    }
}
