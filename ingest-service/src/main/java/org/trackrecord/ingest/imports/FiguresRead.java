package org.trackrecord.ingest.imports;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.Faults;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.TextCheck;
import org.trackrecord.tabular.UnreadText;

/** What was read from a table, or from a part of one. The text around that part must agree with it. */
final class FiguresRead implements TextCheck {

    private static final String RATE = "speaks of a rate, but plain counts and distances are read";
    private static final String UNIT = "states another unit than the figures are read in";
    private static final String PERIOD = "speaks of another period than the calendar year";

    private final Set<FigureWithUnit> figures = new HashSet<>();
    private final Set<String> states = new TreeSet<>();
    private final LeftOutNames leftOut;
    private boolean vagueName;
    private boolean plainName;
    private boolean stateAssumed;

    FiguresRead() {
        this(new LeftOutNames());
    }

    FiguresRead(LeftOutNames leftOut) {
        this.leftOut = leftOut;
    }

    /** @param vague whether it was named by a word such as "Fatalities", which does not say whose or of what */
    void add(String state, boolean assumed, FigureWithUnit figure, boolean vague) {
        states.add(state);
        figures.add(figure);
        stateAssumed |= assumed;
        vagueName |= vague;
        plainName |= !vague && !figure.figure().isScalingBase();
    }

    @Override
    public boolean understands(UnreadText unread) {
        return Clause.of(unread.text()).stream()
                        .allMatch(clause -> IntStream.range(0, clause.words().size())
                                        .allMatch(clause::isHarmless)
                                && states.containsAll(clause.states())
                                && topics(clause).allMatch(this::holds)
                                && clause.asserted().count() == clause.words().size()
                                && !(vagueName
                                        && clause.plain().stream().anyMatch(word -> word.matches("others?|autres"))))
                && unread.text().matches("(?s).*\\p{L}.*");
    }

    @Override
    public Optional<String> contradiction(UnreadText unread) {
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        String text = unread.text();
        boolean aside = unread.kind() == UnreadText.Kind.ASIDE;
        boolean label = !aside
                && unread.kind() != UnreadText.Kind.NOTE
                && unread.kind() != UnreadText.Kind.CELL
                && !Clause.isSentence(text);
        List<Clause> clauses =
                Clause.of(text).stream().filter(clause -> !clause.namesAuthor()).toList();
        if (aside) {
            clauses = clauses.stream()
                    .filter(clause ->
                            clause.isAboutTable(0) && !clause.plain().get(0).startsWith("table"))
                    .toList();
            text = clauses.stream()
                    .map(clause -> String.join(" ", clause.words()))
                    .collect(Collectors.joining("; "));
        }
        int mostWords = unread.kind() == UnreadText.Kind.CELL ? 1 : 3;
        boolean heading = label && unread.kind() != UnreadText.Kind.SHEET_NAME;
        return Stream.concat(
                        units(text).stream(),
                        clauses.stream()
                                .filter(clause -> label || clause.isAboutTable(mostWords))
                                .flatMap(clause ->
                                        knownWord(clause)
                                                .or(() -> otherTopic(
                                                        clause,
                                                        label || clause.words().size() <= 3))
                                                .stream()))
                .findFirst()
                .or(() -> label ? otherState(unread).or(() -> strangeSubject(unread, heading)) : Optional.empty());
    }

    private Optional<String> units(String text) {
        if (StatedUnits.isRate(text) && !leftOut.have("per")) {
            return Optional.of(RATE);
        }
        Set<Integer> stated = StatedUnits.scales(text);
        // "(km)" in a heading is how a sender says that a title's scale is not that column's.
        boolean suits = stated.isEmpty()
                || figures.stream()
                        .anyMatch(figure -> figure.exponent() != null
                                && figure.figure().kind() == Figure.Kind.DISTANCE
                                && (figure.exponent() == 0 || stated.contains(figure.exponent())));
        boolean elsewhere = stated.stream().anyMatch(leftOut::haveScale);
        if (!suits && !elsewhere) {
            return Optional.of(UNIT);
        }
        return StatedUnits.isPartOfYear(text) ? Optional.of(PERIOD) : Optional.empty();
    }

    private Optional<String> knownWord(Clause clause) {
        for (int at : clause.asserted()
                .filter(place -> !leftOut.have(clause.plain().get(place)))
                .toArray()) {
            String word = clause.plain().get(at);
            if (Vocabulary.RATE.has(word)) {
                return Optional.of(RATE);
            } else if (Vocabulary.OTHER_UNIT.has(word)) {
                return Optional.of(UNIT);
            } else if (Vocabulary.OTHER_SUBJECT.has(word) && !isBesideOurs(clause, word)) {
                return Optional.of(otherSubject(clause.words().get(at)));
            } else if (Vocabulary.PART_OF_YEAR.has(word)
                    && !(word.endsWith("ly") && !clause.has(Vocabulary.QUANTITY))) {
                return Optional.of(PERIOD);
            }
        }
        return Optional.empty();
    }

