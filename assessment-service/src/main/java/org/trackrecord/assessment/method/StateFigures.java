package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;

/** One state's reports and accidents, indexed for the calculation. It does not refer to its ledger. */
final class StateFigures {
    static final StateFigures NONE = of(Ledger.EMPTY, "");

    private record Filing(Report report, int revision) {}

    private record Summary(int year, Category category, Source prevailing) {}

    private final Map<Integer, Map<Source, Filing>> byYear = new HashMap<>();
    private final Map<Integer, List<Ledger.Filed>> accidents;
    private final Set<Integer> partYears = new HashSet<>();
    private final List<YearCeiling.Declared> declarations = new ArrayList<>();

    /** A year can have hundreds of accidents, and a dozen assessments look at it. */
    private final Map<Summary, YearOfAccidents> summaries = new ConcurrentHashMap<>();

    private StateFigures(Map<Integer, List<Ledger.Filed>> accidents) {
        this.accidents = accidents;
    }

    static StateFigures of(Ledger ledger, String state) {
        StateFigures figures = new StateFigures(ledger.accidentsByYear(state));
        ledger.reports(state).stream()
                .filter(ledger::isPartYear)
                .forEach(report -> figures.partYears.add(report.year()));
        for (Report report : ledger.wholeYears(state)) {
            figures.byYear
                    .computeIfAbsent(report.year(), year -> new EnumMap<>(Source.class))
                    .put(report.source(), new Filing(report, ledger.revision(report)));
        }

        for (AccidentDeclaration declared : ledger.declarations(state)) {
            figures.declarations.add(
                    new YearCeiling.Declared(declared.from(), ledger.lastYearOf(declared), ledger.revision(declared)));
        }
        return figures;
    }

    Set<Integer> reportedYears() {
        return byYear.keySet();
    }

    YearOfAccidents accidents(int year, Category category, ReferenceSet set) {
        return summaries.computeIfAbsent(
                new Summary(year, category, set.prevailingSource()),
                any -> YearOfAccidents.of(
                        Observation.of(year, category.measures().get(0), YearReader.of(this, year, set)),
                        category.victims(),
                        accidents.getOrDefault(year, List.of())));
    }

    boolean hasPartYearIn(YearRange years) {
        return partYears.stream().anyMatch(years::contains);
    }

    List<YearCeiling.Declared> declarations() {
        return declarations;
    }

    /** Whether step 2 may find otherwise in any year. A declaration ties each of its years to the figures of the others. */
    boolean accidentsDifferFrom(StateFigures other) {
        return !accidents.equals(other.accidents)
                || !declarations.equals(other.declarations)
                || (!declarations.isEmpty() && !byYear.equals(other.byYear));
    }

    /** A figure from the prevailing source, else from the other (1.1.2); null if neither gives it. */
    @Nullable
    CitedFigure input(int year, Figure figure, Source prevailing) {
        Map<Source, Filing> filings = filings(year);
        CitedFigure first = input(filings.get(prevailing), figure);
        CitedFigure second = input(filings.get(prevailing == Source.CSI ? Source.EUROSTAT : Source.CSI), figure);
        if (first == null) {
            return second;
        }
        return second == null || second.value() == first.value()
                ? first
                : new CitedFigure(figure, first.value(), first.source(), first.revision(), second.value());
    }

    /** The years whose reports are not the same in both. */
    Set<Integer> yearsDifferingFrom(StateFigures other) {
        Set<Integer> years = new HashSet<>(reportedYears());
        years.addAll(other.reportedYears());
        years.removeIf(year -> filings(year).equals(other.filings(year)));
        return years;
    }

    private Map<Source, Filing> filings(int year) {
        return byYear.getOrDefault(year, Map.of());
    }

    private static @Nullable CitedFigure input(@Nullable Filing filing, Figure figure) {
        if (filing == null) {
            return null;
        }
        Double value = filing.report().figures().get(figure);
        if (value == null || (figure.isScalingBase() && value == 0)) {
            return null;
        }
        return new CitedFigure(figure, value, filing.report().source(), filing.revision(), null);
    }
}
