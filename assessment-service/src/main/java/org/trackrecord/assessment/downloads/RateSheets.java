package org.trackrecord.assessment.downloads;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ScalingBase;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;

/** From the reports to each year's rate (1.1.2, appendix 1). A row is written when a formula first needs it. */
final class RateSheets {
    private final Ledger ledger;
    private final FormulaSheet rates;
    private final FormulaSheet figures;
    private final FormulaSheet reports;

    RateSheets(Workbook book, Ledger ledger) {
        this.ledger = ledger;
        rates = new FormulaSheet(
                book, "Rates", "State | Measure | Year | Prevailing source", "FWSI | Scaling base | Rate");
        String all = Stream.of(Figure.values()).map(RateSheets::heading).collect(Collectors.joining(" | "));
        figures = new FormulaSheet(book, "Figures", "State | Year | Prevailing source", all);
        reports = new FormulaSheet(book, "Reports", "State | Year | Source", "Revision | " + all);
    }

    List<FormulaSheet> sheets() {
        return List.of(rates, figures, reports);
    }

    FormulaSheet.Line rate(ReferenceSet set, String state, Measure measure, int year) {
        return rates.line(List.of(state, measure, year, set.prevailingSource()), line -> {
            Victims victims = Category.of(measure).victims();
            String fwsi = fwsi(
                    line,
                    figure(set, state, year, victims.killed()),
                    figure(set, state, year, victims.seriouslyInjured()));
            List<String> parts = ScalingBase.figures(measure).stream()
                    .map(part -> figure(set, state, year, part))
                    .toList();
            String base =
                    line.formula("IF(COUNT(%s)=%d,%s,\"\")", String.join(",", parts), parts.size(), scalingBase(parts));
            line.rate("IF(COUNT(%1$s,%2$s)=2,%1$s/%2$s,\"\")", fwsi, base);
        });
    }

    /** The cell that holds a figure as this set reads it. */
    String figure(ReferenceSet set, String state, int year, Figure figure) {
        return figures.line(List.of(state, year, set.prevailingSource()), line -> {
                    List<FormulaSheet.Line> sources = sources(set.prevailingSource(), state, year);
                    for (Figure each : Figure.values()) {
                        String formula = otherwise(line, each);
                        for (FormulaSheet.Line source : sources) {
                            String test = each.isScalingBase() ? "N(%1$s)>0" : "ISNUMBER(%1$s)";
                            formula = ("IF(" + test + ",%1$s,%2$s)").formatted(source.at(heading(each)), formula);
                        }
                        line.formula("%s", formula);
                    }
                })
                .at(heading(figure));
    }

    static String fwsi(FormulaSheet.Line line, String killed, String injured) {
        return line.formula(
                "IF(COUNT(%1$s,%2$s)=2,(%1$s*%3$s+%2$s)/%3$s,\"\")", killed, injured, AboutSheet.Parameter.INJURIES);
    }

    /** One figure, or train-km times crossings over track-km. */
    static String scalingBase(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : "%s*%s/%s".formatted(parts.toArray());
    }

    static String heading(Figure figure) {
        return StringUtils.capitalize(figure.words());
    }

    /** A total that no source gives is the sum of the five groups. Any other figure is then missing. */
    private static String otherwise(FormulaSheet.Line line, Figure figure) {
        boolean killed = figure == Victims.TOTAL.killed();
        if (!killed && figure != Victims.TOTAL.seriouslyInjured()) {
            return "\"\"";
        }
        String groups = Victims.GROUPS.stream()
                .map(group -> line.at(heading(killed ? group.killed() : group.seriouslyInjured())))
                .collect(Collectors.joining(","));
        return "IF(COUNT(%1$s)=%2$d,SUM(%1$s),\"\")".formatted(groups, Victims.GROUPS.size());
    }

    /** The prevailing source comes last, and has a row even with no report, for figures to be tried in. */
    private List<FormulaSheet.Line> sources(Source prevailing, String state, int year) {
        Stream<Source> others = Stream.of(Source.values())
                .filter(source -> source != prevailing
                        && ledger.wholeYear(state, year, source).isPresent());
        return Stream.concat(others, Stream.of(prevailing))
                .map(source -> reports.line(List.of(state, year, source), line -> {
                    Optional<Report> report = ledger.wholeYear(state, year, source);
                    line.put(
                            report.map(filed -> (Object) ledger.revision(filed)).orElse("no report"));
                    Map<Figure, Double> given = report.map(Report::figures).orElse(Map.of());
                    Stream.of(Figure.values()).forEach(figure -> line.input(given.get(figure)));
                }))
                .toList();
    }
}
