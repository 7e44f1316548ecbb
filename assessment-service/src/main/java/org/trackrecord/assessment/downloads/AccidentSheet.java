package org.trackrecord.assessment.downloads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final Map<List<Object>, List<Listed>> written = new HashMap<>();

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

    /** Whether an accident of that year has casualties of the category. */
    boolean anyOf(String state, Category category, int year) {
        return withCasualties(state, category, year).findAny().isPresent();
    }

    /** The cells with the FWSI of a year's listed accidents. */
    Optional<String> sizes(String state, Category category, int year) {
        return Optional.of(listed(state, year))
                .filter(own -> !own.isEmpty())
                .map(own -> own.get(0).line().downTo(own.get(own.size() - 1).line(), heading(category)));
    }

    /** The FWSI of the year's accidents that are used, and not listed. */
    double notListed(ReferenceSet set, String state, Category category, int year) {
        YearOfAccidents all = assessor.accidents(set, state, category, year);
        double listed = listed(state, year).stream()
                .mapToDouble(each -> size(each.accident(), category))
                .filter(size -> size <= all.worstFwsi())
                .sum();
        return Fwsi.rounded(all.onRecord() - listed);
    }

    private Stream<Accident> withCasualties(String state, Category category, int year) {
        return assessor.ledger().accidents(state, year).stream().filter(accident -> size(accident, category) > 0);
    }

    /** A year's rows are written when a ceiling first needs them. */
    private List<Listed> listed(String state, int year) {
        return written.computeIfAbsent(
                List.of(state, year),
                any -> Stream.of(Category.values())
                        .flatMap(category -> worst(state, category, year))
                        .distinct()
                        .sorted(Comparator.comparing(Accident::date).thenComparing(Accident::id))
                        .map(accident -> new Listed(accident, write(accident)))
                        .toList());
    }

    private Stream<Accident> worst(String state, Category category, int year) {
        int tooLarge = assessor.ledger().sets().stream()
                .mapToInt(set -> assessor.accidents(set, state, category, year)
                        .tooLarge()
                        .size())
                .max()
                .orElse(0);
        return withCasualties(state, category, year)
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
