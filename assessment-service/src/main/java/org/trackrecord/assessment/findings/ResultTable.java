package org.trackrecord.assessment.findings;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.charts.EuropeMap;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.MissingData;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.assessment.wording.NumberWording;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;
import org.trackrecord.web.drawing.Drawing;

/** One year's results under one set, as a table of states by categories. */
public record ResultTable(ReferenceSet set, int year, List<Line> lines) {
    public record Line(String state, List<Result> results) {
        public List<MissingData> missing() {
            return results.stream().flatMap(result -> result.missing().stream()).toList();
        }

        public Classification worst() {
            return results.stream().map(Result::classification).min(WORST_FIRST).orElseThrow();
        }

        public List<Result> deteriorations() {
            return results.stream()
                    .filter(result -> result.classification().deteriorates())
                    .sorted(Comparator.comparing(Result::classification, WORST_FIRST))
                    .toList();
        }
    }

    public record Tally(Classification classification, long count) {}

    private static final Comparator<Classification> WORST_FIRST =
            Comparator.comparingInt(Classification.WORST_FIRST::indexOf);

    public static ResultTable of(Assessor assessor, ReferenceSet set, int year) {
        return of(
                set,
                year,
                assessor.assessments(set, year).stream().map(Assessment::result).toList());
    }

    public static ResultTable of(ReferenceSet set, int year, List<Result> results) {
        List<Line> lines = results.stream().collect(Collectors.groupingBy(Result::state)).entrySet().stream()
                .map(state -> new Line(state.getKey(), state.getValue()))
                .sorted(Comparator.comparing(line -> States.name(line.state())))
                .toList();
        return new ResultTable(set, year, lines);
    }

    public List<Category> categories() {
        return List.of(Category.values());
    }

    public YearRange window() {
        return YearRange.window(year);
    }

    public List<Tally> tallies() {
        return Classification.WORST_FIRST.stream()
                .map(each -> new Tally(each, classed(each).count()))
                .toList();
    }

    /** What the year found, and on how much. */
    public String finding() {
        return assessed().isEmpty()
                ? "No state can be assessed in %d.".formatted(year)
                : deteriorations() + " " + coverage();
    }

    public String coverage() {
        long all = results().count();
        long assessed = all - notAssessable().size();
        return assessed == all
                ? "All %d results could be assessed.".formatted(all)
                : "%s%d of %d results could be assessed.".formatted(mostlyMissing() ? "Only " : "", assessed, all);
    }

    public boolean mostlyMissing() {
        return 2L * notAssessable().size() > results().count();
    }

    /** A state counts once, by its worst class. */
    private String deteriorations() {
        long probable = withWorst(Classification.PROBABLE_DETERIORATION).count();
        long possible = withWorst(Classification.POSSIBLE_DETERIORATION).count();
        if (probable + possible == 0) {
            return (notAssessable().isEmpty()
                            ? "No state shows a deterioration in %d."
                            : "No deterioration was found in %d.")
                    .formatted(year);
        }
        long first = probable > 0 ? probable : possible;
        return "%s %s a %s deterioration in %d%s."
                .formatted(
                        NumberWording.count(first, "state"),
                        first == 1 ? "shows" : "show",
                        probable > 0 ? "probable" : "possible",
                        year,
                        probable > 0 && possible > 0
                                ? ", and %s a possible one".formatted(NumberWording.count(possible, "other"))
                                : "");
    }

    /** The states with a deterioration: the probable ones first, and then those with the most. */
    public List<Line> needingAttention() {
        return lines.stream()
                .filter(line -> !line.deteriorations().isEmpty())
                .sorted(Comparator.comparing(Line::worst, WORST_FIRST)
                        .thenComparingInt(line -> -line.deteriorations().size()))
                .toList();
    }

    /** The states that have a class in some category. */
    public List<Line> assessed() {
        return lines.stream()
                .filter(line -> line.worst() != Classification.NOT_ASSESSABLE)
                .toList();
    }

    public List<Line> unassessed() {
        return withWorst(Classification.NOT_ASSESSABLE).toList();
    }

    public List<Result> notAssessable() {
        return classed(Classification.NOT_ASSESSABLE).toList();
    }

    public Drawing map(Function<String, @Nullable String> addressOfState) {
        return EuropeMap.of(lines.stream()
                .map(line -> new EuropeMap.Entry(line.state(), line.worst(), addressOfState.apply(line.state())))
                .toList());
    }

    public List<Line> withGaps() {
        return lines.stream().filter(line -> !line.missing().isEmpty()).toList();
    }

    private Stream<Result> classed(Classification classification) {
        return results().filter(result -> result.classification() == classification);
    }

    public Stream<Result> results() {
        return lines.stream().flatMap(line -> line.results().stream());
    }

    private Stream<Line> withWorst(Classification classification) {
        return lines.stream().filter(line -> line.worst() == classification);
    }
}
