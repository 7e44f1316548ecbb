package org.trackrecord.assessment.downloads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Fwsi;
import org.trackrecord.assessment.method.YearOfAccidents;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.ReferenceSet;

/** The single accidents that can matter at step 2. A state can have thousands, so a year's small ones are only summed. */
final class AccidentSheet {
    private static final int WORST_KEPT = 3;

    private record Listed(Accident accident, FormulaSheet.Line line) {}

    private final Assessor assessor;
    private final FormulaSheet sheet;
    private final Map<String, Map<Integer, List<Listed>>> byState = new HashMap<>();

    AccidentSheet(Workbook book, Assessor assessor) {
        this.assessor = assessor;
        List<String> headings = new ArrayList<>(List.of("Revision", "Date"));
        for (Category category : Category.values()) {
            headings.addAll(List.of(
                    RateSheets.heading(category.victims().killed()),
                    RateSheets.heading(category.victims().seriouslyInjured()),
                    heading(category)));
        }
        sheet = new FormulaSheet(book, "Accidents", "State | Accident", String.join(" | ", headings));
    }

    FormulaSheet sheet() {
        return sheet;
    }

    boolean anyOf(String state) {
        return !listed(state).isEmpty();
    }

    /** The cells with the FWSI of a year's listed accidents. */
    Optional<String> sizes(String state, Category category, int year) {
        return Optional.ofNullable(listed(state).get(year))
                .map(own -> own.get(0).line().downTo(own.get(own.size() - 1).line(), heading(category)));
    }

    /** The FWSI of the year's accidents that are used, and not listed. */
    double notListed(ReferenceSet set, String state, Category category, int year) {
        YearOfAccidents all = assessor.accidents(set, state, category, year);
        double listed = listed(state).getOrDefault(year, List.of()).stream()
                .mapToDouble(each -> size(each.accident(), category))
                .filter(size -> size <= all.worstFwsi())
                .sum();
        return Fwsi.rounded(all.onRecord() - listed);
    }

    private Map<Integer, List<Listed>> listed(String state) {
        return byState.computeIfAbsent(
                state,
                any -> assessor.ledger().accidents(state).stream()
                        .collect(Collectors.groupingBy(
                                accident -> accident.date().getYear()))
                        .values()
                        .stream()
                        .flatMap(year -> Stream.of(Category.values()).flatMap(category -> worst(year, category)))
                        .distinct()
                        .sorted(Comparator.comparing(Accident::date).thenComparing(Accident::id))
                        .map(accident -> new Listed(accident, write(accident)))
                        .collect(Collectors.groupingBy(
                                each -> each.accident().date().getYear())));
    }

    private Stream<Accident> worst(List<Accident> year, Category category) {
        Accident any = year.get(0);
        int tooLarge = assessor.ledger().sets().stream()
                .mapToInt(set -> assessor.accidents(
                                set, any.state(), category, any.date().getYear())
                        .tooLarge()
                        .size())
                .max()
                .orElse(0);
        return year.stream()
                .sorted(Comparator.comparingDouble(accident -> -size(accident, category)))
                .limit((long) tooLarge + WORST_KEPT);
    }

    private FormulaSheet.Line write(Accident accident) {
        return sheet.line(
                List.of(accident.state(), accident.id(), assessor.ledger().revision(accident), accident.date()),
                line -> {
                    for (Category category : Category.values()) {
                        RateSheets.fwsi(
                                line,
                                line.input(accident.killed(category.victims())),
                                line.input(accident.seriouslyInjured(category.victims())));
                    }
                });
    }

    private static double size(Accident accident, Category category) {
        return Fwsi.of(accident.killed(category.victims()), accident.seriouslyInjured(category.victims()));
    }

    private static String heading(Category category) {
        return ResultWording.category(category) + ": FWSI";
    }
}
