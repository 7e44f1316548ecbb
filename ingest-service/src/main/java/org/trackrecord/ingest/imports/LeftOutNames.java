package org.trackrecord.ingest.imports;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** The words of the columns and rows that a table has and we leave out. A title may speak of those too. */
final class LeftOutNames {

    private static final int MAX_WORDS = 2000;

    private final Set<String> words = new HashSet<>();
    private final Set<Topic> topics = EnumSet.noneOf(Topic.class);
    private final Set<Integer> scales = new HashSet<>();

    LeftOutNames add(String name) {
        if (words.size() < MAX_WORDS && name.length() < 300) {
            Clause.of(name).stream()
                    .flatMap(clause -> clause.plain().stream())
                    .filter(words::add)
                    .forEach(word -> {
                        Topic.of(word).ifPresent(topics::add);
                        scales.addAll(StatedUnits.scales(word));
                    });
        }
        return this;
    }

    boolean have(String word) {
        return words.contains(word);
    }

    boolean have(Topic topic) {
        return topics.contains(topic);
    }

    boolean haveScale(int power) {
        return scales.contains(power);
    }
}
