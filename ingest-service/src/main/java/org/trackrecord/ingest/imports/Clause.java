package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.reports.requests.StateNames;

/**
 * A part of a title or a note, between full stops, semicolons or brackets.
 *
 * @param words as they are written, with the signs among them
 * @param plain the same words in lower case and without accents
 * @param deniedUpTo the place of the last word such as "excluded", or -1
 * @param deniedFrom the place of the first word such as "excluding", or the end
 */
record Clause(List<String> words, List<String> plain, int deniedUpTo, int deniedFrom) {

    private static final Pattern BREAK = Pattern.compile("[;\\n()\\[\\]]|(?<=\\p{L}{5}|\\d)\\.\\s");
    private static final Pattern WORD =
            Pattern.compile("[QH][1-4]\\b|\\p{L}+|\\d[\\d.,]*+(?:\\h?%)?|[%‰£$€:,/–—]|\\h-\\h");
    private static final Pattern NOTE_START =
            Pattern.compile("(?i)^(?:[*†¹²³⁴-⁹]+|\\(?\\d[.)]?\\h|\\(?[a-z]\\)|(?:notes?|nb|remarques?)\\h*:)");
    private static final int LONGEST_LABEL = 20;
    private static final List<Vocabulary> HARMLESS = List.of(
            Vocabulary.FILLER,
            Vocabulary.PREPOSITION,
            Vocabulary.RAILWAY,
            Vocabulary.NEUTRAL,
            Vocabulary.PAPERWORK,
            Vocabulary.QUANTITY);

    /** "French accidents" are the accidents of a state. */
    private static final Set<String> NATIONALITIES = Stream.concat(
                    Stream.of(Locale.getISOLanguages())
                            .map(code -> new Locale(code).getDisplayLanguage(Locale.ENGLISH)),
                    Stream.of("Austrian", "Belgian", "British", "Swiss", "Luxembourg", "français", "française"))
            .map(LooseText::plain)
            .collect(Collectors.toUnmodifiableSet());

    static List<Clause> of(String text) {
        return BREAK.splitAsStream(NOTE_START.matcher(text).replaceFirst(""))
                .map(part ->
                        WORD.matcher(part).results().map(MatchResult::group).toList())
                .filter(words -> !words.isEmpty())
                .map(Clause::ofWords)
                .toList();
    }

    private static Clause ofWords(List<String> words) {
        List<String> plain = words.stream().map(LooseText::plain).toList();
        return new Clause(
                words,
                plain,
                IntStream.range(0, plain.size())
                        .filter(at -> Vocabulary.LEFT_OUT.has(plain.get(at)))
                        .max()
                        .orElse(-1),
                IntStream.range(0, plain.size())
                        .filter(at -> Vocabulary.WITHOUT.has(plain.get(at)))
                        .min()
                        .orElse(plain.size()));
    }

    /** A label names what is under it. A sentence may speak of anything. */
    static boolean isSentence(String text) {
        return text.length() > 300
                || NOTE_START.matcher(text).lookingAt()
                || WORD.matcher(text).results().skip(LONGEST_LABEL).findAny().isPresent()
                || text.matches("(?s).* .* .*\\p{L}{4}\\.");
    }

    boolean has(Vocabulary kind) {
        return plain.stream().anyMatch(kind::has);
    }

    boolean isNegated(int at) {
        return at <= deniedUpTo || at > deniedFrom;
    }

    /** The places of the words that are not denied. */
    IntStream asserted() {
        return IntStream.range(0, plain.size()).filter(at -> !isNegated(at));
    }

    boolean namesAuthor() {
        return has(Vocabulary.AUTHOR) && (!has(Vocabulary.QUANTITY) || Vocabulary.AUTHOR.has(plain.get(0)));
    }

    /** Whether a sentence is about the table, and not about one event: "tram only", but not "a tram hit 2 cars". */
    boolean isAboutTable(int mostWords) {
        long content = plain.stream()
                .filter(word -> !isSign(word) && !Vocabulary.FILLER.has(word) && !Vocabulary.PREPOSITION.has(word))
                .count();
        boolean counts = plain.stream().anyMatch(word -> word.matches("\\d{1,3}|one|two|three|an?"));
        return !counts && (content <= mostWords || has(Vocabulary.SCOPE));
    }

    /** The states that it names, by a name of up to three words or by a code in capitals. */
    Set<String> states() {
        Set<String> states = new TreeSet<>();
        IntStream.range(0, words.size()).forEach(at -> stateAt(at).ifPresent(states::add));
        return states;
    }

    private Optional<String> stateAt(int at) {
        for (int from = Math.max(0, at - 1); from <= at; from++) {
            for (int to = at + 1; to <= Math.min(words.size(), at + 2); to++) {
                String name = String.join(" ", words.subList(from, to));
                Optional<String> state = StateNames.state(name);
                if (state.isPresent()
                        && (LooseText.key(name).length() > 3 || (words.size() <= 2 && isCapitals(name)))) {
                    return state;
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the word is known to leave the subject as it is. Groups of victims are checked apart. */
    boolean isHarmless(int at) {
        String word = plain.get(at);
        return isSign(word)
                || word.matches("\\d{1,2}[.,]?|(?:19|20)\\d\\d[.,]?")
                || HARMLESS.stream().anyMatch(kind -> kind.has(word))
                || Topic.of(word).isPresent()
                || stateAt(at).isPresent();
    }

    /** Whether the word may name a subject that we have never heard of. Capitals are taken for a body's name. */
    boolean isStrange(int at) {
        String word = plain.get(at);
        return !isHarmless(at)
                && word.length() > 2
                && Character.isLetter(word.charAt(0))
                && !Vocabulary.STATUS.has(word)
                && !Vocabulary.AUTHOR.has(word)
                && !Vocabulary.SCOPE.has(word)
                && !Vocabulary.WITHOUT.has(word)
                && !NATIONALITIES.contains(word)
                && !(isCapitals(words.get(at)) && word.length() <= 5);
    }

    /** The places of the words that narrow a quantity down, as in "drowning deaths" and "deaths in the tunnels". */
    IntStream qualifiers() {
        return IntStream.range(0, plain.size())
                .filter(at -> Vocabulary.QUANTITY.has(plain.get(at)))
                .flatMap(at -> {
                    int before = at - 1;
                    while (before >= 0 && Vocabulary.RAILWAY.has(plain.get(before))) {
                        before--;
                    }
                    int after = at + 1;
                    boolean linked = after < plain.size() && Vocabulary.PREPOSITION.has(plain.get(after));
                    while (after < plain.size()
                            && !isSign(plain.get(after))
                            && isHarmless(after)
                            && !Vocabulary.PAPERWORK.has(plain.get(after))) {
                        after++;
                    }
                    return IntStream.of(before, linked ? after : -1)
                            .filter(place -> place >= 0 && place < plain.size());
                });
    }

    private static boolean isSign(String word) {
        return word.matches("[:,/–—]|\\h-\\h");
    }

    private static boolean isCapitals(String word) {
        return word.chars().allMatch(Character::isUpperCase);
    }
}
