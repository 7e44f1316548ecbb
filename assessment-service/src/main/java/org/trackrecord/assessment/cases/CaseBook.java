package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * All cases by id, and the editions that report on them. A statement names the revision of the whole case that it
 * answers.
 *
 * @param position the latest submission of reports that caused a finding
 * @param editions in the order of their issue
 * @param entries by key
 */
public record CaseBook(
        long position,
        SortedMap<String, Case> cases,
        List<Issued> editions,
        SortedMap<String, Entry> entries,
        List<CaseChange> changes) {
    static final CaseBook EMPTY =
            new CaseBook(0, Collections.emptySortedMap(), List.of(), Collections.emptySortedMap(), List.of());

    /** An edition, who issued it, and where in the log its content is. */
    @InCollection("editions")
    public record Issued(
            @Flattened Edition edition, @Flattened Author by, long offset) {}

    /** The book after these steps, which come in each case's order. */
    CaseBook with(List<Case.Step> steps) {
        SortedMap<String, Case> after = new TreeMap<>(cases);
        List<CaseChange> told = new ArrayList<>(changes);
        long latest = position;
        for (Case.Step step : steps) {
            CaseEvent event = step.event();
            Case known = after.get(event.caseId().toString());
            Case next = known == null ? Case.opened(step) : known.evolve(step);
            after.put(event.caseId().toString(), next);
            CaseChange.of(told.size() + 1, known, next, step).ifPresent(told::add);
            latest = event instanceof CaseEvent.Found ? Math.max(latest, event.position()) : latest;
        }
        return new CaseBook(latest, after, editions, entries, told);
    }

    public CaseBook withEntries(Collection<? extends Entry> revised) {
        SortedMap<String, Entry> after = new TreeMap<>(entries);
        revised.forEach(entry -> after.put(entry.key(), entry));
        return new CaseBook(position, cases, editions, after, changes);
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
        return new CaseBook(position, cases, all, entries, changes).with(steps);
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

    public <T extends Entry> Stream<T> all(Class<T> kind) {
        return entries.values().stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The latest revision under the key of a blank entry, or else that entry. */
    public <T extends Entry> T latest(Class<T> kind, T blank) {
        return kind.cast(entries.getOrDefault(blank.key(), blank));
    }

    public MailSent mailSent(String reader) {
        return latest(MailSent.class, new MailSent(reader, 0, List.of()));
    }

    public Commentary commentary(String set, int year) {
        return latest(Commentary.class, Commentary.none(set, year));
    }

    /** From the first. */
    public List<Draft> drafts(String set, int year) {
        return all(Draft.class)
                .filter(draft -> draft.set().equals(set) && draft.year() == year)
                .sorted(Comparator.comparingInt(Draft::number))
                .toList();
    }
}
