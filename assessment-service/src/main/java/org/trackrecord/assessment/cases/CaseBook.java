package org.trackrecord.assessment.cases;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * All cases by id, and the editions that report on them. A statement names the revision of the whole case that it
 * answers.
 *
 * @param position the latest submission of reports that caused a finding
 * @param editions in the order of their issue
 */
public record CaseBook(long position, SortedMap<String, Case> cases, List<Issued> editions) {
    static final CaseBook EMPTY = new CaseBook(0, Collections.emptySortedMap(), List.of());

    /** An edition, who issued it, and where in the log its content is. */
    @MongoEntity(collection = "editions")
    public record Issued(
            @Flattened Edition edition, @Flattened Author by, long offset) {}

    /** The book after these steps, which come in each case's order. */
    CaseBook with(List<Case.Step> steps) {
        SortedMap<String, Case> after = new TreeMap<>(cases);
        long latest = position;
        for (Case.Step step : steps) {
            CaseEvent event = step.event();
            after.compute(
                    event.caseId().toString(), (id, known) -> known == null ? Case.opened(step) : known.evolve(step));
            latest = event instanceof CaseEvent.Found ? Math.max(latest, event.position()) : latest;
        }
        return new CaseBook(latest, after, editions);
    }

    /** A binding edition is a step of each case of its year, except one that is over and that it does not find. */
    CaseBook with(EditionIssued event, Author by, Instant at, long offset) {
        Edition edition = event.edition();
        List<Case.Step> steps = new ArrayList<>();
        for (Case known : cases.values()) {
            CaseEvent.Reported said = event.about(known.id());
            if (edition.binding()
                    && known.id().year() == edition.year()
                    && !(known.withdrawn() && !said.classification().deteriorates())) {
                steps.add(new Case.Step(said, by, at));
            }
        }
        List<Issued> all = Stream.concat(editions.stream(), Stream.of(new Issued(edition, by, offset)))
                .toList();
        return new CaseBook(position, cases, all).with(steps);
    }

    public Optional<Case> find(CaseId id) {
        return Optional.ofNullable(cases.get(id.toString()));
    }

    /** The versions of one year's edition, from the first. */
    public List<Issued> versions(String set, int year) {
        return editions.stream()
                .filter(issued -> issued.edition().key().equals(Edition.keyOf(set, year)))
                .toList();
    }
}
