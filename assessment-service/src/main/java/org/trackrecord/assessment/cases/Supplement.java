package org.trackrecord.assessment.cases;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;

/** What a draft or an edition says that the figures do not give: the Agency's words, and what became of earlier years' cases. */
public record Supplement(Commentary commentary, List<EarlierCase> earlierCases) {
    public record EarlierCase(CaseId id, Classification classification, CaseStatus status) {
        public static EarlierCase of(Case known) {
            return new EarlierCase(known.id(), known.classification(), known.status());
        }
    }

    /** It leaves out the words on any result that is no deterioration now, since those are not printed. */
    public static Supplement of(CaseBook book, String set, int year, List<Result> results) {
        Commentary all = book.commentary(set, year);
        SortedMap<String, String> printed = new TreeMap<>(all.results());
        printed.keySet()
                .retainAll(results.stream()
                        .filter(result -> result.classification().deteriorates())
                        .map(Commentary::nameOf)
                        .toList());
        return new Supplement(
                new Commentary(set, year, all.revision(), all.overall(), printed),
                book.cases().values().stream()
                        .filter(known -> known.id().year() < year)
                        .sorted(Comparator.comparingInt(known -> -known.id().year()))
                        .map(EarlierCase::of)
                        .toList());
    }

    /** @param other null in an edition from before there was any commentary */
    public boolean hasTheWordsOf(@Nullable Supplement other) {
        Commentary words = other == null ? Commentary.none("", 0) : other.commentary();
        return commentary.overall().equals(words.overall())
                && commentary.results().equals(words.results());
    }
}
