package org.trackrecord.crossing.workflow;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.method.RecordedObservation;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Refusal;

/** The rules of a study's life. Each gives the event to write, or nothing if it is already so, or throws to refuse. */
public final class StudyDecisions {
    private static final int MAX_MEASURES = 1000;
    private static final int MAX_BEHAVIOUR_STUDIES = 10_000;

    public static Optional<StudyEvent> revise(StudyState state, StudyEvent.Revised edit) {
        boolean same = state.revision() > 0
                && state.latest().summary().digest().equals(edit.summary().digest());
        return same ? Optional.empty() : Optional.of(edit);
    }

    public static Optional<StudyEvent> submit(StudyState state, String actor) {
        if (state.status() == StudyStatus.SUBMITTED) {
            return Optional.empty();
        }
        mustBe(state, "submitted", StudyStatus.DRAFT, StudyStatus.RETURNED);
        return Optional.of(new StudyEvent.Submitted(actor));
    }

    public static Optional<StudyEvent> returnToAuthors(StudyState state, StudyEvent.Returned returned) {
        mustNotBeAuthor(state, returned.actor());
        if (state.status() == StudyStatus.RETURNED && returned.reason().equals(state.returnedBecause())) {
            return Optional.empty();
        }
        mustBe(state, "returned", StudyStatus.SUBMITTED);
        return Optional.of(returned);
    }

    /** Takes what the content of the validation's revision still lacks. */
    public static Optional<StudyEvent> validate(StudyState state, StudyEvent.Validated validated, List<Finding> unmet) {
        mustNotBeAuthor(state, validated.actor());
        if (validated.studyRevision() != state.latest().studyRevision()) {
            throw Refusal.stale("The study was edited in revision %d, after the one that you read. Read it again."
                    .formatted(state.latest().studyRevision()));
        }
        if (state.validation() != null) {
            return Optional.empty();
        }
        mustBe(state, "validated", StudyStatus.SUBMITTED);
        if (!unmet.isEmpty()) {
            throw Refusal.conflict(
                            "The study cannot be validated. " + unmet.get(0).message())
                    .with(unmet.stream()
                            .limit(Faults.MAX_LISTED)
                            .map(finding -> Fault.of(finding.message()))
                            .toList());
        }
        return Optional.of(validated);
    }

    /** Saying it again with another date corrects the date. */
    public static Optional<StudyEvent> open(StudyState state, LocalDate date) {
        if (date.equals(state.openedOn())) {
            return Optional.empty();
        }
        mustBe(state, "put in service", StudyStatus.VALIDATED, StudyStatus.IN_SERVICE);
        if (state.behaviourStudies().stream()
                .anyMatch(seen -> seen.observation().date().isBefore(date))) {
            throw Refusal.conflict("A behaviour study is recorded for a day before " + date + ".");
        }
        return Optional.of(new StudyEvent.Opened(date));
    }

    public static Optional<StudyEvent> observe(StudyState state, StudyEvent.Observed observed) {
        mustFollowOpening(state, observed.observation().date());
        RecordedObservation given = new RecordedObservation(observed.crossing(), observed.observation());
        CrossingObservation counting = state.observations().get(observed.crossing());
        // Of two on one day the later record counts, so sending the first again brings it back.
        if (counting != null
                && state.behaviourStudies().contains(given)
                && (counting.equals(given.observation())
                        || counting.date().isAfter(given.observation().date()))) {
            return Optional.empty();
        }
        if (state.behaviourStudies().size() >= MAX_BEHAVIOUR_STUDIES) {
            throw Refusal.tooLarge("A study can have 10,000 behaviour studies.");
        }
        return Optional.of(observed);
    }

    public static Optional<StudyEvent> correct(StudyState state, StudyEvent.ObservationCorrected corrected) {
        RecordedObservation old = numbered(state.behaviourStudies(), corrected.number(), "behaviour study");
        mustFollowOpening(state, corrected.observation().date());
        return old.equals(new RecordedObservation(corrected.crossing(), corrected.observation()))
                ? Optional.empty()
                : Optional.of(corrected);
    }

    public static Optional<StudyEvent> correct(StudyState state, StudyEvent.MeasureCorrected corrected) {
        if (numbered(state.measures(), corrected.number(), "measure").equals(corrected.measure())) {
            return Optional.empty();
        }
        mustFollowABehaviourStudy(state, corrected.measure());
        return Optional.of(corrected);
    }

    private static <T> T numbered(List<T> recorded, int number, String what) {
        if (number < 1 || number > recorded.size()) {
            throw Refusal.noSuch(what + " " + number + " in this study");
        }
        return recorded.get(number - 1);
    }

    public static Optional<StudyEvent> recordMeasure(StudyState state, MeasureTaken measure) {
        if (state.measures().contains(measure)) {
            return Optional.empty();
        }

        if (state.measures().size() >= MAX_MEASURES) {
            throw Refusal.tooLarge("A study can have 1,000 measures.");
        }
        mustFollowABehaviourStudy(state, measure);
        return Optional.of(new StudyEvent.MeasureRecorded(measure));
    }

    private static void mustFollowABehaviourStudy(StudyState state, MeasureTaken measure) {
        if (!state.observations().containsKey(measure.crossing())) {
            throw Refusal.conflict("No behaviour study of " + Faults.quote(measure.crossing())
                    + " is recorded, so no measure can follow from one.");
        }
        mustFollowOpening(state, measure.date());
    }

    private static void mustFollowOpening(StudyState state, LocalDate date) {
        LocalDate openedOn = openedOn(state);
        if (date.isBefore(openedOn)) {
            Fault fault = Fault.inField("date", "is before the line opened, on " + openedOn);
            throw Refusal.invalid(fault.describe()).with(List.of(fault));
        }
    }

    public static LocalDate openedOn(StudyState state) {
        return Optional.ofNullable(state.openedOn())
                .orElseThrow(() -> Refusal.conflict("The line has not opened: its study is " + state.status() + "."));
    }

    private static void mustNotBeAuthor(StudyState state, String actor) {
        if (state.authors().contains(actor)) {
            throw Refusal.forbidden("You are an author of this study, so someone else must judge it.");
        }
    }

    private static void mustBe(StudyState state, String action, StudyStatus... allowed) {
        if (!List.of(allowed).contains(state.status())) {
            String expected = Stream.of(allowed).map(StudyStatus::toString).collect(Collectors.joining(" or "));
            throw Refusal.conflict("The study cannot be %s: its status is %s, and must be %s."
                    .formatted(action, state.status(), expected));
        }
    }
}
