package org.trackrecord.crossing.workflow;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.history.Validation;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.method.RecordedObservation;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** The rules of a study's life. Each gives the event to write, or nothing if it is already so, or throws to refuse. */
public final class StudyDecisions {
    private static final int MAX_REMARKS = 500;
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
        mustBe(state, StudyStatus.DRAFT, StudyStatus.RETURNED);
        return Optional.of(new StudyEvent.Submitted(actor));
    }

    public static Optional<StudyEvent> returnToAuthors(StudyState state, StudyEvent.Returned returned) {
        mustNotBeAuthor(state, returned.actor());
        if (state.status() == StudyStatus.RETURNED && returned.reason().equals(state.returnedBecause())) {
            return Optional.empty();
        }
        mustBe(state, StudyStatus.SUBMITTED);
        return Optional.of(returned);
    }

    public static Optional<StudyEvent> remark(StudyState state, StudyEvent.Remarked remarked) {
        mustNotBeAuthor(state, remarked.actor());
        if (stillOpen(state, remarked).isPresent()) {
            return Optional.empty();
        }
        mustBe(state, StudyStatus.SUBMITTED, StudyStatus.RETURNED);
        if (state.remarks().size() >= MAX_REMARKS) {
            throw Refusal.tooLarge(Message.of("too-many-remarks").with("most", MAX_REMARKS));
        }
        return Optional.of(remarked);
    }

    /** The open remark that says the same. */
    static Optional<Remark> stillOpen(StudyState state, StudyEvent.Remarked remarked) {
        return state.remarks().stream()
                .filter(remark -> remark.answer() == null
                        && remark.crossing().equals(remarked.crossing())
                        && remark.text().equals(remarked.text()))
                .findFirst();
    }

    /** An answer that a validation rests on stays as it is. */
    public static Optional<StudyEvent> answer(StudyState state, StudyEvent.RemarkAnswered answered) {
        Remark remark = numbered(state.remarks(), answered.number());
        if (remark.answer() != null && remark.answer().text().equals(answered.text())) {
            return Optional.empty();
        }
        Validation validation = state.lastValidation();
        if (validation != null && remark.studyRevision() <= validation.studyRevision()) {
            throw Refusal.conflict(Message.of("answer-validated"));
        }
        return Optional.of(answered);
    }

    /** Takes what the content of the validation's revision still lacks. */
    public static Optional<StudyEvent> validate(
            StudyState state, StudyEvent.Validated validated, List<Finding> lacking) {
        mustNotBeAuthor(state, validated.actor());
        if (validated.studyRevision() != state.latest().studyRevision()) {
            throw Refusal.stale(Message.of("study-edited-since")
                    .with("revision", state.latest().studyRevision()));
        }
        if (state.validation() != null) {
            return Optional.empty();
        }
        mustBe(state, StudyStatus.SUBMITTED);
        List<Finding> unmet =
                Stream.concat(lacking.stream(), state.openRemarks().stream()).toList();
        if (!unmet.isEmpty()) {
            throw Refusal.conflict(Message.of("cannot-be-validated")
                            .with("first", unmet.get(0).what()))
                    .with(unmet.stream()
                            .limit(Faults.MAX_LISTED)
                            .map(finding -> new Fault(
                                    finding.crossing() == null ? null : "crossings[" + finding.crossing() + "]",
                                    null,
                                    null,
                                    finding.values().what()))
                            .toList());
        }
        return Optional.of(validated);
    }

    /** Saying it again with another date corrects the date. */
    public static Optional<StudyEvent> open(StudyState state, LocalDate date) {
        if (date.equals(state.openedOn())) {
            return Optional.empty();
        }
        mustBe(state, StudyStatus.VALIDATED, StudyStatus.IN_SERVICE);
        if (state.behaviourStudies().stream()
                .anyMatch(seen -> seen.observation().date().isBefore(date))) {
            throw Refusal.conflict(Message.of("observed-before-opening").with("date", date.toString()));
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
            throw Refusal.tooLarge(Message.of("too-many-behaviour-studies").with("most", MAX_BEHAVIOUR_STUDIES));
        }
        return Optional.of(observed);
    }

    public static Optional<StudyEvent> correct(StudyState state, StudyEvent.ObservationCorrected corrected) {
        RecordedObservation old = numbered(state.behaviourStudies(), corrected.number());
        mustFollowOpening(state, corrected.observation().date());
        return old.equals(new RecordedObservation(corrected.crossing(), corrected.observation()))
                ? Optional.empty()
                : Optional.of(corrected);
    }

    public static Optional<StudyEvent> correct(StudyState state, StudyEvent.MeasureCorrected corrected) {
        if (numbered(state.measures(), corrected.number()).equals(corrected.measure())) {
            return Optional.empty();
        }
        mustFollowABehaviourStudy(state, corrected.measure());
        return Optional.of(corrected);
    }

    private static <T> T numbered(List<T> recorded, int number) {
        if (number < 1 || number > recorded.size()) {
            throw Refusal.notFound(Message.of("no-such-number").with("number", number));
        }
        return recorded.get(number - 1);
    }

    public static Optional<StudyEvent> recordMeasure(StudyState state, MeasureTaken measure) {
        if (state.measures().contains(measure)) {
            return Optional.empty();
        }

        if (state.measures().size() >= MAX_MEASURES) {
            throw Refusal.tooLarge(Message.of("too-many-measures").with("most", MAX_MEASURES));
        }
        mustFollowABehaviourStudy(state, measure);
        return Optional.of(new StudyEvent.MeasureRecorded(measure));
    }

    private static void mustFollowABehaviourStudy(StudyState state, MeasureTaken measure) {
        if (!state.observations().containsKey(measure.crossing())) {
            throw Refusal.conflict(Message.of("measure-without-observation").quoting("id", measure.crossing()));
        }
        mustFollowOpening(state, measure.date());
    }

    private static void mustFollowOpening(StudyState state, LocalDate date) {
        LocalDate openedOn = openedOn(state);
        if (date.isBefore(openedOn)) {
            throw Refusal.invalid(
                    Fault.inField("date", Message.of("before-opening").with("date", openedOn.toString())));
        }
    }

    public static LocalDate openedOn(StudyState state) {
        return Optional.ofNullable(state.openedOn())
                .orElseThrow(() -> Refusal.conflict(Message.of("line-not-open").with("status", state.status())));
    }

    private static void mustNotBeAuthor(StudyState state, String actor) {
        if (state.authors().contains(actor)) {
            throw Refusal.forbidden(Message.of("author-may-not-judge"));
        }
    }

    private static void mustBe(StudyState state, StudyStatus... allowed) {
        if (!List.of(allowed).contains(state.status())) {
            throw Refusal.conflict(Message.of("wrong-study-status")
                    .with("status", state.status())
                    .with("allowed", List.of(allowed)));
        }
    }
}
