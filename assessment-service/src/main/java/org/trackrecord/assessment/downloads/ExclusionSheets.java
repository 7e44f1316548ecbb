package org.trackrecord.assessment.downloads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.ReferenceSet;

/** The single accident that step 2 may leave out (3.2.3). */
final class ExclusionSheets {
    private static final String WORST = "Worst on record";
    private static final String CEILING = "Ceiling";
    private static final String DECLARED = "No accident was worse than";

    private final Assessor assessor;
    private final RateSheets rates;
    private final AccidentSheet accidents;
    private final FormulaSheet exclusions;
    private final FormulaSheet ceilings;
    private final FormulaSheet declarations;

    ExclusionSheets(Workbook book, Assessor assessor, RateSheets rates) {
        this.assessor = assessor;
        this.rates = rates;
        accidents = new AccidentSheet(book, assessor);
        exclusions = new FormulaSheet(
                book,
                "Exclusions",
                "Set | State | Category | Assessment",
                "Worst recent FWSI | Its year | Highest ceiling of the base years | FWSI left out");
        ceilings = new FormulaSheet(
                book,
                "Ceilings",
                "Set | State | Category | Year",
                "FWSI of the year | Largest accident that is used | " + WORST
                        + " | Listed accidents | Smaller ones, not listed | By the figures | " + CEILING);
        declarations = new FormulaSheet(
                book,
                "Declarations",
                "Set | State | Category | First year | Last year",
                "Revision | " + WORST + " | Casualties reported | " + DECLARED);
    }

    List<FormulaSheet> sheets() {
        return List.of(exclusions, ceilings, declarations, accidents.sheet());
    }

    /** Empty unless the category has an accident on file in a year of the window that is no base year. */
    Optional<FormulaSheet.Line> exclusion(ReferenceSet set, String state, Category category, int assessment) {
        YearRange base = YearRange.base(set);
        List<Integer> recent = YearRange.window(assessment).stream()
                .filter(year -> !base.contains(year))
                .boxed()
                .toList();
        if (recent.stream().noneMatch(year -> accidents.anyOf(state, category, year))) {
            return Optional.empty();
        }
        IntFunction<FormulaSheet.Line> years = year -> ceiling(set, state, category, year);
        return Optional.of(exclusions.line(
                List.of(set.id(), state, ResultWording.category(category), assessment), line -> {
                    String worst = line.formula(
                            "%s",
                            FormulaSheet.over(
                                    "MAX",
                                    recent.stream()
                                            .map(year -> years.apply(year).at(WORST))
                                            .toList()));
                    line.formula(
                            "IF(%s>0,%s,\"\")",
                            worst,
                            FormulaSheet.over(
                                    "MAX",
                                    recent.stream()
                                            .map(year -> "IF(%s=%s,%d,0)"
                                                    .formatted(years.apply(year).at(WORST), worst, year))
                                            .toList()));
                    List<String> inBase = base.stream()
                            .mapToObj(year -> years.apply(year).at(CEILING))
                            .toList();
                    String highest = line.formula(
                            "IF(%s=%d,%s,\"\")",
                            FormulaSheet.over("COUNT", inBase), inBase.size(), FormulaSheet.over("MAX", inBase));
                    line.formula(
                            "IF(ISNUMBER(%2$s),IF(%1$s>%2$s*(1+%3$s),%1$s,0),0)",
                            worst, highest, AboutSheet.Parameter.TIE);
                }));
    }

    /** The formula for a year's rate without the accident. */
    static String rateWithout(FormulaSheet.Line exclusion, FormulaSheet.Line rate) {
        return "IF(AND(ISNUMBER(%1$s),%2$s=%3$s),MAX(0,%4$s-%5$s)/%6$s,%1$s)"
                .formatted(
                        rate.at("Rate"),
                        rate.at("Year"),
                        exclusion.at("Its year"),
                        rate.at("FWSI"),
                        exclusion.at("FWSI left out"),
                        rate.at("Scaling base"));
    }

    private FormulaSheet.Line ceiling(ReferenceSet set, String state, Category category, int year) {
        return ceilings.line(List.of(set.id(), state, ResultWording.category(category), year), line -> {
            String fwsi = line.formula(
                    "%s",
                    rates.rate(set, state, category.measures().get(0), year).at("FWSI"));
            String limit = line.formula("IF(ISNUMBER(%1$s),%1$s*(1+%2$s),1000000000)", fwsi, AboutSheet.Parameter.TIE);
            // Without array formulas, which POI looks up one by one.
            Optional<String> used =
                    accidents.sizes(state, category, year).map(sizes -> "%s,\"<=\"&%s".formatted(sizes, limit));
            String worst = used.map(within -> line.formula(
                            "IF(COUNTIF(%1$s)=0,0,SMALL(%2$s,COUNTIF(%1$s)))",
                            within, accidents.sizes(state, category, year).orElseThrow()))
                    .orElseGet(() -> line.put(0));
            String listed =
                    used.map(within -> line.formula("SUMIF(%s)", within)).orElseGet(() -> line.put(0));
            String others = line.input(accidents.notListed(set, state, category, year));
            List<String> bounds = new ArrayList<>(List.of(line.formula(
                    "IF(ISNUMBER(%1$s),MAX(%2$s,ROUND(%1$s-%3$s-%4$s,1)),\"\")", fwsi, worst, listed, others)));
            for (AccidentDeclaration declared : assessor.ledger().declarations(state)) {
                YearRange span =
                        new YearRange(declared.from(), assessor.ledger().lastYearOf(declared));
                if (span.contains(year)) {
                    bounds.add(declaration(set, declared, span, category).at(DECLARED));
                }
            }
            line.formula("IF(%s>0,%s,\"\")", FormulaSheet.over("COUNT", bounds), FormulaSheet.over("MIN", bounds));
        });
    }

    private FormulaSheet.Line declaration(
            ReferenceSet set, AccidentDeclaration declared, YearRange span, Category category) {
        String state = declared.state();
        return declarations.line(
                List.of(set.id(), state, ResultWording.category(category), span.from(), span.to()), line -> {
                    line.put(assessor.ledger().revision(declared));
                    String worst = line.formula(
                            "%s",
                            FormulaSheet.over(
                                    "MAX",
                                    span.stream()
                                            .mapToObj(year -> ceiling(set, state, category, year)
                                                    .at(WORST))
                                            .toList()));
                    String casualties = line.formula(
                            "%s",
                            FormulaSheet.over(
                                    "SUM",
                                    span.stream()
                                            .boxed()
                                            .flatMap(year -> Stream.of(
                                                            category.victims().killed(),
                                                            category.victims().seriouslyInjured())
                                                    .map(figure -> rates.figure(set, state, year, figure)))
                                            .toList()));
                    line.formula("IF(AND(%1$s=0,%2$s>0),\"\",%1$s)", worst, casualties);
                });
    }
}
