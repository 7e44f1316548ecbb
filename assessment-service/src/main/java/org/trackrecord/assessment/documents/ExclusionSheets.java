package org.trackrecord.assessment.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Fwsi;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Victims;

/** The single accident that step 2 may leave out (3.2.3). */
final class ExclusionSheets {
    /** No lesser accident of a year can be a period's worst, and this bounds the workbook's size. */
    private static final int WORST_KEPT = 3;

    private final Ledger ledger;
    private final RateSheets rates;
    private final FormulaSheet exclusions;
    private final FormulaSheet accidents;
    private final Map<String, List<FormulaSheet.Line>> filed = new HashMap<>();

    ExclusionSheets(Workbook book, Ledger ledger, RateSheets rates) {
        this.ledger = ledger;
        this.rates = rates;
        exclusions = new FormulaSheet(
                book,
                "Exclusions",
                "Set | State | Category | Assessment",
                "Worst recent FWSI | Its year | Worst FWSI in the base years | Base years had no casualty | FWSI left out");
        List<String> headings = new ArrayList<>(List.of("Revision", "Date", "Year"));
        for (Category category : Category.values()) {
            headings.addAll(List.of(
                    RateSheets.heading(category.victims().killed()),
                    RateSheets.heading(category.victims().seriouslyInjured()),
                    fwsi(category)));
        }
        accidents = new FormulaSheet(book, "Accidents", "State | Accident", String.join(" | ", headings));
    }

    List<FormulaSheet> sheets() {
        return List.of(exclusions, accidents);
    }

    /** Empty for a state with no accident on file. */
    Optional<FormulaSheet.Line> exclusion(ReferenceSet set, String state, Category category, int assessment) {
        List<FormulaSheet.Line> own = filed.computeIfAbsent(state, this::file);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        String year = own.get(0).downTo(own.get(own.size() - 1), "Year");
        String fwsi = own.get(0).downTo(own.get(own.size() - 1), fwsi(category));
        String inBase = within(year, YearRange.base(set));
        String recent = within(year, YearRange.window(assessment)) + "*(1-" + inBase + ")";
        return Optional.of(exclusions.line(
                List.of(set.id(), state, ResultWording.category(category), assessment), line -> {
                    String worst = line.formula("SUMPRODUCT(MAX(%s*%s))", recent, fwsi);
                    line.formula("IF(%3$s>0,SUMPRODUCT(MAX(%1$s*(%2$s=%3$s)*%4$s)),\"\")", recent, fwsi, worst, year);
                    String worstInBase = line.formula("SUMPRODUCT(MAX(%s*%s))", inBase, fwsi);
                    List<String> base = YearRange.base(set).stream()
                            .mapToObj(each -> rates.rate(
                                            set, state, category.measures().get(0), each)
                                    .at("FWSI"))
                            .toList();
                    String quiet = line.formula(
                            "AND(%s=%d,%s=0)",
                            FormulaSheet.over("COUNT", base), base.size(), FormulaSheet.over("SUM", base));
                    line.formula(
                            "IF(AND(OR(%2$s>0,%3$s),%1$s>%2$s*(1+%4$s)),%1$s,0)",
                            worst, worstInBase, quiet, AboutSheet.Parameter.TIE);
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

    private List<FormulaSheet.Line> file(String state) {
        return ledger.accidents(state).stream()
                .collect(Collectors.groupingBy(accident -> accident.date().getYear()))
                .values()
                .stream()
                .flatMap(year -> Stream.of(Victims.values()).flatMap(victims -> worst(year, victims)))
                .distinct()
                .sorted(Comparator.comparing(Accident::date).thenComparing(Accident::id))
                .map(accident -> accidents.line(
                        List.of(state, accident.id(), ledger.revision(accident), accident.date()), line -> {
                            line.input(accident.date().getYear());
                            for (Category category : Category.values()) {
                                String killed = line.input(accident.killed(category.victims()));
                                String injured = line.input(accident.seriouslyInjured(category.victims()));
                                line.formula("(%1$s*%3$s+%2$s)/%3$s", killed, injured, AboutSheet.Parameter.INJURIES);
                            }
                        }))
                .toList();
    }

    private static Stream<Accident> worst(List<Accident> year, Victims victims) {
        return year.stream()
                .sorted(Comparator.comparingDouble(
                        accident -> -Fwsi.of(accident.killed(victims), accident.seriouslyInjured(victims))))
                .limit(WORST_KEPT);
    }

    private static String within(String year, YearRange years) {
        return "(%1$s>=%2$d)*(%1$s<=%3$d)".formatted(year, years.from(), years.to());
    }

    private static String fwsi(Category category) {
        return ResultWording.category(category) + ": FWSI";
    }
}
