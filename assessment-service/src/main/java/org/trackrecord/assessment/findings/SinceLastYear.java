package org.trackrecord.assessment.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;

/**
 * How a year's classes differ from those of the assessment before it.
 *
 * @param worse each new or graver deterioration
 * @param better each deterioration that has ended or eased
 * @param unknown each deterioration that can no longer be assessed, which is no improvement
 * @param gained how many other results can now be assessed
 * @param lost how many other results no longer can
 */
public record SinceLastYear(
        int year, List<Change> worse, List<Change> better, List<Change> unknown, long gained, long lost) {
    public record Change(Result now, Classification before) {}

    /** Null if nothing could be assessed in the year before. A binding set follows the binding set of that year. */
    public static @Nullable SinceLastYear of(Assessor assessor, ResultTable now) {
        int year = now.year() - 1;
        return (now.set().binding() ? assessor.bindingSet(year) : Optional.of(now.set()))
                .map(set -> ResultTable.of(assessor, set, year))
                .filter(before -> !before.assessed().isEmpty())
                .map(before -> between(before, now))
                .orElse(null);
    }

    public static SinceLastYear between(ResultTable before, ResultTable now) {
        Map<List<Object>, Classification> earlier = before.results()
                .collect(
                        Collectors.toMap(result -> List.of(result.state(), result.category()), Result::classification));
        List<Change> worse = new ArrayList<>();
        List<Change> better = new ArrayList<>();
        List<Change> unknown = new ArrayList<>();
        long gained = 0;
        long lost = 0;
        for (Result result : now.results().toList()) {
            Classification was =
                    earlier.getOrDefault(List.of(result.state(), result.category()), Classification.NOT_ASSESSABLE);
            Classification is = result.classification();
            int graver = is.actions().size() - was.actions().size();
            if (graver > 0) {
                worse.add(new Change(result, was));
            } else if (graver < 0) {
                (is == Classification.NOT_ASSESSABLE ? unknown : better).add(new Change(result, was));
            } else if (is != was && is == Classification.ACCEPTABLE) {
                gained++;
            } else if (is != was) {
                lost++;
            }
        }
        return new SinceLastYear(before.year(), worse, better, unknown, gained, lost);
    }

    /** The lists that have something in them, by their headings. */
    public Map<String, List<Change>> groups() {
        Map<String, List<Change>> groups = new LinkedHashMap<>();
        groups.put("Worse", worse);
        groups.put("Better", better);
        groups.put("No longer assessable", unknown);
        groups.values().removeIf(List::isEmpty);
        return groups;
    }
}
