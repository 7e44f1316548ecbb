package org.trackrecord.assessment.obligations;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.DataRequests;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.ReferenceSet;

/**
 * The figures that one state lacks for a year's assessment.
 *
 * @param missing the gaps that block the most come first
 * @param blocks how many of its results cannot be assessed, or stay provisional, for want of them
 */
public record Completeness(String state, List<Gap> missing, int blocks) {
    /** @param blocks how many results need one of these figures */
    public record Gap(int year, List<Figure> figures, int blocks) {}

    /** The set's members, whether or not they have ever reported, and the other states that it assesses. The worst come first. */
    public static List<Completeness> of(Assessor assessor, ReferenceSet set, int year) {
        if (!set.judges(year)) {
            throw Refusal.notFound(
                    Message.of("year-not-assessed").with("set", set.id()).with("year", year));
        }
        return Stream.concat(
                        set.memberStates().stream(),
                        assessor.assessments(set, year).stream()
                                .map(assessment -> assessment.key().state()))
                .distinct()
                .map(state -> of(assessor, set, year, state))
                .sorted(Comparator.comparingInt((Completeness each) -> -each.blocks())
                        .thenComparingInt(each -> -each.missing().size())
                        .thenComparing(Completeness::state))
                .toList();
    }

    private static Completeness of(Assessor assessor, ReferenceSet set, int year, String state) {
        List<List<DataRequests.Figures>> byResult = Stream.of(Category.values())
                .map(category -> assessor.requests(set, new ResultKey(set.id(), year, state, category))
                        .figures())
                .filter(wanted -> !wanted.isEmpty())
                .toList();
        List<Gap> gaps = byResult.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(DataRequests.Figures::year))
                .entrySet()
                .stream()
                .map(wanted -> new Gap(
                        wanted.getKey(),
                        wanted.getValue().stream()
                                .flatMap(each -> each.figures().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        wanted.getValue().size()))
                .sorted(Comparator.comparingInt((Gap gap) -> -gap.blocks()).thenComparingInt(gap -> -gap.year()))
                .toList();
        return new Completeness(state, gaps, byResult.size());
    }

    public List<Integer> years() {
        return missing.stream().map(Gap::year).sorted().toList();
    }

    /** For each list of figures, the years that lack just those. */
    public Map<List<Figure>, List<Integer>> yearsByFigures() {
        return missing.stream()
                .collect(Collectors.groupingBy(
                        Gap::figures,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.mapping(Gap::year, Collectors.toList()),
                                years -> years.stream().sorted().toList())));
    }
}
