package org.trackrecord.ingest.imports;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trackrecord.input.LooseText;
import org.trackrecord.reports.requests.StateNames;

/** The states, years and figures that were read from a table. Text that only repeats them tells nothing new. */
public final class WordsRead implements Predicate<String> {
    private static final int MAX_WORDS = 16;
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d\\h,.;:()'’–-]{1,200}");
    private static final Pattern YEAR = Pattern.compile("\\b\\d{4}\\b");
    private static final Pattern BREAK = Pattern.compile("[,;:]|\\h[-–]\\h");

    private final Set<String> states = new HashSet<>();
    private final Set<Integer> years = new HashSet<>();
    private final Set<FigureWithUnit> figures = new HashSet<>();

    public void add(String state, int year) {
        states.add(state);
        years.add(year);
    }

    public void add(FigureWithUnit figure) {
        figures.add(figure);
    }

    @Override
    public boolean test(String text) {
        String rest = YEAR.matcher(text)
                .replaceAll(year -> years.contains(Integer.valueOf(year.group())) ? "" : year.group());
        return PLAIN.matcher(text).matches() && BREAK.splitAsStream(rest).allMatch(this::isPartRead);
    }

    /** A state, a figure, or both in either order. Two names side by side may mean a third thing. */
    private boolean isPartRead(String part) {
        List<String> words = List.of(part.split("\\h+", -1));
        return words.size() <= MAX_WORDS
                && IntStream.rangeClosed(0, words.size()).anyMatch(at -> {
                    String left = String.join(" ", words.subList(0, at));
                    String right = String.join(" ", words.subList(at, words.size()));
                    return (isState(left) && isFigure(right)) || (isState(right) && isFigure(left));
                });
    }

    private boolean isState(String text) {
        return LooseText.key(text).isEmpty()
                || StateNames.state(text.strip()).filter(states::contains).isPresent();
    }

    private boolean isFigure(String text) {
        return LooseText.key(text).isEmpty()
                || FigureNames.named(text)
                        .filter(named -> figures.stream()
                                .anyMatch(read ->
                                        read.equals(named) || read.in(null).equals(named)))
                        .isPresent();
    }
}
