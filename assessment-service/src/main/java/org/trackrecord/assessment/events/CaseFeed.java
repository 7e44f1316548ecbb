package org.trackrecord.assessment.events;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.CaseChange;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.method.ResultKey;

/** Each change in where a case stands. */
final class CaseFeed implements Feed {
    private final CaseStore cases;

    CaseFeed(CaseStore cases) {
        this.cases = cases;
    }

    @Override
    public Place end() {
        return last(cases.book().changes().stream());
    }

    /** A statement does not move the position, so the changes at that very position come again. */
    @Override
    public Place at(long position) {
        return last(cases.book().changes().stream().takeWhile(change -> change.position() < position));
    }

    @Override
    public Optional<Place> find(String id) {
        return cases.book().changes().stream()
                .map(CaseFeed::place)
                .filter(place -> place.id().equals(id))
                .findFirst();
    }

    @Override
    public boolean hasAfter(Place place) {
        return place.number() < cases.known().changes().size();
    }

    @Override
    public List<StreamEvent> after(Place place) {
        return cases.known().changes().stream()
                .skip(place.number())
                .limit(StreamEvent.CHUNK)
                .map(change -> StreamEvent.of(
                        place(change),
                        new ResultKey(
                                Objects.toString(change.set(), ""),
                                change.caseId().year(),
                                change.caseId().state(),
                                change.caseId().category()),
                        "org.trackrecord.case.changed.v1",
                        "cases/" + change.id(),
                        change.at(),
                        change))
                .toList();
    }

    private static Place last(Stream<CaseChange> changes) {
        return changes.reduce((earlier, later) -> later).map(CaseFeed::place).orElse(new Place(0, START));
    }

    /** After a restore a number is used again, but not with the same time. */
    private static Place place(CaseChange change) {
        return new Place(
                change.number(),
                "%d/%s/%d".formatted(change.number(), change.id(), change.at().toEpochMilli()));
    }
}
