package org.trackrecord.assessment.method;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.ReferenceSet;

/**
 * The most that one accident of a year can have been ({@link Reading#WORST_ACCIDENT}).
 *
 * @param reportedFwsi null if a figure is missing
 * @param onRecord the FWSI of all its accidents on record
 * @param worstOnRecord that of the worst of them
 * @param ceiling null if nothing bounds it
 * @param declaration the one that lowered the ceiling; null if it rests on the figures
 */
public record YearCeiling(
        int year,
        @Nullable Double reportedFwsi,
        double onRecord,
        double worstOnRecord,
        @Nullable Double ceiling,
        @Nullable Declared declaration) {
    /** The years for which a state has declared that the worst accident of each category is on record. */
    public record Declared(int from, int to, int revision) {}

    static YearCeiling of(ReferenceSet set, StateFigures state, Category category, int year) {
        YearOfAccidents own = state.accidents(year, category, set);
        Double fwsi = own.fwsi();
        Double ceiling = fwsi == null ? null : Math.max(own.worstFwsi(), Fwsi.rounded(fwsi - own.onRecord()));
        Declared lowering = null;
        for (Declared declared : state.declarations()) {
            YearRange span = new YearRange(declared.from(), declared.to());
            Double worst = span.contains(year)
                    ? declaredWorst(span.stream()
                            .mapToObj(each -> state.accidents(each, category, set))
                            .toList())
                    : null;
            if (worst != null && (ceiling == null || worst < ceiling)) {
                ceiling = worst;
                lowering = declared;
            }
        }
        return new YearCeiling(year, fwsi, own.onRecord(), own.worstFwsi(), ceiling, lowering);
    }

    /** Casualties with no accident on record belie the declaration, which then says nothing of the category. */
    private static @Nullable Double declaredWorst(List<YearOfAccidents> span) {
        double worst =
                span.stream().mapToDouble(YearOfAccidents::worstFwsi).max().orElse(0);
        return worst == 0 && span.stream().anyMatch(YearOfAccidents::hasCasualties) ? null : worst;
    }

    /** Infinite if nothing bounds one of the years, and 0 for no year. */
    static double highest(List<YearCeiling> years) {
        return years.stream()
                .mapToDouble(year -> Objects.requireNonNullElse(year.ceiling(), Double.POSITIVE_INFINITY))
                .max()
                .orElse(0);
    }
}
