package org.trackrecord.crossing.downloads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.trackrecord.crossing.pages.Language;
import org.trackrecord.crossing.pages.StudyMessages;
import org.trackrecord.crossing.pages.TreatedCrossing;

/** The workbook's programme of works: one row for each crossing, and the totals by treatment and by commune. */
record WorksSheets(List<TreatedCrossing> crossings, ResultSheet works, ResultSheet totals, Language language) {
    private static final int COST = 5;
    private static final int TREATMENT_GROUP = 9;
    private static final int COMMUNE_GROUP = 10;

    void write(RatingSheet before, RatingSheet after) {
        StudyMessages terms = language.messages();
        WorkbookMessages own = language.bundle(WorkbookMessages.class);
        Function<TreatedCrossing, String> commune =
                at -> Objects.requireNonNullElse(at.crossing().site().commune(), own.noCommune());
        works.headings(
                List.of(
                        terms.crossing(),
                        terms.position(),
                        terms.commune(),
                        terms.roadName(),
                        terms.treatment(),
                        terms.cost(),
                        terms.riskBefore(),
                        terms.riskAfter(),
                        terms.detail(),
                        own.groupOf(terms.treatment()),
                        own.groupOf(terms.commune())),
                14,
                14,
                26,
                22,
                34,
                16,
                14,
                14,
                90);
        int row = 0;
        for (TreatedCrossing at : crossings) {
            works.put(++row, 0, at.crossing().id());
            works.put(row, 1, language.position(at.crossing().km()));
            works.put(row, 2, commune.apply(at));
            works.put(row, 3, at.crossing().site().roadName());
            works.put(row, 4, at.kind(language));
            works.input(row, COST, at.option().cost());
            works.format(row, COST, ResultSheet.EUROS);
            works.formula(row, 6, before.cell("risk", row), ResultSheet.RISK);
            works.formula(row, 7, after.cell("risk", row), ResultSheet.RISK);
            works.put(row, 8, at.treatment(language));
        }
        totals.headings(List.of(terms.treatment(), terms.crossings(), terms.cost()), 38, 18, 18);
        int next = totals(1, at -> at.kind(language), TREATMENT_GROUP);
        totals.heading(next + 1, List.of(terms.commune(), terms.crossings(), terms.cost()));
        totals(next + 2, commune, COMMUNE_GROUP);
    }

    /** For another sheet's formula. */
    String costs() {
        return column(COST);
    }

    /** A group goes by its row among the totals, since SUMIF would take a name for a pattern. Gives the first free row. */
    private int totals(int first, Function<TreatedCrossing, String> name, int groupColumn) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int i = 0; i < crossings.size(); i++) {
            works.put(
                    i + 1,
                    groupColumn,
                    1 + rows.computeIfAbsent(name.apply(crossings.get(i)), any -> first + rows.size()));
        }
        rows.forEach((group, row) -> {
            String members = column(groupColumn) + "," + (row + 1);
            totals.put(row, 0, group);
            totals.formula(row, 1, "COUNTIF(" + members + ")");
            totals.formula(row, 2, "SUMIF(" + members + "," + costs() + ")", ResultSheet.EUROS);
        });
        int last = first + rows.size();
        totals.heading(last, List.of(language.messages().total()));
        totals.formula(last, 1, "SUM(" + totals.column(1, first - 1, last - 1) + ")");
        totals.formula(last, 2, "SUM(" + totals.column(2, first - 1, last - 1) + ")", ResultSheet.EUROS);
        return last + 1;
    }

    private String column(int column) {
        return works.column(column, 1, Math.max(1, crossings.size()));
    }
}
