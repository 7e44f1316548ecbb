package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.MissingData;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.reports.Figure;

/** What keeps results from being assessable, in sentences. */
@TemplateExtension(namespace = "gaps")
public final class GapWording {
    private static final String TOO_FEW = "too few casualties to compute a target";

    /** Figures that lack the same years share a sentence. */
    public static List<String> sentences(List<MissingData> missing) {
        Map<Figure, SortedSet<Integer>> years = new EnumMap<>(Figure.class);
        SortedSet<Category> discretionary = new TreeSet<>();
        for (MissingData gap : missing) {
            Figure figure = gap.figure();
            if (figure == null) {
                discretionary.add(Category.of(gap.measure()));
            } else {
                years.computeIfAbsent(figure, f -> new TreeSet<>()).addAll(gap.years());
            }
        }
        List<String> sentences = new ArrayList<>(notReported(years));
        if (!discretionary.isEmpty()) {
            sentences.add("The Agency has to set a reference value, as more than two base years had no casualty: %s."
                    .formatted(discretionary.stream()
                            .map(ResultWording::category)
                            .collect(Collectors.joining(", "))
                            .toLowerCase(Locale.ROOT)));
        }
        return sentences;
    }

    /** The years that lack each figure. */
    public static List<String> notReported(Map<Figure, SortedSet<Integer>> years) {
        Map<String, List<Figure>> byYears = new TreeMap<>();
        years.forEach((figure, lacking) -> byYears.computeIfAbsent(
                        NumberWording.years(List.copyOf(lacking)), y -> new ArrayList<>())
                .add(figure));
        List<String> sentences = new ArrayList<>();
        byYears.forEach((lacking, figures) ->
                sentences.add("Not reported for %s: %s.".formatted(lacking, ResultWording.figures(figures))));
        return sentences;
    }

    /** The least that would make a result assessable, in a few words. */
    public static String brief(List<MissingData> missing) {
        List<MissingData> nearest = missing.stream()
                .collect(Collectors.groupingBy(MissingData::measure, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .min(Comparator.comparingInt(
                        (List<MissingData> gaps) -> yearsWithoutFigures(gaps).size()))
                .orElse(List.of());
        List<Integer> years = yearsWithoutFigures(nearest);
        return years.isEmpty() ? TOO_FEW : "figures missing for " + NumberWording.years(years);
    }

    /** Why some results are not assessable, and who can change that. */
    public static List<String> summary(List<Result> notAssessable) {
        long tooFew = notAssessable.stream()
                .filter(result -> brief(result.missing()).equals(TOO_FEW))
                .count();
        long lacking = notAssessable.size() - tooFew;
        List<String> sentences = new ArrayList<>();
        if (tooFew > 0) {
            sentences.add(
                    "For %s, more than two base years had no casualty. No target can be computed from so few, and the Decision leaves it to the Agency to choose one."
                            .formatted(NumberWording.count(tooFew, "result")));
        }
        if (lacking > 0) {
            sentences.add(
                    "For %s, figures are missing. The state can report them, and an adopted value does as well as those of the base years."
                            .formatted(NumberWording.count(lacking, "result")));
        }
        return sentences;
    }

    private static List<Integer> yearsWithoutFigures(List<MissingData> gaps) {
        return gaps.stream()
                .filter(gap -> gap.figure() != null)
                .flatMap(gap -> gap.years().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A query's text, from the years that lack each list of figures. */
    public static String request(Map<List<Figure>, List<Integer>> years) {
        String text = years.entrySet().stream()
                .map(gap -> "Please report for %s: %s."
                        .formatted(NumberWording.years(gap.getValue()), ResultWording.figures(gap.getKey())))
                .collect(Collectors.joining("\n"));
        // It travels in an address.
        return text.length() > 1500 ? "Please report the figures that your state's page lists as missing." : text;
    }
}
