package org.trackrecord.ingest.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.TextCheck;
import org.trackrecord.tabular.UnreadText;

/** Holds the titles and notes among adopted values to the headings that the values were read by. */
record JournalNotes(List<JournalTables.Printed> read) implements TextCheck {

    /** The Journal's values are per km. */
    private static final Pattern OTHER_BASE =
            Pattern.compile("\\b(?:per|par) (?:million|billion|milliard|thousand|mille|1[ ,.]?000)|\\bmiles?\\b");

    @Override
    public Optional<String> contradiction(UnreadText unread) {
        Set<Optional<Integer>> powers = read.stream()
                .map(JournalTables.Printed::heading)
                .distinct()
                .map(JournalText::power)
                .collect(Collectors.toSet());
        String text = JournalText.plain(unread.text());
        Optional<Integer> power = JournalText.power(text);
        if (power.isPresent() && !powers.contains(power)) {
            return Optional.of("states another power of ten than the headings do");
        }
        String words = LooseText.plain(text);
        boolean agrees = (words.matches(".*(?:billion|milliard).*") && powers.equals(Set.of(Optional.of(9))))
                || (words.contains("million") && powers.equals(Set.of(Optional.of(6))));
        return OTHER_BASE.matcher(words).find() && !agrees
                ? Optional.of("states another unit than the values are read in")
                : Optional.empty();
    }
}
