package org.trackrecord.crossing.history;

import static java.util.Map.entry;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.HistoryEntry.Action;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.method.RecordedObservation;
import org.trackrecord.json.Author;

/**
 * All that is known of one study but its content. Its size has a bound: older steps are read from the log.
 *
 * @param history the latest steps, after any older one that still counts
 * @param offsets where the log holds the content that each of those steps refers to, by the revision that wrote it
 * @param authors the ids of all who ever wrote or submitted it, or answered a remark
 * @param lastValidation also after an edit, since an open line is checked against the content that was validated
 */
public record StudyState(
        String id,
        List<HistoryEntry> history,
        Map<Integer, Long> offsets,
        Set<String> authors,
        @Nullable Validation lastValidation,
        @Nullable LocalDate openedOn,
        List<RecordedObservation> behaviourStudies,
        List<MeasureTaken> measures,
        List<Remark> remarks) {
    static final int STEPS_KEPT = 500;

    /** One that was never written. */
    public static StudyState blank(String id) {
        return new StudyState(id, List.of(), Map.of(), Set.of(), null, null, List.of(), List.of(), List.of());
    }

    public int revision() {
        return history.isEmpty() ? 0 : latest().revision();
    }

    public HistoryEntry latest() {
        return history.get(history.size() - 1);
    }

    public StudyStatus status() {
        return latest().status();
    }

    /** Empty for a step that is too old to be kept. */
    public Optional<HistoryEntry> entry(int revision) {
        return history.stream().filter(entry -> entry.revision() == revision).findFirst();
    }

    /** The validation of the present content, if it has one. */
    public @Nullable Validation validation() {
        return lastValidation != null && lastValidation.studyRevision() == latest().studyRevision()
                ? lastValidation
                : null;
    }

    /** The revision that an open line is checked against: the last that was validated, whatever was drafted since. */
    public HistoryEntry inService() {
        return lastValidation == null
                ? latest()
                : entry(lastValidation.studyRevision()).orElseThrow();
    }

    /** The behaviour study that counts at each crossing. */
    public Map<String, CrossingObservation> observations() {
        return RecordedObservation.latest(behaviourStudies);
    }

    /** The validator's reason stands through every edit, until the study is submitted again. */
    public @Nullable String returnedBecause() {
        return returnOr(Action.SUBMITTED, history).map(HistoryEntry::detail).orElse(null);
    }

    /** The revision at which it was last returned, unless it has been validated since. */
    public @Nullable Integer returnedRevision() {
        return standingReturn(history).orElse(null);
    }

    /** Each stands in the way of validation. */
    public List<Finding> openRemarks() {
        return remarks.stream()
                .filter(remark -> remark.answer() == null)
                .map(remark -> new Fact.RemarkOpen(remark.number()).at(remark.crossing()))
                .toList();
    }

    private static Optional<Integer> standingReturn(List<HistoryEntry> entries) {
        return returnOr(Action.VALIDATED, entries)
                .filter(entry -> entry.action() == Action.RETURNED)
                .map(HistoryEntry::revision);
    }

    /** The last step that is a return, or this other action. */
    private static Optional<HistoryEntry> returnOr(Action other, List<HistoryEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.action() == Action.RETURNED || entry.action() == other)
                .reduce((earlier, later) -> later);
    }

    /** Takes any stored event as it is. The rules for a new one are not applied again. */
    public StudyState after(StudyEvent event, Author by, Instant at) {
        return event instanceof StudyEvent.Remarked || event instanceof StudyEvent.RemarkAnswered
                ? afterRemark(event, by, at)
                : afterStep(event, by, at);
    }

    private StudyState afterRemark(StudyEvent event, Author by, Instant at) {
        List<HistoryEntry> entries = new ArrayList<>(history);
        List<Remark> all = new ArrayList<>(remarks);
        Set<String> actors = new TreeSet<>(authors);
        if (event instanceof StudyEvent.Remarked e) {
            all.add(new Remark(all.size() + 1, e.crossing(), e.text(), latest().studyRevision(), by, at, null));
            entries.add(latest().next(Action.REMARKED, status(), by, at, e.crossing()));
        } else if (event instanceof StudyEvent.RemarkAnswered e) {
            Remark remark = all.get(e.number() - 1);
            all.set(e.number() - 1, remark.with(new Remark.Reply(e.text(), by, at)));
            entries.add(latest().next(Action.REMARK_ANSWERED, status(), by, at, remark.crossing()));
            actors.add(e.actor());
        }
        return new StudyState(
                id,
                kept(entries, lastValidation),
                offsets,
                Collections.unmodifiableSet(actors),
                lastValidation,
                openedOn,
                behaviourStudies,
                measures,
                List.copyOf(all));
    }

    private StudyState afterStep(StudyEvent event, Author by, Instant at) {
        List<HistoryEntry> entries = new ArrayList<>(history);
        Set<String> actors = new TreeSet<>(authors);
        List<RecordedObservation> seen = new ArrayList<>(behaviourStudies);
        List<MeasureTaken> taken = new ArrayList<>(measures);
        Validation validation = lastValidation;
        LocalDate opened = openedOn;
        if (event instanceof StudyEvent.Revised e) {
            int next = revision() + 1;
            entries.add(new HistoryEntry(next, Action.REVISED, StudyStatus.DRAFT, by, at, next, e.summary(), null));
            actors.add(e.actor());
        } else if (event instanceof StudyEvent.Submitted e) {
            entries.add(latest().next(Action.SUBMITTED, StudyStatus.SUBMITTED, by, at, null));
            actors.add(e.actor());
        } else if (event instanceof StudyEvent.Returned e) {
            entries.add(latest().next(Action.RETURNED, StudyStatus.RETURNED, by, at, e.reason()));
        } else if (event instanceof StudyEvent.Validated e) {
            StudyStatus status = openedOn == null ? StudyStatus.VALIDATED : StudyStatus.IN_SERVICE;
            entries.add(latest().next(Action.VALIDATED, status, by, at, e.comment()));
            validation = new Validation(e.studyRevision(), by, at, e.validatingBody(), e.methodVersion(), e.comment());
        } else if (event instanceof StudyEvent.Opened e) {
            opened = e.date();
            entries.add(latest().next(Action.OPENED, StudyStatus.IN_SERVICE, by, at, opened.toString()));
        } else if (event instanceof StudyEvent.Observed e) {
            entries.add(latest().next(Action.OBSERVED, status(), by, at, e.crossing()));
            seen.add(new RecordedObservation(e.crossing(), e.observation()));
        } else if (event instanceof StudyEvent.ObservationCorrected e) {
            RecordedObservation old = seen.set(e.number() - 1, new RecordedObservation(e.crossing(), e.observation()));
            entries.add(latest().next(
                            Action.OBSERVATION_CORRECTED,
                            status(),
                            by,
                            at,
                            old.crossing() + ", " + old.observation().date()));
        } else if (event instanceof StudyEvent.MeasureCorrected e) {
            MeasureTaken old = taken.set(e.number() - 1, e.measure());
            entries.add(latest().next(
                            Action.MEASURE_CORRECTED,
                            status(),
                            by,
                            at,
                            old.crossing() + ", " + old.date() + ", " + old.description()));
        } else if (event instanceof StudyEvent.MeasureRecorded e) {
            entries.add(latest().next(
                            Action.MEASURE_RECORDED,
                            status(),
                            by,
                            at,
                            e.measure().crossing()));
            taken.add(e.measure());
        }
        return new StudyState(
                id,
                kept(entries, validation),
                offsets,
                Collections.unmodifiableSet(actors),
                validation,
                opened,
                List.copyOf(seen),
                List.copyOf(taken),
                remarks);
    }

    /** This state, once it is known where the log holds its latest step. */
    StudyState foundAt(long offset) {
        Map<Integer, Long> known = new HashMap<>(offsets);
        known.putIfAbsent(latest().studyRevision(), offset);
        known.keySet()
                .retainAll(history.stream().map(HistoryEntry::studyRevision).collect(Collectors.toSet()));
        return new StudyState(
                id, history, Map.copyOf(known), authors, lastValidation, openedOn, behaviourStudies, measures, remarks);
    }

    private static List<HistoryEntry> kept(List<HistoryEntry> entries, @Nullable Validation validation) {
        HistoryEntry last = entries.get(entries.size() - 1);
        int handover =
                returnOr(Action.SUBMITTED, entries).map(HistoryEntry::revision).orElse(0);
        List<Integer> stillCount = List.of(
                last.studyRevision(),
                handover,
                standingReturn(entries).orElse(0),
                validation == null ? 0 : validation.studyRevision());
        return entries.stream()
                .filter(entry ->
                        entry.revision() > last.revision() - STEPS_KEPT || stillCount.contains(entry.revision()))
                .toList();
    }
}
