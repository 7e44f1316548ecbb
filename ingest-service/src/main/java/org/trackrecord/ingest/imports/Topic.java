package org.trackrecord.ingest.imports;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.reports.Figure;

/** What tells our figures apart, as a title may name it. */
enum Topic {
    PASSENGERS("passengers?|voyageurs?|passagers|reisende|fahrgaste", "PASSENGER"),
    EMPLOYEES("employees?|staff|contractors?|workers?|workforce|personnel|mitarbeiter|bedienstete", "EMPLOYEES"),
    CROSSINGS("crossings?|lc|pn|passages?|niveau|bahnubergang\\w*", "LEVEL_CROSSING"),
    UNAUTHORISED("unauthori[sz]ed|trespass\\w*|intrus|unbefugte", "UNAUTHORISED"),
    KILLED("deaths?|fatalit(?:y|ies)|killed|tues|morts|deces", "KILLED"),
    INJURED("injur(?:y|ies|ed)|blesses", "INJURED");

    private final Pattern words;
    private final String partOfName;

    Topic(String words, String partOfName) {
        this.words = Pattern.compile(words);
        this.partOfName = partOfName;
    }

    static Optional<Topic> of(String word) {
        return Stream.of(values())
                .filter(topic -> topic.words.matcher(word).matches())
                .findFirst();
    }

    /** Whether it says who, and not what befell them. */
    boolean isGroup() {
        return this != KILLED && this != INJURED;
    }

    boolean covers(Figure figure) {
        return figure.name().contains(partOfName);
    }
}