    /** "Passenger and freight trains" are all trains, and "safety targets" are what these figures are reported for. */
    private static boolean isBesideOurs(Clause clause, String word) {
        return (word.matches("freight|goods|fret") && topics(clause).anyMatch(Topic.PASSENGERS::equals))
                || (word.matches("targets?|objectifs?|incidents?") && clause.has(Vocabulary.PAPERWORK));
    }

    /** A group or an outcome that no figure is of, or a group that is said to be missing from a total. */
    private Optional<String> otherTopic(Clause clause, boolean names) {
        boolean casualties = figures.stream().anyMatch(read -> read.figure().kind() == Figure.Kind.CASUALTIES);
        boolean totals = figures.stream().anyMatch(read -> read.figure().name().startsWith("TOTAL"));
        boolean deniesGroup = IntStream.range(0, clause.words().size())
                .anyMatch(at -> clause.isNegated(at)
                        && Topic.of(clause.plain().get(at))
                                .filter(Topic::isGroup)
                                .isPresent());
        List<Topic> groups = topics(clause).filter(Topic::isGroup).toList();
        List<Topic> outcomes = topics(clause).filter(topic -> !topic.isGroup()).toList();
        boolean narrows =
                names || clause.plain().stream().anyMatch(word -> word.matches("only|uniquement|seulement|nur"));
        boolean other = narrows
                && ((groups.size() == 1 && !holds(groups.get(0)))
                        || (casualties
                                && !outcomes.isEmpty()
                                && outcomes.stream().noneMatch(this::holds)));
        return other || (totals && deniesGroup)
                ? Optional.of("speaks of other figures than those read: " + listed())
                : Optional.empty();
    }

    /** Under "Passengers", a column "Killed" is no total, whatever else the table has of passengers. */
    private boolean holds(Topic topic) {
        return leftOut.have(topic)
                || figures.stream()
                        .map(FigureWithUnit::figure)
                        .anyMatch(figure ->
                                topic.covers(figure) && (!vagueName || figure.kind() == Figure.Kind.CASUALTIES));
    }

    private Optional<String> otherState(UnreadText unread) {
        Set<String> named = Clause.of(unread.text()).stream()
                .flatMap(clause -> clause.states().stream())
                .collect(Collectors.toSet());
        return stateAssumed && !named.isEmpty() && Collections.disjoint(named, states)
                ? Optional.of("names another state than " + String.join(" ", states))
                : Optional.empty();
    }

    /**
     * No list of subjects is complete. So an unknown word counts as one where it narrows a quantity down, and where the
     * table's own headings leave it to the title to say what is counted.
     */
    private Optional<String> strangeSubject(UnreadText unread, boolean heading) {
        List<Clause> clauses = Clause.of(unread.text());
        boolean paperwork = clauses.stream()
                .anyMatch(clause -> clause.has(Vocabulary.PAPERWORK)
                        || clause.has(Vocabulary.AUTHOR)
                        || clause.has(Vocabulary.STATUS));
        return clauses.stream()
                .filter(clause -> !clause.namesAuthor())
                .flatMap(clause -> (heading && vagueName && !plainName && !paperwork
                                ? clause.asserted()
                                : clause.qualifiers())
                        .filter(at -> clause.isStrange(at)
                                && !clause.isNegated(at)
                                && !leftOut.have(clause.plain().get(at)))
                        .filter(at -> StatedUnits.scales(clause.words().get(at)).isEmpty()
                                && !isBesideOurs(clause, clause.plain().get(at)))
                        .mapToObj(at -> otherSubject(clause.words().get(at))))
                .findFirst();
    }

    private static Stream<Topic> topics(Clause clause) {
        return clause.asserted()
                .mapToObj(clause.plain()::get)
                .flatMap(word -> Topic.of(word).stream())
                .distinct();
    }

    private String otherSubject(String word) {
        return "speaks of %s, but the figures are read as those of all railway traffic and its accidents: %s"
                .formatted(Faults.quote(word), listed());
    }

    private String listed() {
        return figures.stream()
                .map(FigureWithUnit::figure)
                .distinct()
                .sorted()
                .map(Figure::toString)
                .collect(Collectors.joining(", "));
    }
}
