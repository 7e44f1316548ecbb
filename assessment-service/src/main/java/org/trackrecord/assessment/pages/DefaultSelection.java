package org.trackrecord.assessment.pages;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;

/** Picks the set and year that a page opens on when its address names none: those that the data fills best. */
@Singleton
class DefaultSelection {
    /** A later year is preferred to a fuller one while it has this share of that one's assessable results. */
    private static final double NEARLY_AS_FULL = 0.9;

    private record Filled(ReferenceSet set, int year, long assessable) {}

    private long position = -1;
    private List<Filled> counted = List.of();

    /** The named set, else the one with the fullest year. A binding one wins a tie. */
    ReferenceSet set(Assessor assessor, @Nullable String named, Optional<Integer> year) {

        return Requested.namedSet(assessor, named)
                .or(() -> count(assessor).stream()
                        .filter(filled -> year.orElse(filled.year()) == filled.year())
                        .max(Comparator.comparingLong(Filled::assessable)
                                .thenComparing(filled -> filled.set().binding())
                                .thenComparingInt(Filled::year))
                        .map(Filled::set))
                .orElseGet(() -> latestSet(assessor.ledger()));
    }

    static ReferenceSet latestSet(Ledger ledger) {
        return ledger.sets().stream()
                .max(Comparator.comparing(ReferenceSet::binding).thenComparingInt(ReferenceSet::appliesFrom))
                .orElseThrow();
    }

    boolean anyAssessable(Assessor assessor) {
        return count(assessor).stream().anyMatch(filled -> filled.assessable() > 0);
    }

    int year(Assessor assessor, ReferenceSet set) {
        List<Filled> years = count(assessor).stream()
                .filter(filled -> filled.set().equals(set))
                .toList();
        long most = years.stream().mapToLong(Filled::assessable).max().orElse(0);
        return years.stream()
                .filter(filled -> filled.assessable() >= NEARLY_AS_FULL * most)
                .mapToInt(Filled::year)
                .max()
                .orElse(set.appliesFrom());
    }

    private synchronized List<Filled> count(Assessor assessor) {
        if (position != assessor.ledger().position()) {
            counted = assessor.ledger().sets().stream()
                    .flatMap(set -> assessor.years(set).stream()
                            .map(year -> new Filled(
                                    set,
                                    year,
                                    assessor.assessments(set, year).stream()
                                            .filter(each ->
                                                    each.result().classification() != Classification.NOT_ASSESSABLE)
                                            .count())))
                    .toList();
            position = assessor.ledger().position();
        }
        return counted;
    }
}
